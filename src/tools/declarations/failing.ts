// The values of a type that may fail a subschema. Where a type cannot tell, they all may.
import type { Subschema } from "../../engine/core/contract.js";
import { keysOf, requiredBy } from "../../issues/demands.js";
import { branchesOf, kindsJudgedBy } from "../../reason/values/expand.js";
import type { Narrower } from "./narrower.js";
import { isReference, keywordsOf } from "./passing.js";
import { hasType, jsonTypeOf, listedValues, withAbsent, withPresent } from "./structure.js";
import { propertyOf, type Member, type ObjectMember, type PlainMember, type Type } from "./type.js";

function failingObject(
  narrower: Narrower,
  object: ObjectMember,
  at: Subschema,
  keyword: string,
): Member[] {
  const { types } = narrower;
  if (keyword === "required")
    return requiredBy(at).flatMap((key) => withAbsent(types, object, key));
  return keysOf(at, keyword).flatMap((key) => {
    const schema = at.child(keyword, key);
    if (keyword === "properties") {
      const property = propertyOf(object, key);
      const type = narrower.exclude(property.type, schema!);
      return types.withProperties(object, [{ ...property, type, required: true }]);
    }
    const present = withPresent(types, object, [key]) as ObjectMember[];
    if (schema) return narrower.exclude(types.of(present), schema).members;
    const needs = (at.keyword(keyword) as Record<string, string[]>)[key]!;
    return present.flatMap((each) => needs.flatMap((need) => withAbsent(types, each, need)));
  });
}

function mayFail(member: PlainMember, subschema: Subschema, keyword: string): boolean {
  if (keyword === "type") return !hasType(member, subschema);
  if (keyword === "const" || keyword === "enum") {
    return member.kind !== "literal" || !listedValues(subschema, keyword).includes(member.value);
  }
  const judged: readonly string[] =
    kindsJudgedBy(keyword) ?? (/items$/i.test(keyword) ? ["array"] : ["object"]);
  return judged.includes(jsonTypeOf(member).replace("number", "integer"));
}

function failingKeyword(
  narrower: Narrower,
  type: Type,
  subschema: Subschema,
  keyword: string,
): Type {
  const { unions } = narrower;
  const branches = branchesOf(subschema, keyword);
  const failingAll = (): Type =>
    branches.reduce(
      (cases, branch) => narrower.divide(cases, subschema, (one) => narrower.exclude(one, branch)),
      type,
    );
  if (keyword === "allOf" || isReference(keyword)) {
    return unions.of(branches.flatMap((branch) => narrower.exclude(type, branch).members));
  }
  switch (keyword) {
    case "not":
      return narrower.narrow(type, branches[0]!);
    case "anyOf":
      return failingAll();
    case "oneOf": {
      const overlaps = branches.flatMap((first, index) => {
        const cases = narrower.narrow(type, first);
        return branches
          .slice(index + 1)
          .flatMap((second) => narrower.narrow(cases, second).members);
      });
      return unions.of(failingAll().members, overlaps);
    }
    case "if": {
      const under = (cases: Type, name: string): readonly Member[] => {
        const branch = subschema.child(name);
        return branch ? narrower.exclude(cases, branch).members : [];
      };
      return unions.of(
        under(narrower.narrow(type, branches[0]!), "then"),
        under(narrower.exclude(type, branches[0]!), "else"),
      );
    }
    default:
      return narrower.each(type, (member) => {
        if (member.kind === "object" && /^(?:required|properties|dependen.*)$/.test(keyword)) {
          return failingObject(narrower, member, subschema, keyword);
        }
        return mayFail(member, subschema, keyword) ? [member] : [];
      });
  }
}

export function failing(narrower: Narrower, type: Type, subschema: Subschema): Type {
  const failures: (readonly Member[])[] = [];
  for (const keyword of keywordsOf(subschema)) {
    const failure = failingKeyword(narrower, type, subschema, keyword);
    if (narrower.unions.covers(failure, type)) return type;
    failures.push(failure.members);
  }
  return narrower.unions.of(...failures);
}
