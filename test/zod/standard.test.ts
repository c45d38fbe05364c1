import * as s from "proviso";
import { expect, test } from "vitest";

const Page = s.object({ size: s.integer().default(10), tags: s.array(s.string()).optional() });

test.each([
  ["a scalar", s.string(), "a"],
  ["an array", s.array(s.null()), [null]],
  ["a union", s.anyOf([s.null(), s.string()]), null],
  ["a lazy schema", s.lazy(() => s.string()), "a"],
  ["a document", s.fromJsonSchema({ type: "string" }), "a"],
])("%s is a Standard Schema and a Standard JSON Schema", (_, schema, value) => {
  const { version, vendor, validate, jsonSchema } = schema["~standard"];
  expect([version, vendor]).toEqual([1, "proviso"]);
  expect(validate(value)).toEqual({ value });
  expect(validate(1).issues).toMatchObject([{ path: [], message: expect.any(String) }]);
  for (const target of ["draft-2020-12", "draft-07", "openapi-3.0"]) {
    expect(jsonSchema.input({ target })).toEqual(s.toJsonSchema(schema, { target }));
  }
});

test("the result is parsed, and a path holds keys and indexes", () => {
  const { validate } = Page["~standard"];
  expect(validate({})).toEqual({ value: { size: 10 } });
  expect(validate({ tags: [1] }).issues).toMatchObject([{ path: ["tags", 0] }]);
});

test("each side has its own JSON Schema", () => {
  const { input, output } = Page["~standard"].jsonSchema;
  expect(input({ target: "draft-07" }).required).toBeUndefined();
  expect(output({ target: "draft-07" }).required).toEqual(["size"]);
});

test("an unknown target or a loss throws, and onLoss goes in libraryOptions", () => {
  const { input } = Page.refine(() => true)["~standard"].jsonSchema;
  expect(() => input({ target: "draft-99" })).toThrow("draft-99");
  expect(() => input({ target: "draft-07" })).toThrow(s.UnrepresentableError);
  const losses = [];
  input({ target: "draft-07", libraryOptions: { onLoss: (loss) => losses.push(loss.keyword) } });
  expect(losses).toEqual(["refine"]);
});
