// Lowers `unevaluated*`. Where that is not exact, all that may be evaluated counts as evaluated.
import { ALL, CONTAINED, coverageBy, marked, ownItems, ownKeys } from "./coverage.js";
import type { Coverage } from "./coverage.js";
import { acceptsAll, combine, each, matchesAny, respell } from "./rewrite.js";
import type { Context, Draft, Keywords, Rewrite } from "./rewrite.js";

/** What must hold of an object that passes `start` for `start` to have evaluated the key. */
function whenEvaluated(
  start: Keywords,
  key: string,
  coverageOf: (schema: Draft) => Coverage,
  { reuse }: Context,
): Draft[] {
  const known = new Map<Draft, Draft[]>();
  /** The ways in which a subschema that applies under `guard` evaluates the key. */
  const via = (schema: Draft = true, guard?: () => Draft): Draft[] => {
    const [certain, possible] = coverageOf(schema);
    if (!possible.has(`=${key}`)) return [];
    if (certain.has(`=${key}`)) return [guard?.() ?? true];
    if (!known.has(schema))
      known.set(schema, [reuse(combine("anyOf", conditionsIn(schema as Keywords)))]);
    return [combine("allOf", [...(guard ? [guard()] : []), ...known.get(schema)!])];
  };
  const conditionsIn = (schema: Keywords): Draft[] => {
    const { $ref, allOf = [], anyOf = [], oneOf = [], dependentSchemas = {}, if: test } = schema;
    return [
      ...[$ref?.body, ...allOf].map((always) => via(always)),
      ...[...anyOf, ...oneOf, test].map((branch) => via(branch, () => reuse(branch!))),
      test === undefined ? [] : via(schema.then, () => reuse(test)),
      test === undefined ? [] : via(schema.else, () => ({ not: reuse(test) })),
      ...Object.entries(dependentSchemas).map(([at, each]) =>
        via(each, () => ({ required: [at] })),
      ),
    ].flat();
  };
  return conditionsIn(start);
}

export const lowerUnevaluatedProperties: Rewrite = (schema, context) => {
  const remainder = schema.unevaluatedProperties!;
  const rest = respell(schema, ["unevaluatedProperties"]);
  const coverageOf = coverageBy(ownKeys);
  const [certain, possible] = coverageOf(rest);
  if (certain.has(ALL) || acceptsAll(remainder)) return rest;
  const patterns = marked(possible, "~");
  const keys = marked(possible, "=").filter((key) => !matchesAny(patterns, key));
  if (possible.has(ALL) || patterns.length > marked(certain, "~").length) {
    context.lose("unevaluatedProperties");
  }
  if (possible.has(ALL)) return rest;

  // A key that only some branches evaluate depends on one of those having passed.
  const dependents = keys
    .filter((key) => !certain.has(`=${key}`))
    .map((key) => {
      const conditions = whenEvaluated(rest, key, coverageOf, context);
      if (remainder) conditions.push({ properties: { [key]: context.reuse(remainder) } });
      return [key, combine("anyOf", conditions)];
    });
  const closed = { ...rest };
  if (keys.length > 0) closed.properties = { ...each(keys, true), ...rest.properties };
  if (patterns.length > 0) {
    closed.patternProperties = { ...each(patterns, true), ...rest.patternProperties };
  }
  closed.additionalProperties = remainder;
  const dependentSchemas = Object.fromEntries(dependents);
  return dependents.length > 0 ? respell(closed, [], { dependentSchemas }) : closed;
};

export const lowerUnevaluatedItems: Rewrite = (schema, { lose }) => {
  const remainder = schema.unevaluatedItems!;
  const rest = respell(schema, ["unevaluatedItems"]);
  const [certain, possible] = coverageBy(ownItems)(rest);
  if (certain.has(ALL) || acceptsAll(remainder)) return rest;
  const isOpen = possible.has(ALL) || possible.has(CONTAINED);
  if (isOpen || possible.size > certain.size) lose("unevaluatedItems");
  if (isOpen) return rest;
  const prefixItems = [...possible].map((_, index) => rest.prefixItems?.[index] ?? true);
  return { ...rest, ...(possible.size > 0 && { prefixItems }), items: remainder };
};

/** In 2019-09 the items that `contains` matches do not count as evaluated. */
export const forgetContained: Rewrite = (schema, { lose }) => {
  const [certain, possible] = coverageBy(ownItems)(respell(schema, ["unevaluatedItems"]));
  if (certain.has(ALL) || !possible.has(CONTAINED) || acceptsAll(schema.unevaluatedItems!)) {
    return schema;
  }
  lose("unevaluatedItems");
  return { ...schema, unevaluatedItems: true };
};
