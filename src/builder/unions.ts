// Makes unions, with all that only they need.
import { unionOutput } from "../emit/index.js";
import { chooser } from "../issues/index.js";
import { hasTag, refuse, rewrites, tagProblem } from "../tree/index.js";
import type { LogicDefinition, SchemaNode } from "../tree/index.js";
import { define } from "./derive.js";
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

export const unionOf = (
  kind: "anyOf" | "oneOf",
  branches: readonly SchemaNode[],
  discriminator?: string,
): SchemaNode =>
  define<LogicDefinition>({
    kind,
    branches,
    union: { output: unionOutput, check, chooser },
    ...(discriminator !== undefined && { discriminator }),
  });
