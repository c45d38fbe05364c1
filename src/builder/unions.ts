// Makes unions, with all that only they need.
import { unionOutput } from "../emit/index.js";
import { cached, presentKeys } from "../engine/index.js";
import { chooser } from "../issues/index.js";
import { formsOf, hasTag, refuse, rewrites, schemasOfKey, tagProblem } from "../tree/index.js";
import type { LogicDefinition, SchemaNode, UnionSupport } from "../tree/index.js";
import { accepts } from "./compile.js";
import { define } from "./derive.js";
import type { Filler } from "./fill.js";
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
  return (value) => {
    const outer = results;
    try {
      return cached((results ??= new Map()), value, () => fill(value));
    } finally {
      results = outer;
    }
  };
}

/** Without a tag, the first branch that passes could strip what was meant for another. */
function knowingMost(passing: readonly SchemaNode[], value: unknown): SchemaNode | undefined {
  const known = ({ definition }: SchemaNode): number =>
    presentKeys(value as Record<string, unknown>).filter((key) =>
      formsOf(definition).some(
        (form) => form.kind === "object" && schemasOfKey(form, key).length > 0,
      ),
    ).length;
  return passing.toSorted((first, second) => known(second) - known(first))[0];
}

const filler: UnionSupport["filler"] = ({ branches, lazy, isPatch }, fillerOf) => {
  const fill: Filler = (value) => {
    const passes = ({ definition }: SchemaNode): boolean => accepts(definition, value);
    const chosen = isPatch ? knowingMost(branches.filter(passes), value) : branches.find(passes);
    return chosen ? fillerOf(chosen.definition)(value) : value;
  };
  return lazy ? remembering(fill) : fill;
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
