// The values of a type that may pass a subschema. What no type can say leaves the type as it is.
import type { Subschema } from "../../engine/core/contract.js";
import { conjunctsOf, inPlace, keysOf, remembered } from "../../issues/demands.js";
import { presenceFormula } from "../../rules/formula.js";
import { assertionsOf, branchesOf } from "../../reason/values/expand.js";
import type { Narrower } from "./narrower.js";
import {
  hasType,
  jsonTypeOf,
  listedValues,
  memberOfValue,
  narrowArray,
  narrowObject,
  withAbsent,
  withPresent,
} from "./structure.js";
import type { Member, PlainMember, Type } from "./type.js";

const CHOICES = /^(?:anyOf|oneOf|not|if|dependen.*)$/;
const STRUCTURE = /^(?:type|required|(?:pattern|additional)?properties|(?:prefix|min|max)?items)$/i;

export const isReference = (keyword: string): boolean => keyword.startsWith("$");

export const keywordsOf = /* @__PURE__ */ remembered(assertionsOf);

const isRule = /* @__PURE__ */ remembered((subschema) =>
  conjunctsOf(subschema).every((part) => !part.keyword("type") && !part.keyword("properties")),
);

/** A branch of `oneOf` that the others must be told apart from. Whole shapes make a plain union. */
const isClause = /* @__PURE__ */ remembered(
  (branch) =>
    !!presenceFormula(branch) || (!branch.keyword("type") && !!branch.keyword("required")),
);

function byStructure(narrower: Narrower, member: PlainMember, subschema: Subschema): Member[] {
  if (subschema.keyword("type") && hasType(member, subschema) === false) return [];
  if (member.kind === "object") return narrowObject(narrower, member, subschema);
  return member.kind === "array" ? narrowArray(narrower, member, subschema) : [member];
}

function byValues(narrower: Narrower, type: Type, subschema: Subschema, keyword: string): Type {
  const { types } = narrower;
  const listed = new Set(
    listedValues(subschema, keyword).map((value) => memberOfValue(types, value)),
  );
  if (type === types.unknown) return narrower.unions.of([...listed]);
  return narrower.each(type, (member) =>
    member.kind === "literal"
      ? listed.has(member)
        ? [member]
        : []
      : [...listed].filter((value) => jsonTypeOf(value) === member.kind),
  );
}

function byDependency(
  narrower: Narrower,
  type: Type,
  at: Subschema,
  keyword: string,
  key: string,
): Type {
  const { types } = narrower;
  const schema = at.child(keyword, key);
  const needs = schema ? [] : (at.keyword(keyword) as Record<string, string[]>)[key]!;
  return narrower.each(type, (member) => {
    if (member.kind !== "object") return [member];
    const present = types.of(withPresent(types, member, [key, ...needs]));
    return [
      ...(schema ? narrower.narrow(present, schema) : present).members,
      ...withAbsent(types, member, key),
    ];
  });
}

function byChoice(narrower: Narrower, type: Type, subschema: Subschema, keyword: string): Type {
  const { unions } = narrower;
  if (keyword === "not") return narrower.exclude(type, subschema.child("not")!);
  if (keyword === "if") {
    const under = (cases: Type, name: string): readonly Member[] => {
      const branch = subschema.child(name);
      return (branch ? narrower.narrow(cases, branch) : cases).members;
    };
    const condition = subschema.child("if")!;
    return unions.of(
      under(narrower.narrow(type, condition), "then"),
      under(narrower.exclude(type, condition), "else"),
    );
  }
  const branches = branchesOf(subschema, keyword);
  const rivals = keyword === "oneOf" ? branches.filter(isClause) : [];
  const alone = (branch: Subschema): Type =>
    rivals.reduce(
      (cases, rival) => (rival === branch ? cases : narrower.exclude(cases, rival)),
      narrower.narrow(type, branch),
    );
  return unions.of(branches.flatMap((branch) => alone(branch).members));
}

/** Exact only where no subschema beside it could evaluate a key that the type does not list. */
function byUnevaluated(narrower: Narrower, type: Type, subschema: Subschema): Type {
  const { types } = narrower;
  const parts = inPlace(subschema, (keyword) => keyword !== "not");
  const takesOtherKeys = parts.some(
    (part) =>
      part.keyword("patternProperties") ||
      part.keyword("additionalProperties") ||
      (part !== subschema && part.keyword("unevaluatedProperties")),
  );
  const schema = subschema.child("unevaluatedProperties")!;
  const declared = new Set(parts.flatMap((part) => keysOf(part, "properties")));
  return narrower.each(type, (member) => {
    if (member.kind !== "object" || takesOtherKeys) return [member];
    // A key of another branch is evaluated when that branch passes too.
    if ([...declared].some((key) => !member.properties.has(key))) {
      return types.object({ ...member, indexed: member.indexed || schema.schema !== false });
    }
    const rest = narrower.narrow(member.rest, schema);
    return types.object({ ...member, rest, indexed: rest !== types.never });
  });
}

interface RuleStep {
  readonly apply: (type: Type) => Type;
  readonly readsValues: boolean;
}

function rulesOf(narrower: Narrower, subschema: Subschema, keyword: string): RuleStep[] {
  if (keyword === "allOf") {
    return branchesOf(subschema, keyword)
      .filter(isRule)
      .map((part) => ({
        apply: (type) => narrower.narrow(type, part),
        readsValues: !presenceFormula(part),
      }));
  }
  if (!CHOICES.test(keyword)) return [];
  const readsValues = !presenceFormula(subschema, [keyword]);
  const dividing = (split: (one: Type) => Type): RuleStep => ({
    apply: (type) => narrower.divide(type, subschema, split),
    readsValues,
  });
  return keyword.startsWith("dependen")
    ? keysOf(subschema, keyword).map((key) =>
        dividing((one) => byDependency(narrower, one, subschema, keyword, key)),
      )
    : [dividing((one) => byChoice(narrower, one, subschema, keyword))];
}

/** Declarations come first and rules after them, since a rule can only divide what is declared. */
export function passing(narrower: Narrower, start: Type, subschema: Subschema): Type {
  const keywords = keywordsOf(subschema);
  let type = start;
  for (const keyword of keywords.filter(isReference)) {
    type = narrower.refer(type, subschema.child(keyword)!);
  }
  for (const keyword of keywords) {
    if (keyword === "const" || keyword === "enum")
      type = byValues(narrower, type, subschema, keyword);
  }
  if (keywords.some((keyword) => STRUCTURE.test(keyword))) {
    type = narrower.each(type, (member) => byStructure(narrower, member, subschema));
  }
  for (const part of branchesOf(subschema, "allOf")) {
    if (!isRule(part)) type = narrower.narrow(type, part);
  }
  const rules = keywords.flatMap((keyword) => rulesOf(narrower, subschema, keyword));
  // A rule that picks literals out of `string` lets an earlier condition on them tell more.
  const again = rules.filter(({ readsValues }) => readsValues).slice(0, -1);
  for (const { apply } of [...rules, ...again]) type = apply(type);
  return keywords.includes("unevaluatedProperties")
    ? byUnevaluated(narrower, type, subschema)
    : type;
}
