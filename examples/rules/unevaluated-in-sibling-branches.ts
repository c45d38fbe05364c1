// A closed branch of anyOf is not helped by an open branch of oneOf.
import assert from "node:assert/strict";
import * as s from "proviso";

const Siblings = s.fromJsonSchema({
  $schema: "https://json-schema.org/draft/2019-09/schema",
  type: "object",
  oneOf: [{ properties: { faz: { type: "string" } }, unevaluatedProperties: true }],
  anyOf: [{ properties: { bar: { type: "string" } }, unevaluatedProperties: false }],
});

assert(Siblings.is({ bar: "x" }));
assert.throws(() => Siblings.parse({ bar: "x", faz: "y" }), /unknown key "faz"/);
