// The values of a type that may pass a subschema. What no type can say leaves the type as it is.
import {
  dependenciesOf,
  keysOf,
  valuesListedBy,
  listsValues,
  remembered,
} from "../../engine/index.js";
import type { Dependency, Subschema } from "../../engine/index.js";
import { familyOf, isDependency, isReference, statesRule } from "../../engine/keywords/describe.js";
import { assertionsOf, conjunctsOf, evaluatorsOf } from "../../engine/read/subschemas.js";
import { presenceFormula } from "../../reason/index.js";
import type { Narrower } from "./narrower.js";
import {
  hasType,
  kindsOfMember,
  memberOfValue,
  narrowArray,
  narrowObject,
  withAbsent,
  withPresent,
} from "./structure.js";
import type { Member, PlainMember, Type } from "./type.js";

/** The keywords that `byStructure` heeds. */
const isStructure = (keyword: string): boolean =>
  ["type", "required", "minItems", "maxItems"].includes(keyword) ||
  ["properties", "items"].includes(familyOf(keyword));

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
    valuesListedBy(subschema, keyword)!.map((value) => memberOfValue(types, value)),
  );
  if (type === types.unknown) return narrower.unions.of([...listed]);
  return narrower.each(type, (member) =>
    member.kind === "literal"
      ? listed.has(member)
        ? [member]
        : []
      : [...listed].filter((value) => kindsOfMember(value) & kindsOfMember(member)),
  );
}

function byDependency(narrower: Narrower, type: Type, [key, needs]: Dependency): Type {
  const { types } = narrower;
  const [keys, schema] = Array.isArray(needs) ? [needs] : [[], needs];
  return narrower.each(type, (member) => {
    if (member.kind !== "object") return [member];
    const present = types.of(withPresent(types, member, [key, ...keys]));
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
  const branches = subschema.children(keyword);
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
  const parts = evaluatorsOf(subschema);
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
    return subschema
      .children(keyword)
      .filter(isRule)
      .map((part) => ({
        apply: (type) => narrower.narrow(type, part),
        readsValues: !presenceFormula(part),
      }));
  }
  if (!statesRule(keyword)) return [];
  const readsValues = !presenceFormula(subschema, [keyword]);
  const dividing = (split: (one: Type) => Type): RuleStep => ({
    apply: (type) => narrower.divide(type, subschema, split),
    readsValues,
  });
  return isDependency(keyword)
    ? dependenciesOf(subschema, keyword).map((dependency) =>
        dividing((one) => byDependency(narrower, one, dependency)),
      )
    : [dividing((one) => byChoice(narrower, one, subschema, keyword))];
}

/** Declarations come first and rules after them, since a rule can only divide what is declared. */
export function passing(narrower: Narrower, start: Type, subschema: Subschema): Type {
  const keywords = assertionsOf(subschema);
  let type = start;
  for (const keyword of keywords.filter(isReference)) {
    type = narrower.refer(type, subschema.child(keyword)!);
  }
  for (const keyword of keywords.filter(listsValues)) {
    type = byValues(narrower, type, subschema, keyword);
  }
  if (keywords.some(isStructure)) {
    type = narrower.each(type, (member) => byStructure(narrower, member, subschema));
  }
  for (const part of subschema.children("allOf")) {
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
