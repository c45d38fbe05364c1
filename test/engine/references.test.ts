import * as s from "proviso";
import { describe, expect, test } from "vitest";

const DRAFT_04 = "http://json-schema.org/draft-04/schema#";
const DRAFT_07 = "http://json-schema.org/draft-07/schema#";
const string = { type: "string" };
const twins = (name, second = { type: "number" }) => ({
  a: { ...name, ...string },
  b: { ...name, ...second },
});

describe("a name that two subschemas have", () => {
  describe.each([
    [{ $id: "x.json" }, { $ref: "x.json" }],
    [{ $id: "x.json" }, { $ref: "./x.json#" }],
    [{ $anchor: "x" }, { $ref: "#x" }],
    [{ $anchor: "x" }, { $id: "urn:root", $ref: "urn:root#x" }],
    [{ $dynamicAnchor: "x" }, { $dynamicRef: "#x" }],
    [{ $id: "#x" }, { $schema: DRAFT_07, $ref: "#x" }],
    [{ id: "x.json" }, { $schema: DRAFT_04, $ref: "x.json" }],
  ])("%j by %j", (name, referrer) => {
    test("is refused with both places", () => {
      const load = () => s.fromJsonSchema({ ...referrer, definitions: twins(name) });
      expect(load).toThrow(s.SchemaError);
      expect(load).toThrow(/ambiguous.*#\/definitions\/a and #\/definitions\/b \(at #\/\$/);
    });
    test("loads if they are equal", () => {
      expect(s.fromJsonSchema({ ...referrer, definitions: twins(name, string) }).is(1)).toBe(false);
    });
  });

  test("loads where no reference uses it", () => {
    const $defs = twins({ $id: "x.json", $anchor: "x" });
    expect(s.fromJsonSchema({ $ref: "#/$defs/b", $defs }).is(1)).toBe(true);
  });

  test("an anchor belongs to its resource", () => {
    const $defs = { a: { $anchor: "x", ...string }, b: { $id: "b.json", $anchor: "x" } };
    expect(s.fromJsonSchema({ $ref: "#x", $defs }).is(1)).toBe(false);
  });

  test("is refused across documents, in whichever order they load", () => {
    const schemas = twins({ $id: "urn:x" });
    for (const references of [["urn:x"], ["a", "b", "urn:x"], ["a", "urn:x"], ["urn:x", "b"]]) {
      const allOf = references.map(($ref) => ({ $ref }));
      expect(() => s.fromJsonSchema({ allOf }, { schemas })).toThrow("a# and b#");
    }
  });

  test("is refused where the dynamic scope leads to it", () => {
    const inner = { $id: "inner", items: { $dynamicRef: "#x" }, $dynamicAnchor: "x" };
    const $defs = { ...twins({ $dynamicAnchor: "x" }), inner };
    expect(() => s.fromJsonSchema({ $ref: "inner", $defs })).toThrow("ambiguous");
  });
});

describe("a reference that leads nowhere", () => {
  const names = ["a", "Address", "x/y", "m~0n", "a b", "50%25", "é"];
  const definitions = Object.fromEntries(names.map((name) => [name, { properties: { zip: {} } }]));
  const schemas = { "other.json": { $defs: { port: {} } } };
  const load = ($ref) => () =>
    s.fromJsonSchema({ $ref, definitions, not: { $anchor: "nothing" } }, { schemas });

  test.each([
    ["#definitions/a", "#/definitions/a"],
    ["/definitions/a", "#/definitions/a"],
    ["definitions/a", "#/definitions/a"],
    ["##/definitions/a", "#/definitions/a"],
    ["%23/definitions/a", "#/definitions/a"],
    ["#/definitions/a/", "#/definitions/a"],
    ["#/definitions.a", "#/definitions/a"],
    ["#/$defs/a", "#/definitions/a"],
    ["#/defs/a", "#/definitions/a"],
    ["#/components/schemas/a", "#/definitions/a"],
    ["#/definition/a", "#/definitions/a"],
    ["#a", "#/definitions/a"],
    ["Address", "#/definitions/Address"],
    ["#/definitions/address", "#/definitions/Address"],
    ["#$defs/Adress/properties/Zip", "#/definitions/Address/properties/zip"],
    ["#/definitions/x/y", "#/definitions/x~1y"],
    ["#/definitions/x%2Fy", "#/definitions/x~1y"],
    ["#/definitions/m~0n", "#/definitions/m~00n"],
    ["#/definitions/a%2520b", "#/definitions/a%20b"],
    ["#/definitions/a+b", "#/definitions/a%20b"],
    ["#/definitions/50%25", "#/definitions/50%2525"],
    ["#/definitions/%25C3%25A9", "#/definitions/%C3%A9"],
    ["#/definitions/%E9", "#/definitions/%C3%A9"],
    ["#nothign", "#nothing"],
    ["#/nothing", "#nothing"],
    ["other.json#/definitions/port", "other.json#/$defs/port"],
    ["other.json/$defs/port", "other.json#/$defs/port"],
    ["Other.json#/$defs/port", "other.json#/$defs/port"],
  ])("%s is taken for %s", (written, meant) => {
    expect(load(written)).toThrow(`did you mean ${JSON.stringify(meant)}?`);
    expect(load(meant)).not.toThrow();
  });

  test.each(["#/definitions/b", "#/$defs", "#/definitions/Company", "far.json", "#/\ud800"])(
    "%j is like no other",
    (written) => {
      expect(load(written)).toThrow(s.SchemaError);
      expect(load(written)).not.toThrow("did you mean");
    },
  );
});

describe.each([
  "http://json-schema.org/schema#",
  "http://json-schema.org/schema",
  "https://json-schema.org/schema#",
  "https://www.json-schema.org/schema/",
])("$schema %s", ($schema) => {
  const tuple = { $schema, items: [string] };
  test("means the default dialect", () => {
    const options = { defaultDialect: "draft-07" };
    expect(s.fromJsonSchema(tuple, options).is([1])).toBe(false);
    const main = { $schema: "https://json-schema.org/draft/2020-12/schema", $ref: "t" };
    expect(s.fromJsonSchema(main, { ...options, schemas: { t: tuple } }).is([1])).toBe(false);
    expect(s.fromJsonSchema({ $schema, prefixItems: [string] }).is([1])).toBe(false);
  });
  test("yields to a meta-schema that is supplied", () => {
    const schemas = { [$schema]: { $schema: DRAFT_07 } };
    expect(s.fromJsonSchema(tuple, { schemas }).is([1])).toBe(false);
  });
});
