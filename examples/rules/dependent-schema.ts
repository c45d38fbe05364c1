// With foo present, bar is needed and has three characters or more.
import assert from "node:assert/strict";
import * as s from "proviso";

const text = s.string().optional();

const Pair = s.object({ foo: text, bar: text }).ifThen(["foo"], { bar: s.string().min(3) });

assert(Pair.is({ bar: "y" }));
assert.throws(
  () => Pair.parse({ foo: "x", bar: "y" }),
  /"bar" must have at least 3 characters when "foo" is present/,
);
