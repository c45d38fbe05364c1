import { expect, test } from "vitest";
import * as z from "zod";
import * as s from "../../src/index.js";
import { fromZod, toZod } from "../../src/zod/index.js";

test.each([
  [z.number(), 1, 2],
  [z.iso.date(), "2030-01-01", "2030-01-02"],
  [z.iso.datetime({ offset: true }), "2030-01-01T11:00:00+02:00", "2030-01-01T10:00:00Z"],
])("keys from Zod can be compared, case %#", (key, low, high) => {
  const Range = toZod(fromZod(z.object({ a: key, b: key })).compare("a", "<", "b"));
  expect(Range.safeParse({ a: low, b: high }).success).toBe(true);
  expect(Range.safeParse({ a: high, b: low }).error.issues).toMatchObject([{ path: ["a"] }]);
});

test("Zod exports a comparison only if it is described", () => {
  const exported = (options?) =>
    z.toJSONSchema(
      toZod(s.object({ a: s.number(), b: s.number() }).compare("a", "<", "b", options)),
    );
  expect(exported({ export: "describe" }).description).toBe('"a" must be less than "b"');
  expect(() => exported()).toThrow('{ export: "describe" }');
});

test("a union from Zod can be reshaped", () => {
  const Shape = fromZod(
    z.discriminatedUnion("kind", [
      z.object({ kind: z.literal("dot"), id: z.string() }),
      z.object({ kind: z.literal("line"), id: z.string(), length: z.number() }),
    ]),
  );
  const line = { kind: "line", length: 1 };
  expect(Shape.omit(["id"]).parse({ ...line, id: "x" })).toEqual(line);
  expect(Shape.patch().parse({ length: 1 })).toEqual({ length: 1 });
  expect(Shape.extend({ name: s.string() }).is({ ...line, id: "x" })).toBe(false);
});
