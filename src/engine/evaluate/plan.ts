import type { Plan, Step } from "../core/keyword.js";
import { ANY } from "../core/kinds.js";
import type { Subschema } from "../core/subschema.js";
import { typeKinds } from "../read/values.js";

export function makePlan(node: Subschema): Plan {
  const steps: Step[] = [];
  let busyKinds = node.refinements ? ANY : 0;
  let readsEvaluated = false;
  node.dialect.keywords.forEach((keyword, name) => {
    if (!keyword.evaluate || !node.keywords.includes(name)) return;
    const argument = keyword.prepare
      ? keyword.prepare(node, name)
      : (node.child(name) ?? node.keyword(name));
    const appliesTo = keyword.appliesTo ?? ANY;
    if (argument === undefined) return;
    steps.push({ name, appliesTo, evaluate: keyword.evaluate, argument });
    busyKinds |= appliesTo;
    readsEvaluated ||= !!keyword.readsEvaluated;
  });
  return (node.plan = { kinds: typeKinds(node), busyKinds, steps, readsEvaluated });
}
