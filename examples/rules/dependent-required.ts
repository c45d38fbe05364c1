// foo needs bar, but bar may stand alone.
import assert from "node:assert/strict";
import * as s from "proviso";

const text = s.string().optional();

const Pair = s.object({ foo: text, bar: text }).dependentRequired({ foo: ["bar"] });

assert(Pair.is({ bar: "y" }));
assert.throws(() => Pair.parse({ foo: "x" }), /"bar" is required because "foo" is present/);
