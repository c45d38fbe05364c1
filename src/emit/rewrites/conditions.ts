import { CONDITIONAL } from "./loosen.js";
import { allOf, respell, type Draft, type Keywords, type Rewrite } from "./rewrite.js";

const DEPENDENT = ["dependentRequired", "dependentSchemas"];

export const conditionAsImplication: Rewrite = (schema, { reuse }) => {
  const { if: condition, then, else: otherwise } = schema;
  let anyOf: unknown[] | undefined;
  if (then !== undefined && otherwise !== undefined) {
    const test = reuse(condition!);
    anyOf = [{ allOf: [test, then] }, { allOf: [{ not: test }, otherwise] }];
  } else if (then !== undefined) anyOf = [{ not: condition }, then];
  else if (otherwise !== undefined) anyOf = [condition, otherwise];
  return respell(schema, CONDITIONAL, anyOf && { anyOf });
};

/** Draft-04 forbids an empty list of keys. */
const requirementsOf = ({ dependentRequired = {} }: Keywords): [string, string[]][] =>
  Object.entries(dependentRequired).filter(([, keys]) => keys.length > 0);

export const mergeDependencies: Rewrite = (schema) => {
  const merged = new Map<string, Draft | string[]>(requirementsOf(schema));
  for (const [key, dependent] of Object.entries(schema.dependentSchemas ?? {})) {
    const required = merged.get(key);
    merged.set(key, required ? { required, allOf: [dependent] } : dependent);
  }
  return respell(schema, DEPENDENT, { dependencies: Object.fromEntries(merged) });
};

export const dependenciesAsImplications: Rewrite = (schema) => {
  // `required` passes whatever is not an object, and a dependent schema must not judge that.
  const guard = schema.type !== "object" && { type: "object" };
  const implications = [
    ...requirementsOf(schema).map(([key, required]) => [key, { required }] as const),
    ...Object.entries(schema.dependentSchemas ?? {}),
  ].map(([key, dependent]) => ({ anyOf: [{ not: { ...guard, required: [key] } }, dependent] }));
  return respell(schema, DEPENDENT, allOf(implications));
};
