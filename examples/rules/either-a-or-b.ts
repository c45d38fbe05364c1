// Exactly one of A and B.
import assert from "node:assert/strict";
import * as s from "proviso";

const text = s.string().optional();

const Either = s.object({ foo: s.string(), A: text, B: text }).exactlyOneOf(["A", "B"]);

const either = Either.parse({ foo: "x", B: "2" });
const chosen: string = either.A !== undefined ? either.A : either.B;
assert.equal(chosen, "2");

assert.throws(() => Either.parse({ foo: "x" }), /exactly one of "A" or "B" is required/);
