import * as s from "proviso";
import { expect, onTestFinished, test } from "vitest";
import { Application } from "../../src/engine/evaluate/outcome.js";

const next = { $ref: "#" };
const union = (keyword, branch) => ({ [keyword]: ["a", "b", "c"].map(branch) });
const byKey = (key) => ({ type: "object", properties: { next }, allOf: [{ required: [key] }] });
const byAbsentTag = (key) => ({
  type: "object",
  properties: { next, tag: { const: key } },
  required: [key],
});
const byAbsentCondition = {
  type: "object",
  if: { properties: { tag: { const: "a" } } },
  then: { properties: { next } },
};
const Built = s.lazy(() =>
  s.anyOf(["a", "b"].map((key) => s.object({ next: Built, [key]: s.number() }))),
);
const besideMissingKey = {
  required: ["id"],
  properties: { next: { $id: "inner", ...union("anyOf", byAbsentTag) } },
};

/** Reads of the value, and steps from an outcome to its parent, by which paths are found. */
function countWork(schema, depth) {
  let count = 0;
  const parent = Symbol("parent");
  Object.defineProperty(Application.prototype, "parent", {
    configurable: true,
    get() {
      count++;
      return this[parent];
    },
    set(outcome) {
      this[parent] = outcome;
    },
  });
  onTestFinished(() => void delete Application.prototype.parent);
  let value = 1;
  for (let level = 0; level < depth; level++) {
    value = new Proxy({ next: value, a: 1 }, { get: (object, key) => (count++, object[key]) });
  }
  const { issues } = schema.validate(value);
  expect(issues.at(-1)).toMatchObject({ code: "type", path: Array(depth).fill("next") });
  return count;
}

test.each([
  ["anyOf", s.fromJsonSchema(union("anyOf", byKey))],
  ["oneOf", s.fromJsonSchema(union("oneOf", byKey))],
  ["a builder's union", Built],
  ["a union whose tag is absent", s.fromJsonSchema(union("anyOf", byAbsentTag))],
  ["the same, beside a missing key", s.fromJsonSchema(besideMissingKey)],
  ["a condition whose key is absent", s.fromJsonSchema(byAbsentCondition)],
])("explaining a deep failure takes linear work: %s", (_, schema) => {
  expect(countWork(schema, 500) / countWork(schema, 50)).toBeLessThan(12);
});
