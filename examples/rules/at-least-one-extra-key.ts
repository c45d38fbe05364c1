// a is needed, b is optional, and there is at least one other key, holding a string.
import assert from "node:assert/strict";
import * as s from "proviso";

const Labelled = s
  .object({ a: s.number(), b: s.number().optional() })
  .additionalProperties(s.string(), { min: 1 });

assert.equal(Labelled.create({ a: 1, x: "2" }).a, 1);

assert.throws(() => Labelled.parse({ a: 1, b: 2 }), /must have at least 1 extra key/);
assert.throws(() => Labelled.parse({ a: 1, x: 2 }), /"x" must be a string/);
