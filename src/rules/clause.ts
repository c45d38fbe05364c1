import {
  isObject,
  isScalar,
  visibleMemberOf,
  type JsonScalar,
  type KeyTest,
} from "../engine/index.js";
import { quote } from "../text/index.js";
import { expect, isPlainObject, readEntries, refuse } from "../tree/arguments.js";
import {
  hasDefault,
  isSchema,
  schemasOfKey,
  type Definition,
  type SchemaNode,
} from "../tree/index.js";
import { presenceOf, readGroup } from "./groups.js";

/** In a clause: the key is present, whatever it holds. */
export const present: unique symbol = /* @__PURE__ */ Symbol.for("proviso.present");
/** In a clause: the key is absent. */
export const absent: unique symbol = /* @__PURE__ */ Symbol.for("proviso.absent");

export type Requirement = {
  readonly key: string;
  /** It asks nothing of an absent key, as in a patch. */
  readonly orAbsent?: boolean;
} & (
  | { readonly test: "present" | "absent" }
  | { readonly test: "values"; readonly values: readonly JsonScalar[] }
  | { readonly test: "schema"; readonly node: SchemaNode }
  | { readonly test: "nested"; readonly clause: Clause }
);

/** Holds when all of its requirements do. */
export type Clause = readonly Requirement[];

const MAX_NESTING = 64;

function readRequirement(call: string, key: string, given: unknown, depth: number): Requirement {
  if (given === present) return { key, test: "present" };
  if (given === absent) return { key, test: "absent" };
  if (isSchema(given)) return { key, test: "schema", node: given["~node"] };
  if (isPlainObject(given))
    return { key, test: "nested", clause: readClause(call, given, depth + 1) };
  const values = [...new Set<unknown>(Array.isArray(given) ? given : [given])];
  const wanted = `for ${quote(key)} a literal, some literals, s.present, s.absent, a schema or a map`;
  expect(values.length > 0 && values.every(isScalar), call, wanted, given);
  return { key, test: "values", values: values as JsonScalar[] };
}

export function readClause(call: string, given: unknown, depth = 0): Clause {
  if (depth > MAX_NESTING) refuse(call, "the clause is cyclic or nested too deeply");
  if (Array.isArray(given)) return given.length > 0 ? presenceOf(readGroup(call, given)) : [];
  expect(isPlainObject(given), call, "an array of keys or a map of keys", given);
  return readEntries(call, given).map(([key, value]) => readRequirement(call, key, value, depth));
}

export const schemasOfClause = (clause: Clause): SchemaNode[] =>
  clause.flatMap((requirement) => {
    if (requirement.test === "nested") return schemasOfClause(requirement.clause);
    return requirement.test === "schema" ? [requirement.node] : [];
  });

/** The keys that the clause fills in. */
export const defaultsOfClause = (clause: Clause): [string, SchemaNode][] =>
  clause.flatMap((each) =>
    each.test === "schema" && hasDefault(each.node) ? [[each.key, each.node]] : [],
  );

/** The schemas that objects give a key. Only a nested map may name a key of a record. */
export const declarationsOf = (
  owners: readonly Definition[],
  key: string,
  isNested: boolean,
): SchemaNode[] =>
  owners.flatMap((owner) => {
    if (owner.kind !== "object") return [];
    return owner.shape.get(key) ?? (isNested ? schemasOfKey(owner, key) : []);
  });

/** Runs a schema, which only the builder can do. */
export type Accepts = (definition: Definition, value: unknown) => boolean;

/** `value` is `undefined` for an absent key. */
export function requirementHolds(
  requirement: Requirement,
  value: unknown,
  accepts: Accepts,
): boolean {
  if (requirement.orAbsent && value === undefined) return true;
  switch (requirement.test) {
    case "present":
    case "absent":
      return (value === undefined) === (requirement.test === "absent");
    case "values":
      return requirement.values.some((literal) => literal === value);
    case "schema":
      return value === undefined
        ? requirement.node.presence !== "required"
        : accepts(requirement.node.definition, value);
    case "nested":
      return clauseHolds(requirement.clause, value, accepts);
  }
}

/** For a value whose defaults are already filled in. */
export const clauseHolds = (
  clause: Clause,
  value: unknown,
  accepts: Accepts,
  isOptional?: KeyTest,
): boolean =>
  isObject(value) &&
  clause.every((each) =>
    requirementHolds(each, visibleMemberOf(value, each.key, isOptional), accepts),
  );
