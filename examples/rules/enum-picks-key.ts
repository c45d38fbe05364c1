// The value of foo names the key that is needed.
import assert from "node:assert/strict";
import * as s from "proviso";

const text = s.string().optional();

const Choice = s
  .object({ foo: s.enum(["bar", "baz"]), bar: text, baz: text })
  .switchOn("foo", { bar: ["bar"], baz: ["baz"] });

const choice = Choice.parse({ foo: "baz", baz: "x" });
const picked: string = choice.foo === "bar" ? choice.bar : choice.baz;
assert.equal(picked, "x");

assert.throws(
  () => Choice.parse({ foo: "baz", bar: "x" }),
  /"baz" is required when "foo" is "baz"/,
);
