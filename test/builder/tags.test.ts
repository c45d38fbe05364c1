import * as s from "proviso";
import { fromZod, toZod } from "proviso/zod";
import { expect, test } from "vitest";
import { z } from "zod";

const tagged = (k) => s.object({ k });
const [A, B, C] = ["a", "b", "c"].map((tag) => tagged(s.literal(tag)));
const Base = s.object({ id: s.integer().optional() });
const union = (...branches) => s.discriminatedUnion("k", branches);

test.each([
  ["the last part", s.allOf([Base, A])],
  ["the first part", s.allOf([A, Base])],
  ["a part that narrows a string", s.allOf([tagged(s.string()), A])],
  ["a part that narrows an enum", s.allOf([tagged(s.enum(["a", "b"])), A])],
  ["two enums", s.allOf([tagged(s.enum(["a", "b"])), tagged(s.enum(["a", "c"]))])],
  ["an allOf at the key", tagged(s.allOf([s.string(), s.enum(["a", "b"]), s.literal("a")]))],
  ["a named, lazy part", s.allOf([Base, s.lazy(() => s.allOf([A.named("A"), Base]))])],
  ["a union in a part", s.allOf([Base, s.anyOf([A, C])])],
  ["a union that another part narrows", s.allOf([union(A, B), tagged(s.enum(["a", "c"]))])],
  ["beside opaque parts", s.allOf([s.fromJsonSchema({}), s.not(C), Base.nullable(), A])],
])("the tag comes from %s", (_, branch) => {
  expect([{ k: "a" }, { k: "b" }, { k: "z" }, {}].map(union(branch, B).is)).toEqual([
    true,
    true,
    false,
    false,
  ]);
});

test("a tag is absent only where every part allows that", () => {
  const [optionalA, optionalB] = ["a", "b"].map((tag) => tagged(s.literal(tag).optional()));
  expect(union(s.allOf([tagged(s.string()), optionalA]), optionalB).is({})).toBe(true);
  expect(() => union(s.allOf([Base, optionalA]), optionalB)).toThrow("can be absent in two");
});

test("what picks no branch is still refused", () => {
  expect(() => union(s.allOf([Base, tagged(s.string())]), B)).toThrow("branch 0 has no literal");
  expect(() => union(B, s.allOf([Base, s.anyOf([A, Base])]))).toThrow("branch 1 has no literal");
  expect(() => union(s.allOf([Base, A]).nullable(), B)).toThrow("branch 0 has no literal");
  expect(() => union(s.allOf([Base, B]), B)).toThrow('can be "b" in two branches');
  const Loop = union(
    s.lazy(() => s.allOf([Base, Loop])),
    B,
  );
  expect(() => Loop.is({})).toThrow(s.SchemaError);
});

test("parts may have defaults, which the tag keeps from other branches", () => {
  const withPort = (port, tag) => s.allOf([s.object({ port: s.integer().default(port) }), tag]);
  expect(union(withPort(1, A), withPort(2, B)).parse({ k: "b" })).toEqual({ k: "b", port: 2 });
});

test("the issue is that of the tagged branch", () => {
  const Shared = tagged(s.enum(["a", "b"]));
  const schema = union(s.allOf([Shared, A.extend({ x: s.null() })]), s.allOf([Shared, B]));
  expect(() => schema.parse({ k: "a" })).toThrow('"x" is required');
});

test("so it is through fromZod", () => {
  const second = z.object({ k: z.literal("b") });
  const first = z.looseObject({ k: z.literal("a") }).and(z.record(z.string(), z.string()));
  for (const branch of [first, toZod(s.allOf([Base, A]))]) {
    const schema = fromZod(z.discriminatedUnion("k", [branch, second]));
    expect([{ k: "a" }, { k: "b" }, { k: "c" }].map(schema.is)).toEqual([true, true, false]);
  }
});
