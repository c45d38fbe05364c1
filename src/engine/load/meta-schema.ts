// Which dialect a `$schema` names.
import { isObject, memberOf } from "../core/json.js";
import type { Dialect } from "../core/keyword.js";
import type { Subschema } from "../core/subschema.js";
import { dialectAt, dialectsByName, isVersionless } from "../dialects/index.js";
import { selectVocabularies } from "../dialects/vocabularies.js";
import { schemaError } from "./graph.js";
import type { Library } from "./library.js";
import { resolveUri, splitFragment } from "./uri.js";

export class MetaSchemas {
  readonly #library: Library;
  readonly #chosen: Dialect | undefined;
  readonly #assertingFormats = new Set<Dialect>();

  /** `chosen` is the default dialect, if the caller has named one. */
  constructor(library: Library, chosen: Dialect | undefined) {
    this.#library = library;
    this.#chosen = chosen;
  }

  assertsFormats(dialect: Dialect): boolean {
    return this.#assertingFormats.has(dialect);
  }

  dialectAt(metaSchemaUri: string, node: Subschema, visited: readonly string[] = []): Dialect {
    const standard = dialectAt(metaSchemaUri);
    if (standard) return standard;
    const uri = resolveUri(splitFragment(metaSchemaUri)[0], node.resource.uri);
    // A meta-schema that describes itself is known only by its vocabularies.
    if (visited.includes(uri)) return node.dialect;
    const [source] = this.#library.candidates(uri);
    if (!source || !isObject(source.document)) {
      if (isVersionless(metaSchemaUri)) return this.#chosen ?? node.dialect;
      const advice =
        "name draft 04, 06, 07, 2019-09 or 2020-12, or supply that meta-schema in `schemas`";
      throw schemaError(
        node,
        `Unknown $schema ${JSON.stringify(metaSchemaUri)}: ${advice}`,
        "$schema",
      );
    }
    const next = memberOf(source.document, "$schema");
    const base = this.dialectAt(typeof next === "string" ? next : uri, node, [...visited, uri]);
    const selection = memberOf(source.document, "$vocabulary");
    if (!isObject(selection) || !base.keywords.has("$vocabulary")) return base;
    const { dialect, assertsFormats, missing } = selectVocabularies(
      dialectsByName().get(base.name)!,
      selection,
    );
    if (missing)
      throw schemaError(
        node,
        `The meta-schema requires the unknown vocabulary ${JSON.stringify(missing)}`,
        "$schema",
      );
    if (assertsFormats) this.#assertingFormats.add(dialect);
    return dialect;
  }
}
