import { expect, test } from "vitest";
import * as z from "zod";
import * as s from "../../src/index.js";
import { fromZod } from "../../src/zod/index.js";

const texts = ["", "a", "é", "😀", "a😀é", "1-2", "Aabc", "abc", "\uffff", "a]"];

test.each([
  String.raw`^[^\u0080-\uffff]*$`,
  String.raw`^[\u0000-\uffff]+$`,
  String.raw`^[a-z\u00a0-\uffff]*$`,
  String.raw`^[^\0-\uffff]$`,
  String.raw`^[-\u00a0-\uffff]+$`,
  String.raw`^\d\-\d$`,
  String.raw`^[\w-.]+]?$`,
  String.raw`^[^a]+$`,
])("/%s/ keeps Zod's verdicts, in the export too", (source) => {
  const zod = z.string().regex(new RegExp(source));
  const schema = fromZod(zod);
  const exported = new RegExp(s.toJsonSchema(schema).pattern, "u");
  const accepted = texts.filter((text) => zod.safeParse(text).success);
  expect(texts.filter((text) => schema.is(text))).toEqual(accepted);
  expect(texts.filter((text) => exported.test(text))).toEqual(accepted);
});

test.each([
  String.raw`^[\u0080-\uffff]$`,
  String.raw`^[\u0080-\uffff]{2}$`,
  String.raw`^[\p{L}\_]+$`,
  String.raw`\Aabc`,
  "^[[:alpha:]]$",
  "^a{,2}$",
  String.raw`a\h`,
])("/%s/ would mean something else, and is refused", (source) => {
  expect(() => fromZod(z.string().regex(new RegExp(source)))).toThrow("the regex /");
});
