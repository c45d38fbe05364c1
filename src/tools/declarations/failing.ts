// The values of a type that may fail a subschema. Where a type cannot tell, they all may.
import { assertionsOf, valuesListedBy, listsValues, type Subschema } from "../../engine/index.js";
import { isConjunction, isDependency, kindsJudgedBy } from "../../engine/keywords/describe.js";
import { dependenciesOf, requiredBy } from "../../engine/read/members.js";
import type { Narrower } from "./narrower.js";
import { hasType, kindsOfMember, withAbsent, withPresent } from "./structure.js";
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
  if (keyword === "properties") {
    return [...at.named(keyword)].flatMap(([key, schema]) => {
      const property = propertyOf(object, key);
      const type = narrower.exclude(property.type, schema);
      return types.withProperties(object, [{ ...property, type, required: true }]);
    });
  }
  return dependenciesOf(at, keyword).flatMap(([key, needs]) => {
    const present = withPresent(types, object, [key]) as ObjectMember[];
    if (!Array.isArray(needs)) return narrower.exclude(types.of(present), needs).members;
    return present.flatMap((each) => needs.flatMap((need) => withAbsent(types, each, need)));
  });
}

function mayFail(member: PlainMember, subschema: Subschema, keyword: string): boolean {
  if (keyword === "type") return !hasType(member, subschema);
  if (listsValues(keyword))
    return member.kind !== "literal" || !valuesListedBy(subschema, keyword)!.includes(member.value);
  return !!(kindsJudgedBy(keyword) & kindsOfMember(member));
}

function failingKeyword(
  narrower: Narrower,
  type: Type,
  subschema: Subschema,
  keyword: string,
): Type {
  const { unions } = narrower;
  const branches = subschema.children(keyword);
  const failingAll = (): Type =>
    branches.reduce(
      (cases, branch) => narrower.divide(cases, subschema, (one) => narrower.exclude(one, branch)),
      type,
    );
  if (isConjunction(keyword)) {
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
        const namesKeys =
          keyword === "required" || keyword === "properties" || isDependency(keyword);
        if (member.kind === "object" && namesKeys) {
          return failingObject(narrower, member, subschema, keyword);
        }
        return mayFail(member, subschema, keyword) ? [member] : [];
      });
  }
}

export function failing(narrower: Narrower, type: Type, subschema: Subschema): Type {
  const failures: (readonly Member[])[] = [];
  for (const keyword of assertionsOf(subschema)) {
    const failure = failingKeyword(narrower, type, subschema, keyword);
    if (narrower.unions.covers(failure, type)) return type;
    failures.push(failure.members);
  }
  return narrower.unions.of(...failures);
}
