// A being "foo" needs C, and B being "foo" needs D. Each rule has a name.
import assert from "node:assert/strict";
import * as s from "proviso";

const text = s.string().optional();

const Form = s
  .object({ A: text, B: text, C: text, D: text })
  .ifThen({ A: "foo" }, ["C"], { name: "a-needs-c" })
  .ifThen({ B: "foo" }, ["D"], { name: "b-needs-d" });

// A is any string, so `===` cannot narrow; `matches` can.
const form = Form.parse({ A: "foo", C: "x" });
if (Form.matches(form, { A: "foo" })) assert.equal(form.C.length, 1);

const result = Form.validate({ A: "foo", B: "foo" });
assert(!result.valid);
assert.deepEqual(
  result.issues.map((issue) => issue.rule),
  ["a-needs-c", "b-needs-d"],
);
