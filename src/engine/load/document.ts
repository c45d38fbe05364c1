import type { DocumentOptions, FormatTest, Validator } from "../core/contract.js";
import { builtInFormat } from "../core/formats.js";
import { isObject } from "../core/json.js";
import type { Dialect } from "../core/keyword.js";
import { SchemaError } from "../core/schema-error.js";
import type { Resource, Subschema } from "../core/subschema.js";
import { dialectAt, dialectsByName } from "../dialects/index.js";
import { selectVocabularies } from "../dialects/vocabularies.js";
import { LoadedValidator } from "../evaluate/validator.js";
import { customFormats } from "./custom-formats.js";
import { bindDynamicReferences } from "./dynamic-scope.js";
import { decodeFragment, GraphBuilder, refuseLoops, schemaError } from "./graph.js";
import { Library, type Source, type Surroundings } from "./library.js";
import { forgiveSelfInclusion } from "./self-inclusion.js";
import { snapshot } from "./snapshot.js";
import { NO_BASE, resolveUri, showUri, splitFragment } from "./uri.js";

/** `$recursiveAnchor: true` is a dynamic anchor under a name that no document can spell. */
const RECURSIVE = "#";

const own = <Owner extends object, Name extends keyof Owner>(
  owner: Owner,
  name: Name,
): Owner[Name] | undefined => (Object.hasOwn(owner, name) ? owner[name] : undefined);

function ownText(schema: unknown, name: string): string | undefined {
  const value = isObject(schema) ? own(schema, name) : undefined;
  return typeof value === "string" ? value : undefined;
}

function setIn<Outer, Inner, Value>(
  map: Map<Outer, Map<Inner, Value>>,
  outer: Outer,
  inner: Inner,
  value: Value,
): void {
  map.set(outer, (map.get(outer) ?? new Map<Inner, Value>()).set(inner, value));
}

class DocumentGraph extends GraphBuilder {
  readonly root: Subschema;
  readonly #library: Library;
  readonly #formats: ReadonlyMap<string, FormatTest>;
  readonly #assertFormats: boolean;
  readonly #dialectsAssertingFormats = new Set<Dialect>();
  readonly #loaded = new Set<string>();
  readonly #resources = new Map<string, Subschema>();
  readonly #anchors = new Map<Resource, Map<string, Subschema>>();
  readonly #dynamicAnchors = new Map<Resource, Map<string, Subschema>>();
  readonly #dynamicReferences = new Map<Subschema, [keyword: string, anchor: string]>();
  /** What each reference has resolved to: a large document repeats a few of them many times. */
  readonly #resolved = new Map<Resource, Map<string, Subschema | undefined>>();
  #copies: Subschema[] | undefined;

