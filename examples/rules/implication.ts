// foo being "bar" needs bar. Drafts without `if` get "not the condition, or the consequence".
import assert from "node:assert/strict";
import * as s from "proviso";

const text = s.string().optional();

const Pair = s.object({ foo: text, bar: text }).ifThen({ foo: "bar" }, ["bar"]);

const old = s.toJsonSchema(Pair, { target: "draft-06" });
assert(!JSON.stringify(old).includes('"if"'));

for (const schema of [Pair, s.fromJsonSchema(old)]) {
  assert(schema.is({ foo: "other" }));
  assert.throws(() => schema.parse({ foo: "bar" }), /"bar" is required when "foo" is "bar"/);
}
