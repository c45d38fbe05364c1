// Restates a goal on a subschema or a keyword as simpler goals.
import { assertionsOf, dependenciesOf, requiredBy, typeKinds } from "../../engine/index.js";
import type { Subschema } from "../../engine/index.js";
import { appliesToMembers, isDependency } from "../../engine/keywords/describe.js";
import {
  all,
  any,
  dependencyGoal,
  examplesOf,
  has,
  holding,
  invalid,
  keywordGoal,
  missing,
  ofKind,
  valid,
  validMembers,
} from "./goals.js";
import type { Goal, KeywordGoal } from "./goals.js";
import { sampleMembers } from "./members.js";

export function expandSchema(subschema: Subschema, holds: boolean): Goal {
  if (typeof subschema.schema === "boolean") return (subschema.schema === holds ? all : any)([]);
  const goals = assertionsOf(subschema).map((keyword) => keywordGoal(subschema, keyword, holds));
  return holds ? all([examplesOf(subschema), ...goals]) : any(goals);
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
  if (appliesToMembers(keyword)) {
    if (holds) return validMembers(subschema, keyword);
    return any(
      sampleMembers(subschema, keyword).map((at) => holding(at.key, invalid(at.subschema))),
    );
  }
  if (isDependency(keyword))
    return every(dependenciesOf(subschema, keyword).map((each) => dependencyGoal(each, holds)));
  switch (keyword) {
    case "type":
      return ofKind(holds ? typeKinds(subschema) : ~typeKinds(subschema));
    case "required":
      return every(requiredBy(subschema).map(holds ? has : missing));
    case "if":
      return expandIf(subschema, holds);
    case "not":
      return (holds ? invalid : valid)(subschema.child("not")!);
    case "oneOf":
      return expandOneOf(subschema.children(keyword), holds);
    case "anyOf":
      return some(subschema.children(keyword).map((branch) => same(branch)));
    default:
      return every(subschema.children(keyword).map((branch) => same(branch)));
  }
}
