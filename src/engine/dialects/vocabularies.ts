import type { Dialect } from "../core/keyword.js";
import { derive } from "./index.js";

const unevaluated = "unevaluatedItems unevaluatedProperties";
const applicator =
  "prefixItems items additionalItems contains properties patternProperties additionalProperties " +
  "propertyNames dependentSchemas dependencies allOf anyOf oneOf not if then else";
const validation =
  "type const enum minimum maximum exclusiveMinimum exclusiveMaximum multipleOf minLength " +
  "maxLength pattern minItems maxItems uniqueItems minContains maxContains minProperties " +
  "maxProperties required dependentRequired";
const metaData = "title description default examples deprecated readOnly writeOnly";
const content = "contentEncoding contentMediaType contentSchema";

/** The keywords of each vocabulary. Those of the core, which is always in force, are not listed. */
function vocabularies(): Map<string, string> {
  const shared = { core: "", validation, "meta-data": metaData, content };
  const byDraft = {
    "2019-09": { ...shared, applicator: `${applicator} ${unevaluated}`, format: "format" },
    "2020-12": {
      ...shared,
      applicator,
      unevaluated,
      "format-annotation": "format",
      "format-assertion": "format",
    },
  };
  return new Map(
    Object.entries(byDraft).flatMap(([draft, table]) =>
      Object.entries(table).map(([name, keywords]): [string, string] => [
        `https://json-schema.org/draft/${draft}/vocab/${name}`,
        keywords,
      ]),
    ),
  );
}

export interface CustomDialect {
  readonly dialect: Dialect;
  readonly assertsFormats: boolean;
  /** A vocabulary that the meta-schema requires and the engine does not have. */
  readonly missing: string | undefined;
}

/** The dialect that a meta-schema's `$vocabulary` selects from the draft it is written in. */
export function selectVocabularies(
  base: Dialect,
  selection: Record<string, unknown>,
): CustomDialect {
  const known = vocabularies();
  const uris = Object.keys(selection);
  const kept = new Set(uris.flatMap((uri) => known.get(uri)?.split(" ") ?? []));
  const optional = [...known.values()].flatMap((keywords) => keywords.split(" "));
  return {
    dialect: derive(base, base.name, { without: optional.filter((name) => !kept.has(name)) }),
    assertsFormats: uris.some(
      (uri) => uri.endsWith("/format-assertion") || (uri.endsWith("/format") && selection[uri]),
    ),
    missing: uris.find((uri) => selection[uri] && !known.has(uri)),
  };
}
