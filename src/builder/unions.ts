// Makes unions, with all that only they need.
import { noteOf, unionOutput, type Notes } from "../emit/index.js";
import { cached, isObject, listsKey, type Choices } from "../engine/index.js";
import { chooser } from "../issues/index.js";
import { declaredKeysOf, hasTag, refuse, rewrites, tagProblem, tagTableOf } from "../tree/index.js";
import type { Filler, LogicDefinition, SchemaNode, UnionSupport } from "../tree/index.js";
import { accepts } from "./compile.js";
import { define } from "./derive.js";

import { interferes, staysApart } from "./interference.js";
import { checkBranchPairs } from "./mistakes.js";
import { reshapeUnion } from "./reshape-union.js";

function check(union: LogicDefinition): void {
  const { kind, discriminator, unevaluated } = union;
  const problem = discriminator !== undefined && tagProblem(union, discriminator);
  if (problem) refuse("discriminatedUnion", problem);
  if (!rewrites(union) || (kind === "anyOf" && !unevaluated) || hasTag(union)) return;
  checkBranchPairs(
    union,
    (observer, changer) =>
      !staysApart(changer.definition, observer.definition) &&
      // Where several branches of an `anyOf` pass, each counts for `unevaluatedProperties`.
      (kind === "anyOf" ? observer !== changer : interferes([observer], [changer])),
    "give each branch a tag",
  );
}

/** Choosing a branch runs its refinements, which fill again: unremembered, that doubles at each level. */
function remembering(fill: Filler): Filler {
  let results: Map<unknown, unknown> | undefined;
  return (value, trace) => {
    const outer = results;
    try {
      return cached((results ??= new Map()), value, () => fill(value, trace));
    } finally {
      results = outer;
    }
  };
}

/** Without a tag, the first branch that passes could strip what was meant for another. */
function knowingMost(passing: readonly SchemaNode[], value: unknown): SchemaNode | undefined {
  const known = ({ definition }: SchemaNode): number =>
    declaredKeysOf(definition).filter((key) => isObject(value) && listsKey(value, key)).length;
  return passing.toSorted((first, second) => known(second) - known(first))[0];
}

/** The subschemas that validation saw each part of a value pass, and what those stand for. */
export type Trace = readonly [Choices, Notes];

const seenPassing = (
  branches: readonly SchemaNode[],
  value: unknown,
  [choices, notes]: Trace,
): SchemaNode | undefined =>
  branches.find((branch) =>
    choices.get(value)?.some((each) => noteOf(notes, each)?.uses?.includes(branch)),
  );

const filler: UnionSupport["filler"] = (union, fillerOf) => {
  const { branches, lazy, isPatch } = union;
  const fillers = new Map(branches.map((branch) => [branch, fillerOf(branch.definition)]));
  const table = tagTableOf(union);
  const search: (...given: Parameters<Filler>) => SchemaNode | undefined = (value, trace) => {
    const passes = ({ definition }: SchemaNode): boolean => accepts(definition, value);
    if (isPatch) return knowingMost(branches.filter(passes), value);
    const seen = trace ? seenPassing(branches, value, trace as Trace) : undefined;
    return seen ?? branches.find(passes);
  };
  const fill: Filler = (value, trace) => {
    const chosen =
      (table && isObject(value) && table.branches.get(value[table.key])) || search(value, trace);
    return chosen ? fillers.get(chosen)!(value, trace) : value;
  };
  return lazy && !table ? remembering(fill) : fill;
};

export const unionOf = (
  kind: "anyOf" | "oneOf",
  branches: readonly SchemaNode[],
  discriminator?: string,
): SchemaNode =>
  define<LogicDefinition>({
    kind,
    branches,
    union: { output: unionOutput, check, filler, chooser, reshape: reshapeUnion },
    ...(discriminator !== undefined && { discriminator }),
  });
