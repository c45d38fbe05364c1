// A keyword under properties/foo cannot see what an anyOf at the root evaluated at /foo.
import assert from "node:assert/strict";
import * as s from "proviso";

const Cousins = s.fromJsonSchema({
  type: "object",
  properties: { foo: { properties: { bar: { type: "string" } }, unevaluatedProperties: false } },
  anyOf: [{ properties: { foo: { properties: { faz: { type: "string" } } } } }],
});

assert.throws(() => Cousins.parse({ foo: { bar: "x", faz: "y" } }), /unknown key "faz"/);

// To allow both keys, declare both on the object that is closed.
const Foo = s.object({ bar: s.string().optional() }).extend({ faz: s.string().optional() });
assert(s.object({ foo: Foo.strict() }).is({ foo: { bar: "x", faz: "y" } }));
