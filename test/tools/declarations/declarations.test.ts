import fc from "fast-check";
import * as s from "proviso";
import { expect, test } from "vitest";
import { writeDeclarations } from "../../../src/tools/declarations/index.js";
import { compileModule, rowsType } from "../../support/assignability.js";
import { disagreements } from "../../support/declared-rows.js";
import { builderSource, smallValue } from "../../support/random-builders.js";
import { randomRuleSet } from "../../support/random-rules.js";
import { runs } from "../../support/runs.js";

const textOf = async (schema, options?) =>
  (await writeDeclarations([{ schema, name: "T" }], options)).text;
const squeezed = async (schema, options?) =>
  (await textOf(schema, options))
    .replace(/^\/\/.*/, "")
    .replace(/\s+/g, " ")
    .trim();

function accepted(text, rows) {
  const { errors, accepts } = compileModule(`${text}\n${rowsType(rows)}`);
  expect(errors).toEqual([]);
  return accepts("T");
}

test.each([1, 2, 3, 4])("rule set %i accepts the rows that Infer accepts", async (seed) => {
  const { source, rows } = randomRuleSet(seed);
  const values = rows.map(({ value }) => value);
  expect(await disagreements(source, values, "output")).toEqual([]);
});

test("half a character may be in a key, a name or a comment", async () => {
  const schema = s.fromJsonSchema({
    type: "object",
    properties: { "\ud800": { $ref: "#/$defs/a\udc00", description: "\ud800" } },
    required: ["\ud800"],
    $defs: { "a\udc00": { enum: ["\udfff"], title: "\udfff" } },
  });
  const rows = [{ "\ud800": "\udfff" }, { "\ufffd": "\udfff" }, { "\ud800": "\ufffd" }];
  expect(accepted(await textOf(schema), rows)).toEqual([true, false, false]);
});

test("a condition sees the tags that a later rule picks out of a string", async () => {
  const schema = s
    .object({ tag: s.string(), a: s.null().optional() })
    .ifThen({ tag: "x" }, ["a"])
    .switchOn("tag", { x: {}, y: {} });
  const rows = [{ tag: "x" }, { tag: "x", a: null }, { tag: "y" }];
  expect(accepted(await textOf(schema), rows)).toEqual([false, true, true]);
});

test("the type of any builder accepts all that parse returns", async () => {
  const seed = Number(process.env.SEED ?? 6);
  const values = fc.sample(smallValue, { seed, numRuns: 40 });
  const schemas = fc.sample(builderSource, { seed, numRuns: runs(150) }).flatMap((source) => {
    try {
      const schema = new Function("s", `return ${source}`)(s);
      return { source, schema, rows: values.filter(schema.is).map(schema.parse) };
    } catch (error) {
      if (error instanceof s.SchemaError) return [];
      throw error;
    }
  });
  const { text } = await writeDeclarations(
    schemas.map(({ schema }, index) => ({ schema, name: `T${index}` })),
    { indexSignatures: true },
  );
  const tables = schemas.map(({ rows }, index) => `type Rows${index} = ${JSON.stringify(rows)};`);
  const { errors, accepts } = compileModule([text, ...tables].join("\n"));
  expect(errors).toEqual([]);
  const refusing = schemas.filter((_, at) => accepts(`T${at}`, `Rows${at}`).includes(false));
  expect(refusing.map(({ source }) => source)).toEqual([]);
  expect(schemas.flatMap(({ rows }) => rows).length).toBeGreaterThan(runs(500));
});

test("a rule becomes a union, in a hand-written document too", async () => {
  const properties = { a: { type: "string" }, b: { type: "string" } };
  const rows = [{}, { a: "" }, { b: "" }, { a: "", b: "" }];
  const under = async (rule) =>
    accepted(await textOf(s.fromJsonSchema({ type: "object", properties, ...rule })), rows);
  expect(await under({ oneOf: [{ required: ["a"] }, { required: ["b"] }] })).toEqual([
    false,
    true,
    true,
    false,
  ]);
  expect(await under({ dependentRequired: { a: ["b"] } })).toEqual([true, false, true, true]);
  expect(await under({ not: { required: ["a", "b"] } })).toEqual([true, true, true, false]);
});

test("an index signature appears only where the schema speaks of other keys", async () => {
  const open = s.object({ a: s.string() });
  expect(await squeezed(open)).toBe("export interface T { a: string; }");
  expect(await squeezed(s.record(s.null()))).toBe("export interface T { [k: string]: null; }");
  expect(await squeezed(open, { indexSignatures: true })).toContain("[k: string]: unknown");
  expect(await squeezed(open.strict(), { indexSignatures: true })).not.toContain("[k");
});

test("a key with a default is optional on the input side alone", async () => {
  const schema = s.object({ a: s.number().default(1) });
  expect(await squeezed(schema)).toContain("@default 1 */ a: number;");
  expect(await squeezed(schema, { io: "input" })).toContain("a?: number | undefined;");
});

test("a document's text stays text", async () => {
  const code = "*/ export const leaked = 1; /*";
  const text = await textOf(
    s.fromJsonSchema({
      type: "object",
      description: code,
      tsType: "Pasted",
      properties: {
        [code]: { enum: [`"; ${code}`, "b"], tsEnumNames: ["Pasted", "B"], description: code },
        tsType: { type: "number", tsType: "Pasted", default: code },
        ref: { $ref: "#/$defs/a%20%7B%7D" },
      },
      $defs: { "a {}": { type: "null", title: code } },
    }),
  );
  expect(text).not.toContain("Pasted");
  const rows = [{ [code]: `"; ${code}`, tsType: 1, ref: null }, { tsType: "" }];
  // A second declaration of the name would clash with one that had leaked.
  expect(accepted(`${text}const leaked = 2;`, rows)).toEqual([true, false]);
});

test("names are kept, shared and recursive, and descriptions are comments", async () => {
  const Tag = s.enum(["a", "b"]).describe("A label").named("tag");
  const Tree = s.object({ tag: Tag, kids: s.array(s.lazy(() => Tree)).describe("Below") });
  const { text } = await writeDeclarations([
    { schema: Tree, name: "Tree" },
    { schema: s.array(Tag), name: "Tags" },
  ]);
  expect(text.match(/^export \w+ \w+/gm)).toEqual([
    "export interface Tree",
    "export type Tags",
    "export type Tag",
  ]);
  expect(text).toMatch(/\* Below\s+\*\/\s+kids: Tree\[\];/);
  expect(text).toMatch(/\* A label\s+\*\/\s+export type Tag = "a" \| "b";/);
});

test("independent rules stay short, and past the limit the type is wide and says so", async () => {
  const pairs = (count) => {
    const groups = Array.from({ length: count }, (_, index) => [`a${index}`, `b${index}`]);
    const shape = Object.fromEntries(groups.flat().map((key) => [key, s.null().optional()]));
    const schema = groups.reduce((all, group) => all.exclusiveGroups(group), s.object(shape));
    return writeDeclarations([{ schema, name: "T" }]);
  };
  const exact = await pairs(8);
  expect(exact.leftWide).toEqual([]);
  expect(exact.text.length).toBeLessThan(2000);
  const rows = [
    { a0: null, b7: null },
    { a7: null, b7: null },
  ];
  expect(accepted(exact.text, rows)).toEqual([true, false]);

  const wide = await pairs(12);
  expect(wide.leftWide).not.toEqual([]);
  expect(
    accepted(wide.text, [
      { a0: null, b11: null },
      { a0: null, b0: null },
    ]),
  ).toEqual([true, false]);
});
