// Makes unions, with all that only they need.
import { unionOutput } from "../emit/index.js";
import { cached } from "../engine/index.js";
import { chooser } from "../issues/index.js";
import { hasTag, refuse, rewrites, tagProblem } from "../tree/index.js";
import type { LogicDefinition, SchemaNode, UnionSupport } from "../tree/index.js";
import { accepts } from "./compile.js";
import { define } from "./derive.js";
import type { Filler } from "./fill.js";
import { interferes, staysApart } from "./interference.js";
import { checkBranchPairs } from "./mistakes.js";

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
  return (value) => {
    const outer = results;
    try {
      return cached((results ??= new Map()), value, () => fill(value));
    } finally {
      results = outer;
    }
  };
}

const filler: UnionSupport["filler"] = ({ branches, deferred }, fillerOf) => {
  const fill: Filler = (value) => {
    const passing = branches.find(({ definition }) => accepts(definition, value));
    return passing ? fillerOf(passing.definition)(value) : value;
  };
  return deferred ? remembering(fill) : fill;
};

export const unionOf = (
  kind: "anyOf" | "oneOf",
  branches: readonly SchemaNode[],
  discriminator?: string,
): SchemaNode =>
  define<LogicDefinition>({
    kind,
    branches,
    union: { output: unionOutput, check, filler, chooser },
    ...(discriminator !== undefined && { discriminator }),
  });
