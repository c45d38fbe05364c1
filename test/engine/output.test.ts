import { expect, test } from "vitest";
import * as s from "proviso";

const Polygon = s.fromJsonSchema({
  $id: "https://example.com/polygon",
  $defs: {
    point: {
      title: "Point",
      properties: { x: { type: "number" }, y: true },
      required: ["x", "y"],
      additionalProperties: false,
    },
  },
  items: { $ref: "#/$defs/point" },
  minItems: 2,
});
const outline = ({ keywordLocation, instanceLocation, errors }) => [
  `${keywordLocation} at ${instanceLocation}`,
  ...(errors ?? []).map(outline),
];

test("flag is the verdict alone", () => {
  expect(s.evaluate(Polygon, [], { output: "flag" })).toEqual({ valid: false });
});

test("detailed output nests errors, and drops levels that hold only one", () => {
  expect(outline(s.evaluate(Polygon, [{ x: 1, z: 1 }], { output: "detailed" }))).toEqual([
    " at ",
    ["/minItems at "],
    [
      "/items/$ref at /0",
      ["/items/$ref/required at /0"],
      ["/items/$ref/additionalProperties at /0/z"],
    ],
  ]);
});

test("basic output lists them, with the keyword's own URI", () => {
  expect(s.evaluate(Polygon, [{ x: 1 }, { x: 1, y: 1 }]).errors).toContainEqual({
    valid: false,
    keywordLocation: "/items/$ref/required",
    absoluteKeywordLocation: "https://example.com/polygon#/$defs/point/required",
    instanceLocation: "/0",
    error: 'Lacks the properties ["y"]',
  });
});

test("a valid value has annotations, those of applicators included", () => {
  const point = { x: 1, y: 2 };
  const found = s
    .evaluate(Polygon, [point, point])
    .annotations.map((unit) => [unit.keywordLocation, unit.instanceLocation, unit.annotation]);
  expect(found).toContainEqual(["/items", "", true]);
  expect(found).toContainEqual(["/items/$ref/title", "/1", "Point"]);
  expect(found).toContainEqual(["/items/$ref/properties", "/0", ["x", "y"]]);
});

test("it agrees with `is` on builder schemas, undefined included", () => {
  const Even = s.integer().refine((value) => value % 2 === 0);
  for (const schema of [Even, Even.optional(), s.unknown()]) {
    for (const value of [1, 2, undefined]) {
      for (const output of ["flag", "basic", "detailed"])
        expect(s.evaluate(schema, value, { output }).valid).toBe(schema.is(value));
    }
  }
});

test("a mistaken call says what is wrong", () => {
  expect(() => s.evaluate(Polygon, [], { output: "verbose" })).toThrow(
    /"flag", "basic" or "detailed"/,
  );
  expect(() => s.evaluate({ type: "string" }, "")).toThrow(/fromJsonSchema/);
});
