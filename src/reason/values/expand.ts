// Restates a goal on a subschema or a keyword as simpler goals.
import type { Subschema } from "../../engine/core/contract.js";
import { activeKeywords, childrenOf } from "../../engine/index.js";
import type { Json } from "../../engine/core/json.js";
import { requiredBy } from "../../issues/demands.js";
import {
  all,
  any,
  has,
  holding,
  invalid,
  keywordGoal,
  KINDS,
  lacks,
  ofKind,
  valid,
  type Goal,
  type Key,
  type KeywordGoal,
  type Kind,
} from "./goals.js";
import { MEMBER_KEYWORDS, membersOf, schemasAt } from "./members.js";

const NUMBERS: readonly Kind[] = ["integer", "fraction"];

/** The keywords that are met by trying values, with the kinds that each can reject. */
const LEAVES: readonly (readonly [RegExp, readonly Kind[]])[] = [
  [/^(?:const|enum)$/, KINDS],
  [/^(?:m..imum|exclusiveM..imum|multipleOf)$/, NUMBERS],
  [/^(?:m..Length|pattern|format)$/, ["string"]],
  [/^(?:m..Items|uniqueItems|contains)$/, ["array"]],
  [/^(?:m..Properties|propertyNames)$/, ["object"]],
];

const COMPOUND = /^(?:type|required|...Of|not|if|dependen.*|\$(?:ref|dynamicRef|recursiveRef))$/;

export const kindsJudgedBy = (keyword: string): readonly Kind[] | undefined =>
  LEAVES.find(([names]) => names.test(keyword))?.[1];

/** The keywords of a subschema that can reject a value, as goals name them. */
export const assertionsOf = (subschema: Subschema): string[] =>
  activeKeywords(subschema).filter(
    (keyword) =>
      // In draft-04 a boolean beside the bound makes it exclusive.
      !(keyword.startsWith("exclusive") && typeof subschema.keyword(keyword) === "boolean") &&
      (COMPOUND.test(keyword) || MEMBER_KEYWORDS.test(keyword) || kindsJudgedBy(keyword)),
  );

export const branchesOf = (subschema: Subschema, keyword: string): Subschema[] =>
  childrenOf(subschema).flatMap((child) => (child.keyword === keyword ? child.subschema : []));

export const examplesOf = (subschema: Subschema): Goal => {
  const { schema } = subschema;
  const { examples, example, default: fallback } = typeof schema === "object" ? schema : {};
  const values = [...(Array.isArray(examples) ? examples : []), example, fallback];
  return { is: "hint", values: values.filter((value): value is Json => value !== undefined) };
};

export function expandSchema(subschema: Subschema, holds: boolean): Goal {
  if (typeof subschema.schema === "boolean") return (subschema.schema === holds ? all : any)([]);
  const goals = assertionsOf(subschema).map((keyword) => keywordGoal(subschema, keyword, holds));
  return holds ? all([examplesOf(subschema), ...goals]) : any(goals);
}

/** Every member to which the keyword applies is valid, leaving aside the one at `except`. */
export const validMembers = (subschema: Subschema, keyword: string, except?: Key): Goal => ({
  is: "members",
  goalAt: (key) => {
    const goals = key === except ? [] : schemasAt(subschema, keyword, key).map(valid);
    return goals.length > 1 ? all(goals) : goals[0];
  },
});

const missing = (key: string): Goal => all([ofKind("object"), lacks(key)]);

/** One entry of `dependencies`, `dependentRequired` or `dependentSchemas`. */
export function dependency(at: Subschema, keyword: string, key: string, holds: boolean): Goal {
  const schema = at.child(keyword, key);
  const needs = schema ? [] : (at.keyword(keyword) as Record<string, string[]>)[key]!;
  return holds
    ? any([lacks(key), all([has(key), schema ? valid(schema) : all(needs.map(has))])])
    : all([ofKind("object"), has(key), schema ? invalid(schema) : any(needs.map(missing))]);
}

function expandType(subschema: Subschema, holds: boolean): Goal {
  const names = [subschema.keyword("type"), subschema.keyword("nullable") ? "null" : []].flat(2);
  const isNamed = (kind: Kind): boolean =>
    names.includes(kind) || (NUMBERS.includes(kind) && names.includes("number"));
  return ofKind(...KINDS.filter((kind) => isNamed(kind) === holds));
}

function expandOneOf(branches: readonly Subschema[], holds: boolean): Goal {
  const failures = branches.map(invalid);
  if (holds) {
    return any(branches.map((branch, index) => all(failures.with(index, valid(branch)))));
  }
  const passes = branches.map(valid);
  const pairs = passes.map((first, index) => all([first, any(passes.slice(index + 1))]));
  return any([all(failures), ...pairs]);
}

function expandIf(subschema: Subschema, holds: boolean): Goal {
  const outcome = (keyword: string): Goal => {
    const branch = subschema.child(keyword);
    return branch ? (holds ? valid : invalid)(branch) : (holds ? all : any)([]);
  };
  const condition = subschema.child("if")!;
  return any([
    all([valid(condition), outcome("then")]),
    all([invalid(condition), outcome("else")]),
  ]);
}

/** For a keyword that is not a leaf. */
export function expandKeyword({ subschema, keyword, holds }: KeywordGoal): Goal {
  const [every, some, same] = holds ? [all, any, valid] : [any, all, invalid];
  if (MEMBER_KEYWORDS.test(keyword)) {
    if (holds) return validMembers(subschema, keyword);
    return any(membersOf(subschema, keyword).map((at) => holding(at.key, invalid(at.subschema))));
  }
  if (keyword.startsWith("dependen")) {
    const keys = Object.keys(subschema.keyword(keyword) as object);
    return every(keys.map((key) => dependency(subschema, keyword, key, holds)));
  }
  switch (keyword) {
    case "type":
      return expandType(subschema, holds);
    case "required":
      return every(requiredBy(subschema).map(holds ? has : missing));
    case "if":
      return expandIf(subschema, holds);
    case "not":
      return (holds ? invalid : valid)(subschema.child("not")!);
    case "oneOf":
      return expandOneOf(branchesOf(subschema, keyword), holds);
    case "anyOf":
      return some(branchesOf(subschema, keyword).map((branch) => same(branch)));
    default:
      return every(branchesOf(subschema, keyword).map((branch) => same(branch)));
  }
}
