// MongoDB's `$jsonSchema`, as the rewrites that lead to it from 2020-12 without references.
import { dialects, dropPatterns, respell } from "../../emit/index.js";
import type { Dialect, Draft, Rewrite } from "../../emit/index.js";
import { cached, describeKeyword, distinct } from "../../engine/index.js";
import { phraseOfAll } from "../../issues/index.js";
import { CUT } from "./inline.js";
import { oddKeysAsPatterns } from "./keys.js";
import { forPcre } from "./patterns.js";

/** Less the bounds, of which it has all. It refuses any other keyword. */
const KEYWORDS =
  /* @__PURE__ */ `type enum allOf anyOf oneOf not multipleOf pattern required properties
  patternProperties additionalProperties dependencies items additionalItems uniqueItems title
  description exclusiveMinimum exclusiveMaximum`.split(/\s+/);

const knownOnly: Rewrite = (schema) =>
  Object.fromEntries(
    Object.entries(schema).filter(
      ([keyword]) => KEYWORDS.includes(keyword) || describeKeyword(keyword).bound,
    ),
  );

/** `bsonType` would refuse 2^31, which drivers write as a double. */
const integerAsMultiple: Rewrite = (schema) => {
  const types = [schema.type!].flat();
  if (!types.includes("integer")) return schema;
  const [type, ...more] = new Set(types.map((name) => (name === "integer" ? "number" : name)));
  const typed = { ...schema, type: more.length > 0 ? [type!, ...more] : type! };
  const isSaid = types.includes("number") || Number.isInteger(schema.multipleOf);
  return isSaid ? typed : respell(typed, [], { multipleOf: 1 });
};

const formatAsDescription: Rewrite = (schema, { lose }) => {
  lose("format");
  const phrase = phraseOfAll([{ code: "format", params: { format: schema.format as string } }]);
  return {
    ...schema,
    description: [schema.description ?? [], `Must ${phrase}.`].flat().join("\n"),
  };
};

const distinctValues: Rewrite = (schema) =>
  schema.enum!.length > 0
    ? { ...schema, enum: distinct(schema.enum!) }
    : respell(schema, ["enum"], { not: {} });

const patternForPcre: Rewrite = (schema, { lose }) => {
  const pattern = forPcre(schema.pattern as string);
  if (pattern === undefined) lose("pattern");
  return respell(schema, ["pattern"], pattern === undefined ? {} : { pattern });
};

const keyPatternsForPcre: Rewrite = (schema, context) => {
  if (!schema.patternProperties) return schema;
  const byPattern = new Map<string | undefined, Draft[]>();
  for (const [pattern, member] of Object.entries(schema.patternProperties))
    cached(byPattern, forPcre(pattern), () => []).push(member);
  if (byPattern.has(undefined)) return dropPatterns(schema, context);
  const entries = Array.from(byPattern, ([pattern, all]) => [
    pattern,
    all.length > 1 ? { allOf: all } : all[0],
  ]);
  return { ...schema, patternProperties: Object.fromEntries(entries) };
};

export function mongoDialect(): Dialect {
  const { layout, rewrites } = dialects()["draft-04"];
  return {
    layout,
    rewrites: {
      ...rewrites,
      // There is nowhere to write a condition once.
      if: (schema, context) =>
        rewrites.if!(schema, { ...context, reuse: (condition) => condition }),
      [CUT]: (schema, { lose }) => (lose("$ref"), schema),
      type: integerAsMultiple,
      format: formatAsDescription,
      enum: distinctValues,
      pattern: patternForPcre,
      "*": (schema, context) =>
        knownOnly(keyPatternsForPcre(oddKeysAsPatterns(schema, context), context), context),
    },
  };
}
