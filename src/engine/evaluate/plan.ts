import type { Keyword } from "../core/keyword.js";
import { typeKinds } from "../keywords/type.js";
import { ANY, type Kinds } from "../core/kinds.js";
import type { Node } from "../core/node.js";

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
  /** The kinds of which anything more is asked. */
  readonly busyKinds: Kinds;
  readonly steps: readonly Step[];
  readonly readsEvaluated: boolean;
}

export function makePlan(node: Node): Plan {
  const steps: Step[] = [];
  let busyKinds = node.refinements ? ANY : 0;
  let readsEvaluated = false;
  node.dialect.keywords.forEach((keyword, name) => {
    if (!keyword.evaluate || !node.keywords.includes(name)) return;
    const argument = keyword.prepare ? keyword.prepare(node, name) : node.keyword(name);
    const appliesTo = keyword.appliesTo ?? ANY;
    if (argument === undefined) return;
    steps.push({ name, appliesTo, evaluate: keyword.evaluate, argument });
    busyKinds |= appliesTo;
    readsEvaluated ||= !!keyword.readsEvaluated;
  });
  return (node.plan = { kinds: typeKinds(node), busyKinds, steps, readsEvaluated });
}
