import { CONTAINS } from "./loosen.js";
import { acceptsAll, combine, respell, type Draft, type Rewrite } from "./rewrite.js";

const TUPLE = ["prefixItems", "items"];

export const tupleAsItems: Rewrite = (schema) =>
  respell(schema, TUPLE, {
    items: schema.prefixItems,
    ...(schema.items !== undefined && { additionalItems: schema.items }),
  });

/** Exact only where every position takes the same schema. */
export const tupleAsList: Rewrite = (schema, { lose, isLossy }) => {
  const { prefixItems = [], items = true } = schema;
  const distinct = new Map<unknown, Draft>();
  for (const item of items === false ? prefixItems : [...prefixItems, items]) {
    distinct.set(acceptsAll(item) || (isLossy(item) ? item : JSON.stringify(item)), item);
  }
  if (distinct.size > 1) lose("prefixItems");
  const list = respell(schema, TUPLE, {
    items: distinct.has(true) || combine("anyOf", [...distinct.values()]),
  });
  if (items === false) list.maxItems = Math.min(prefixItems.length, +(list.maxItems ?? Infinity));
  return list;
};

/** Without `minContains` and `maxContains`, matches can be counted only as none or some. */
export const uncountedContains: Rewrite = (schema, { lose }) => {
  const { contains, minContains = 1, maxContains = Infinity, maxItems = Infinity } = schema;
  if (maxContains === 0 && minContains === 0) {
    return respell(schema, CONTAINS, { items: { not: contains } });
  }
  if (minContains > 1) lose("minContains");
  if (maxContains < (maxItems as number)) lose("maxContains");
  return respell(schema, minContains > 0 ? CONTAINS.slice(1) : CONTAINS);
};

/** Some item matches where not every item fails to. A lossy schema may not be negated. */
export const containsAsNegation: Rewrite = (counted, context) => {
  const schema = uncountedContains(counted, context);
  if (schema.contains === undefined) return schema;
  const negation = { not: { type: "array", items: { not: schema.contains } } };
  return respell(
    schema,
    ["contains"],
    context.isLossy(schema.contains) ? { minItems: 1 } : negation,
  );
};
