// Makes lazy schemas, with all that only they need.
import { rulesOf } from "../rules/index.js";
import { childrenOf, reach, type Definition, type SchemaNode } from "../tree/index.js";
import { define } from "./derive.js";
import { checkDefault, checkDefinition, checkRule } from "./mistakes.js";

const verified = new WeakSet<Definition>();

function verifyDeferred(root: SchemaNode): void {
  const waits = (definition: Definition): boolean => !!definition.lazy && !verified.has(definition);
  const waiting = reach(root.definition, (at) => (waits(at) ? childrenOf(at) : [])).filter(waits);
  for (const definition of waiting) {
    if (definition.kind === "object") {
      for (const rule of rulesOf(definition)) checkRule(rule, definition);
    }
  }
  for (const definition of waiting) {
    childrenOf(definition).forEach(checkDefault);
    checkDefinition(definition);
  }
  checkDefault(root);
  for (const definition of waiting) verified.add(definition);
}

const deferredRewrites = new WeakMap<Definition, boolean>();

function rewritesBehindLazy(definition: Definition): boolean {
  if (!deferredRewrites.has(definition)) {
    const reached = reach(definition, (at) => (at.lazy ? childrenOf(at) : []));
    const found = reached.some((at) => at.rewrites);
    for (const at of found ? [definition] : reached) deferredRewrites.set(at, found);
  }
  return deferredRewrites.get(definition) === true;
}

export const lazyOf = (resolve: () => SchemaNode): SchemaNode =>
  define({ kind: "lazy", resolve, lazy: { verify: verifyDeferred, rewrites: rewritesBehindLazy } });
