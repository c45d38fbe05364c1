import * as s from "proviso";
import { fromZod, toZod } from "proviso/zod";
import * as z from "zod";

const text = s.string().optional();
const Source = s
  .object({ path: text, url: text, port: s.integer().default(80) })
  .exactlyOneOf(["path", "url"]);

test("validates, parses, exports and lints", () => {
  for (let round = 0; round < 3000; round++) Source.is({ path: "a" });
  expect(Source.parse({ url: "u" })).toEqual({ url: "u", port: 80 });
  expect(() => Source.parse({})).toThrow(s.ValidationError);
  expect(s.fromJsonSchema(s.toJsonSchema(Source)).is({ path: "a", url: "u" })).toBe(false);
  const findings = s.lint(Source.requireTogether(["path", "url"]));
  expect(findings.map(({ code }) => code)).toEqual(["unsatisfiable"]);
  expect(s.lint(s.integer().meta({ examples: ["a"] }))[0]?.witness?.value).toBe("a");
});

test("shares its classes with the Zod bridge", () => {
  expect(z.array(toZod(Source)).safeParse([{}]).success).toBe(false);
  expect(fromZod(z.string().min(2)).is("a")).toBe(false);
  expect(() => fromZod(z.string().regex(/a/i))).toThrow(s.SchemaError);
});
