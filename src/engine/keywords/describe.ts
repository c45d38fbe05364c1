// Questions about a keyword by its name, answered from its description.
import type { Keyword, Role, Shape } from "../core/keyword.js";
import { JSON_KINDS, type Kinds } from "../core/kinds.js";
import { anObject, anything } from "../core/shapes.js";
import { PASSIVE_ROLES } from "../read/subschemas.js";
import { draft2020, olderKeywords } from "./table.js";

const UNKNOWN: Partial<Keyword> = /* @__PURE__ */ Object.create(null);

/** As 2020-12 means it, or else the dialect that has it. Empty for any other name. */
export const describeKeyword = (name: string): Partial<Keyword> =>
  draft2020.keywords.get(name) ?? olderKeywords.get(name) ?? UNKNOWN;

export const roleOf = (name: string): Role | undefined => describeKeyword(name).role;

/** It has no part in any verdict. */
export const isPassive = (name: string): boolean => PASSIVE_ROLES.includes(roleOf(name)!);

/** It only arranges a document: it names schemas, or keeps definitions. */
export const isStructural = (name: string): boolean =>
  isPassive(name) && roleOf(name) !== "annotation";

export const isReference = (name: string): boolean => describeKeyword(name).holds === "reference";
export const isConjunction = (name: string): boolean => roleOf(name) === "conjunction";
export const isUnion = (name: string): boolean => roleOf(name) === "union";
export const isDependency = (name: string): boolean => roleOf(name) === "dependency";
export const appliesToMembers = (name: string): boolean => roleOf(name) === "members";

const RULE_ROLES: readonly unknown[] = ["union", "negation", "condition", "dependency"];

/** It can say how keys relate: a union, `not`, `if` or a dependency. */
export const statesRule = (name: string): boolean => RULE_ROLES.includes(roleOf(name));

/** The kinds of value that it can reject. */
export const kindsJudgedBy = (name: string): Kinds => describeKeyword(name).appliesTo ?? JSON_KINDS;

/** One name for all the keywords that read one another. */
export const familyOf = (name: string): string => describeKeyword(name).family ?? name;

/** The keyword that a modifier serves, as `if` for `then`; any other stands for itself. */
export const mainKeyword = (name: string): string =>
  roleOf(name) === "modifier" ? familyOf(name) : name;

/** The keywords of 2020-12 whose descriptions pass a test, in the order of evaluation. */
export const keywordsWhere = (test: (keyword: Keyword, name: string) => unknown): string[] =>
  [...draft2020.keywords].flatMap(([name, keyword]) => (test(keyword, name) ? name : []));

export const keywordsOfFamily = (family: string): string[] =>
  [...draft2020.keywords.keys()].filter((name) => familyOf(name) === family);

/** For a document that is not loaded: whether subschemas are written under a keyword, and how. */
export function holdingOf(name: string): "byName" | "direct" | undefined {
  const { holds } = describeKeyword(name);
  return holds === "map" ? "byName" : holds && holds !== "reference" ? "direct" : undefined;
}

/** What the value of an annotation must be. `format` counts as one. */
export function annotationShape(name: string): Shape | undefined {
  const { role, holds, shape = holds ? anObject : anything } = describeKeyword(name);
  return role === "annotation" || name === "format" ? shape : undefined;
}
