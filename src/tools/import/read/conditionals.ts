import { jsonEqual } from "../../../engine/index.js";
import { allOf, hasOnly, toJson, type Plain } from "../plain/plain.js";

/** A branch `allOf: [first, ...rest]`, as its first entry and the others. */
function split(branch: Plain): [first: Plain, rest: Plain] {
  const [first, ...rest] = !branch.meta && hasOnly(branch, ["allOf"]) ? (branch.allOf ?? []) : [];
  return first ? [first, allOf(rest)] : [branch, allOf([])];
}

/** Before draft-07, a conditional was spelt "(C and T) or (not C and E)". */
export function asConditional(branches: readonly Plain[]): Plain {
  if (branches.length !== 2) return { anyOf: branches };
  const [condition, then] = split(branches[0]!);
  const [opposite, otherwise] = split(branches[1]!);
  const isOpposite =
    opposite.not &&
    !opposite.meta &&
    hasOnly(opposite, ["not"]) &&
    jsonEqual(toJson(opposite.not), toJson(condition));
  return isOpposite ? { if: condition, then, else: otherwise } : { anyOf: branches };
}