  constructor(document: unknown, options: DocumentOptions, surroundings: Surroundings) {
    super();
    const dialects = dialectsByName();
    const dialectName = own(options, "defaultDialect") ?? "draft-2020-12";
    const dialect = dialects.get(dialectName);
    if (!dialect) {
      throw new SchemaError(
        `defaultDialect must be one of ${[...dialects.keys()].join(", ")}, not ${JSON.stringify(dialectName)}`,
      );
    }
    const schemas = own(options, "schemas") ?? {};
    if (!isObject(schemas) || schemas instanceof Map)
      throw new SchemaError("schemas must be an object that maps URIs to documents");
    const uri = resolveUri(own(surroundings, "baseUri") ?? "", NO_BASE);
    this.#library = new Library(schemas, uri, own(surroundings, "supply"));
    this.#formats = customFormats(own(options, "formats") ?? {});
    this.#assertFormats = !!own(options, "assertFormats");
    this.root = this.#load({ uri, name: "", document }, dialect);
    const targets = this.linkReferences();
    forgiveSelfInclusion(this.root, targets);
    if (this.#dynamicReferences.size) {
      const links = { anchors: this.#dynamicAnchors, references: this.#dynamicReferences };
      this.#copies = bindDynamicReferences(this.root, links);
      this.root = this.#copies[0]!;
    }
    refuseLoops(this.#copies ?? targets);
  }

  override find(schema: object): Subschema | undefined {
    return this.#copies?.find((copy) => copy.schema === schema) ?? super.find(schema);
  }

  #load({ uri, name, document }: Source, dialect: Dialect): Subschema {
    this.#loaded.add(uri);
    const root = this.build(snapshot(document, name), { uri, documentUri: name, dialect });
    if (!this.#resources.has(uri)) this.#resources.set(uri, root);
    return root;
  }

  protected enter(node: Subschema): void {
    const schema = node.schema as Record<string, unknown>;
    const format = ownText(schema, "format");
    if (
      !node.parent ||
      Object.keys(schema).some((name) => name === "id" || (name[0] === "$" && name !== "$ref"))
    ) {
      this.#identify(node, schema);
    }
    if (
      format !== undefined &&
      (this.#assertFormats || this.#dialectsAssertingFormats.has(node.dialect))
    ) {
      node.format = this.#formats.get(format) ?? builtInFormat(format);
    }
  }

  /** Reads the keywords that set a subschema's dialect, base URI and anchors. */
  #identify(node: Subschema, schema: Record<string, unknown>): void {
    const metaSchema = ownText(schema, "$schema");
    const mayChangeDialect =
      !node.parent || (ownText(schema, "$id") ?? ownText(schema, "id")) !== undefined;
    const dialect =
      metaSchema !== undefined && mayChangeDialect
        ? this.#dialectAt(metaSchema, node, [])
        : node.dialect;
    const isIgnored = dialect.refStandsAlone && Object.hasOwn(schema, "$ref");
    const read = (name: string): string | undefined =>
      !isIgnored && dialect.keywords.has(name) ? ownText(schema, name) : undefined;

    // A document's own name is useful to others even where a `$ref` beside it hides it.
    const hiddenId =
      isIgnored && !node.parent
        ? ownText(schema, dialect.keywords.has("id") ? "id" : "$id")
        : undefined;
    const [id, fragment] = splitFragment(read("$id") ?? read("id") ?? hiddenId ?? "");
    if (id || dialect !== node.dialect) {
      node.resource = {
        uri: resolveUri(id, node.resource.uri),
        documentUri: node.documentUri,
        dialect,
      };
      if (!this.#resources.has(node.resource.uri)) this.#resources.set(node.resource.uri, node);
    }
    const dynamicAnchor = read("$dynamicAnchor");
    for (const anchor of [decodeFragment(fragment), read("$anchor"), dynamicAnchor]) {
      if (anchor) setIn(this.#anchors, node.resource, anchor, node);
    }
    if (dynamicAnchor) setIn(this.#dynamicAnchors, node.resource, dynamicAnchor, node);
    const isRoot = node.resource !== node.parent?.resource;
    if (
      isRoot &&
      dialect.keywords.has("$recursiveAnchor") &&
      own(schema, "$recursiveAnchor") === true
    ) {
      setIn(this.#dynamicAnchors, node.resource, RECURSIVE, node);
    }
  }

  #dialectAt(metaSchemaUri: string, node: Subschema, visited: readonly string[]): Dialect {
    const standard = dialectAt(metaSchemaUri);
    if (standard) return standard;
    const uri = resolveUri(splitFragment(metaSchemaUri)[0], node.resource.uri);
    // A meta-schema that describes itself is known only by its vocabularies.
    if (visited.includes(uri)) return node.dialect;
    const [source] = this.#library.candidates(uri);
    if (!source || !isObject(source.document)) {
      const advice =
        "name draft 04, 06, 07, 2019-09 or 2020-12, or supply that meta-schema in `schemas`";
      throw schemaError(
        node,
        `Unknown $schema ${JSON.stringify(metaSchemaUri)}: ${advice}`,
        "$schema",
      );
    }
    const base = this.#dialectAt(ownText(source.document, "$schema") ?? uri, node, [
      ...visited,
      uri,
    ]);
    const selection = own(source.document, "$vocabulary");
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
    if (assertsFormats) this.#dialectsAssertingFormats.add(dialect);
    return dialect;
  }

  protected resolve(node: Subschema, keyword: string, reference: string): Subschema | undefined {
    const target =
      this.#resolved.get(node.resource)?.get(reference) ?? this.#lookUp(node, keyword, reference);
    setIn(this.#resolved, node.resource, reference, target);
    if (target && keyword !== "$ref") {
      const anchor =
        keyword === "$recursiveRef" ? RECURSIVE : decodeFragment(splitFragment(reference)[1]);
      if (this.#dynamicAnchors.get(target.resource)?.get(anchor) === target) {
        this.#dynamicReferences.set(node, [keyword, anchor]);
      }
    }
    return target;
  }

  #lookUp(node: Subschema, keyword: string, reference: string): Subschema | undefined {
    const [relativeUri, fragment] = splitFragment(reference);
    let root = node;
    if (relativeUri) root = this.#resourceAt(relativeUri, node, keyword);
    else while (root.parent?.resource === node.resource) root = root.parent;
    const anchor = decodeFragment(fragment);
    return /^[^/]/.test(anchor)
      ? this.#anchors.get(root.resource)?.get(anchor)
      : this.locate(root, fragment);
  }

  #resourceAt(relativeUri: string, referrer: Subschema, keyword: string): Subschema {
    const uri = resolveUri(relativeUri, referrer.resource.uri);
    if (!this.#resources.has(uri)) {
      for (const source of this.#library.candidates(uri, relativeUri, referrer.documentUri)) {
        if (!this.#loaded.has(source.uri)) this.#load(source, referrer.dialect);
        if (this.#resources.has(uri)) break;
      }
    }
    const resource = this.#resources.get(uri);
    if (resource) return resource;
    const name = JSON.stringify(showUri(uri));
    const advice = `Nothing is fetched: supply it as { schemas: { ${name}: document } }, or with --ref`;
    throw schemaError(referrer, `Cannot resolve the reference to ${name}. ${advice}`, keyword);
  }
}

/** Loads a copy of a document in any dialect, with all that it refers to. */
export function loadDocument(
  document: unknown,
  options: DocumentOptions = {},
  surroundings: Surroundings = {},
): Validator {
  const graph = new DocumentGraph(document, options, surroundings);
  return new LoadedValidator(graph.root, graph);
}
