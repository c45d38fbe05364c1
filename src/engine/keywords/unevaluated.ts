import { and, identifier, insist, js, or, type Code } from "../code/code.js";
import type { Writer } from "../code/merged-schema.js";
import { coverageOf, writeGuards } from "../code/coverage.js";
import { containment } from "./contains.js";
import { presentKeys } from "../core/json.js";
import type { Context, Evaluated, Key, Keyword } from "../core/keyword.js";
import { ARRAY, OBJECT } from "../core/kinds.js";
import type { Node } from "../core/node.js";

type Container = Record<Key, unknown>;

function evaluateRest(
  schema: Node,
  value: Container,
  context: Context,
  evaluated?: Evaluated,
): boolean {
  for (const key of Array.isArray(value) ? value.keys() : presentKeys(value)) {
    if (evaluated!.has(key)) continue;
    if (!context.descend(schema, value[key], key)) return false;
    evaluated!.add(key);
  }
  return true;
}

export const unevaluatedProperties: Keyword<Node, Container> = {
  holds: "schema",
  appliesTo: OBJECT,
  readsEvaluated: true,
  prepare: (node, name) => node.child(name)!,
  evaluate: evaluateRest,
};

export const unevaluatedItems: Keyword<Node, Container> = {
  ...unevaluatedProperties,
  appliesTo: ARRAY,
};

export const writeUnevaluatedProperties: Writer = (merged, node, name) => {
  merged.remainders.push({ node: node.child(name)!, coverage: coverageOf(node) });
};

/** How many items, from the first, a schema's own keywords evaluate. */
function evaluatedCount(node: Node, asker: Node): number {
  const tuple = node.children(Array.isArray(node.keyword("items")) ? "items" : "prefixItems");
  const takesRest =
    node.child("items") ??
    (node.keyword("items") && node.child("additionalItems")) ??
    (node !== asker && node.child("unevaluatedItems"));
  return takesRest ? Infinity : tuple.length;
}

export const writeUnevaluatedItems: Writer = (merged, node, name) =>
  merged.loop(ARRAY, (subject) => {
    const { program, value } = subject;
    const test = (schema: Node): Code => program.testPart(schema, js`x`, subject);
    const setUp: Code[] = [];
    const isEvaluated = coverageOf(node).flatMap((coverage) => {
      const count = coverage.nodes.reduce(
        (most, each) => Math.max(most, evaluatedCount(each, node)),
        0,
      );
      const sought = coverage.nodes
        .filter((each) => each.child("contains"))
        .map(containment)
        .filter(({ evaluates }) => evaluates);
      if (!count && !sought.length) return [];
      if (sought.length) program.repeatsWork();
      const guard = identifier("g", setUp.length);
      setUp.push(js`const ${guard} = ${writeGuards(coverage, subject)};`);
      return and([guard, or([js`i < ${count}`, ...sought.map(({ schema }) => test(schema))])]);
    });
    return js`{
${setUp}
for (let i = 0; i < ${value}.length; i++) { const x = ${value}[i]; ${insist(or([...isEvaluated, test(node.child(name)!)]))} }
}`;
  });
