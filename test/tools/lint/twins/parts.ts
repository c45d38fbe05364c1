import * as s from "proviso";

/** A name, the faulty schema, each finding as "code pointer", and schemas like it that are sound. */
export type Twins = [string, object, string[], ...object[]][];

export const text = s.string().optional();
export const Keys = s.object({ a: text, b: text, c: text, mode: s.enum(["x", "y"]).optional() });
export const string = { type: "string" };
export const DRAFT_04 = "http://json-schema.org/draft-04/schema#";
export const DRAFT_07 = "http://json-schema.org/draft-07/schema#";
export const DRAFT_2019 = "https://json-schema.org/draft/2019-09/schema";
export const eitherKey = [{ required: ["a"] }, { required: ["b"] }];

export const ref = (name: string) => ({ $ref: `#/$defs/${name}` });
export const byTag = (second: object) => ({
  type: "object",
  properties: { tag: { enum: ["x"] } },
  required: ["tag"],
  oneOf: [{ properties: { tag: { const: "x" }, a: string } }, { properties: { tag: second } }],
});
export const load = (given: any) => ("~node" in given ? given : s.fromJsonSchema(given));
export const closed = (key: string, keyword = "additionalProperties") => ({
  properties: { [key]: string },
  [keyword]: false,
});
export const pairs = (count: number) => {
  const keys = Array.from({ length: count }, (_, index) => [`a${index}`, `b${index}`]);
  const object: any = s.object(Object.fromEntries(keys.flat().map((key) => [key, text])));
  return keys.reduce((schema, pair) => schema.exactlyOneOf(pair), object);
};
export const whenKind = (condition: object, rest: object = {}) => ({
  type: "object",
  if: { properties: { kind: { const: "card" } }, ...condition },
  then: { required: ["number"] },
  ...rest,
});
