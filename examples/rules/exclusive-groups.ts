// a and b come together and rule out c; d is free; nothing else is allowed.
import assert from "node:assert/strict";
import * as s from "proviso";

const text = s.string().optional();

const Options = s
  .object({ a: text, b: text, c: text, d: text })
  .requireTogether(["a", "b"])
  .exclusiveGroups([["a", "b"], "c"])
  .strict();

const options = Options.parse({ a: "1", b: "2" });
if (options.a !== undefined) assert.equal(options.b.length, 1);

assert.throws(() => Options.parse({ a: "1" }), /"b" is required because "a" is present/);
assert.throws(
  () => Options.parse({ a: "1", b: "2", c: "3" }),
  /"c" cannot be used together with "a"/,
);
