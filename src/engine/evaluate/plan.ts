import type { Keyword } from "../keyword.js";
import { typeKinds } from "../keywords/type.js";
import { ANY, type Kinds } from "../kinds.js";
import type { Node } from "../node.js";

export interface Step {
  readonly name: string;
  readonly appliesTo: Kinds;
  readonly evaluate: NonNullable<Keyword["evaluate"]>;
  readonly argument: unknown;
}

/** The keywords of a subschema, ready to run. */
export interface Plan {
  /** What `type` allows; nothing, for the schema `false`. */
  readonly kinds: Kinds;
  readonly steps: readonly Step[];
  readonly readsEvaluated: boolean;
}

export function makePlan(node: Node): Plan {
  const steps: Step[] = [];
  let readsEvaluated = false;
  node.dialect.keywords.forEach((keyword, name) => {
    if (!node.keywords.includes(name) || !keyword.evaluate) return;
    const argument = keyword.prepare ? keyword.prepare(node, name) : node.keyword(name);
    steps.push({ name, appliesTo: keyword.appliesTo ?? ANY, evaluate: keyword.evaluate, argument });
    readsEvaluated ||= !!keyword.readsEvaluated;
  });
  return (node.plan = { kinds: typeKinds(node), steps, readsEvaluated });
}
