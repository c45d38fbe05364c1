// An action of type X needs a, b and c; one of type Y needs d, e and f; other types fail.
import assert from "node:assert/strict";
import * as s from "proviso";

const n = s.number().optional();

const Action = s
  .object({ type: s.string(), a: n, b: n, c: n, d: n, e: n, f: n })
  .switchOn("type", { X: ["a", "b", "c"], Y: ["d", "e", "f"] });
const Plan = s.object({ actions: s.array(Action) });

function total(action: s.Infer<typeof Action>): number {
  switch (action.type) {
    case "X":
      return action.a + action.b + action.c;
    case "Y":
      return action.d + action.e + action.f;
  }
}

const plan = Plan.parse({ actions: [{ type: "X", a: 1, b: 2, c: 3 }] });
assert.deepEqual(plan.actions.map(total), [6]);

assert.throws(
  () => Plan.parse({ actions: [{ type: "Z" }] }),
  /"type" must be "X" or "Y", but is "Z"/,
);
