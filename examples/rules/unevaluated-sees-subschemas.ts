// unevaluatedProperties sees what the passing subschemas beside it evaluated.
import assert from "node:assert/strict";
import * as s from "proviso";

const text = s.string().optional();

const Both = s
  .allOf([s.object({ bar: text }), s.object({ faz: text })])
  .unevaluatedProperties(false);

assert(Both.is({ bar: "x", faz: "y" }));
assert.throws(() => Both.parse({ bar: "x", qux: "y" }), /unknown key "qux"/);
