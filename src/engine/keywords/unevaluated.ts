import { and, identifier, insist, js, or, type Code } from "../code/code.js";
import { coverageOf, writeGuards } from "../code/coverage.js";
import type { Writer } from "../code/merged-schema.js";
import { presentKeys } from "../core/json.js";
import type { Context, Evaluated, Key, Keyword } from "../core/keyword.js";
import { ARRAY, OBJECT } from "../core/kinds.js";
import type { Subschema } from "../core/subschema.js";
import { tupleLength } from "../read/members.js";
import { containmentOf } from "../read/values.js";

type Container = Record<Key, unknown>;

function evaluateRest(
  schema: Subschema,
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

export const unevaluatedProperties: Keyword<Subschema, Container> = {
  role: "members",
  holds: "schema",
  appliesTo: OBJECT,
  readsEvaluated: true,
  evaluate: evaluateRest,
};

export const unevaluatedItems: Keyword<Subschema, Container> = {
  ...unevaluatedProperties,
  appliesTo: ARRAY,
};

export const writeUnevaluatedProperties: Writer = (merged, node, name) => {
  merged.remainders.push({ node: node.child(name)!, coverage: coverageOf(node) });
};

/** How many items, from the first, a schema's own keywords evaluate. */
function evaluatedCount(node: Subschema, asker: Subschema): number {
  const takesRest =
    node.child("items") ??
    (node.keyword("items") && node.child("additionalItems")) ??
    (node !== asker && node.child("unevaluatedItems"));
  return takesRest ? Infinity : tupleLength(node);
}

export const writeUnevaluatedItems: Writer = (merged, node, name) =>
  merged.loop(ARRAY, (subject) => {
    const { program, value } = subject;
    const test = (schema: Subschema): Code => program.testPart(schema, js`x`, subject);
    const setUp: Code[] = [];
    const isEvaluated = coverageOf(node).flatMap((coverage) => {
      const count = coverage.nodes.reduce(
        (most, each) => Math.max(most, evaluatedCount(each, node)),
        0,
      );
      const sought = coverage.nodes
        .filter((each) => each.child("contains"))
        .map(containmentOf)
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
