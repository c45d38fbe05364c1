import * as s from "proviso";
import { describe, expect, test } from "vitest";
import { patternExcluding } from "../../../src/adapters/variants/patterns.js";
import { load, TARGETS } from "../../emit/targets.js";
import { unplainIn } from "./plain.js";

const text = s.string().optional();
const string = { type: "string" };
const names = (count) => Array.from({ length: count }, (_, at) => `k${at}`);
const objectOf = (keys): any => s.object(Object.fromEntries(keys.map((key) => [key, text])));
const abcd = objectOf(["a", "b", "c", "d"]);
const pairs = (count) =>
  names(count).reduce(
    (object, key) => object.exactlyOneOf([key, `${key}b`]),
    objectOf(names(count).flatMap((key) => [key, `${key}b`])),
  );
const Source = s.object({ path: text, url: text }).exactlyOneOf(["path", "url"]).strict();

function variantsOf(schema, options = {}): any {
  const { $schema, ...document } = s.toJsonSchema(schema, { rules: "variants", ...options });
  return document;
}
const titlesOf = (document) => document.anyOf.map(({ title }) => title);

function lossy(schema, options = {}) {
  const losses: s.Loss[] = [];
  const document = variantsOf(schema, { ...options, onLoss: (loss) => losses.push(loss) });
  return { document, losses };
}

function expectVerdicts(schema, values, options = {}) {
  const document = variantsOf(schema, options);
  expect(unplainIn(document)).toEqual([]);
  const verdicts = values.map(schema.is);
  expect(new Set(verdicts).size).toBe(2);
  expect(values.map(s.fromJsonSchema(document).is)).toEqual(verdicts);
  return document;
}

describe("the spelling", () => {
  test("a closed variant leaves an absent key out, or declares it false", () => {
    const closed = { type: "object", additionalProperties: false };
    expect(variantsOf(Source)).toEqual({
      anyOf: [
        { title: "WithPath", ...closed, properties: { path: string }, required: ["path"] },
        { title: "WithUrl", ...closed, properties: { url: string }, required: ["url"] },
      ],
    });
    const { anyOf } = variantsOf(Source, { absentKeys: "false" });
    expect(anyOf[0].properties).toEqual({ path: string, url: false });
  });

  test("an open variant can only declare it false", () => {
    const { anyOf } = variantsOf(abcd.exactlyOneOf(["a", "b"]), { absentKeys: "omitted" });
    expect(anyOf[0].properties).toEqual({ a: string, b: false, c: string, d: string });
  });

  test("a schema without rules stays as it is", () => {
    const Plain = s.object({ a: s.array(s.integer().min(1)), b: s.string().nullable().named("B") });
    expect(s.toJsonSchema(Plain, { rules: "variants" })).toEqual(s.toJsonSchema(Plain));
  });

  test("objects under allOf are merged, key by key", () => {
    const [one, other] = [s.integer().min(1).multipleOf(4), s.number().max(99).multipleOf(6)];
    expect(variantsOf(s.allOf([s.object({ n: one }), s.object({ n: other, b: text })]))).toEqual({
      type: "object",
      properties: { n: { type: "integer", minimum: 1, maximum: 99, multipleOf: 12 }, b: string },
      required: ["n"],
    });
  });

  test("oneOf becomes anyOf as it is only if its branches exclude one another", () => {
    const pet = (kind) => s.object({ kind: s.literal(kind) }).named(kind);
    const { anyOf } = variantsOf(s.oneOf([pet("Cat"), pet("Dog")]));
    expect(anyOf).toEqual([{ $ref: "#/$defs/Cat" }, { $ref: "#/$defs/Dog" }]);
    const Either = s.oneOf([s.object({ a: s.string() }), s.object({ b: s.string() })]);
    expectVerdicts(Either, [{}, { a: "" }, { a: "", b: "" }, { a: "", b: 1 }]);
  });

  test("a large shared subschema, and a union of variants, is written once", () => {
    const address = objectOf(names(9));
    const Order = s.object({ a: text, b: text, address, from: Source }).exactlyOneOf(["a", "b"]);
    const { $defs } = variantsOf(Order.named("Order"));
    expect(Object.keys($defs)).toEqual(["Order", "OrderAddress", "OrderFrom"]);
    expect($defs.Order.anyOf[1].properties.address).toEqual({ $ref: "#/$defs/OrderAddress" });
    expect(titlesOf($defs.OrderFrom)).toEqual(["OrderFromWithPath", "OrderFromWithUrl"]);
  });

  test("a named rule leaves no definition behind", () => {
    expect(variantsOf(abcd.exactlyOneOf(["a", "b"], { name: "One" })).$defs).toBeUndefined();
  });

  test("rules that nothing obeys give a schema that nothing passes", () => {
    const Never = abcd.exactlyOneOf(["a", "b"]).requireTogether(["a", "b"]);
    expect(variantsOf(Never)).toEqual({ anyOf: [false] });
  });
});

const kinds = names(30);
test.each([
  ["requireTogether", abcd.requireTogether(["a", "b", "c"]), 2],
  ["exactlyOneOf", abcd.exactlyOneOf(["a", "b", "c"]), 3],
  ["atLeastOneOf", abcd.atLeastOneOf(["a", "b", "c"]), 3],
  ["exclusiveGroups", abcd.exclusiveGroups(["a", "b", "c"]), 3],
  ["groups", abcd.requireTogether(["a", "b"]).exclusiveGroups([["a", "b"], "c"]), 2],
  ["notTogether", abcd.notTogether(["a", "b"]), 2],
  ["dependentRequired", abcd.dependentRequired({ a: ["b", "c", "d"] }), 2],
  ["a chain", abcd.dependentRequired({ a: ["b"], b: ["c"] }), 2],
  ["ifThen", abcd.ifThen({ a: "x" }, { b: s.string().pattern("^b").optional(), c: s.present }), 2],
  ["one of twenty keys", objectOf(names(20)).exactlyOneOf(names(20)), 20],
  ["eight pairs", pairs(8), 256],
  [
    "a long switch",
    objectOf(kinds)
      .extend({ kind: s.enum(kinds as [string]) })
      .switchOn("kind", Object.fromEntries(kinds.map((kind) => [kind, [kind]]))),
    30,
  ],
])("the variants of %s are few", (_, schema, count) => {
  expect(variantsOf(schema).anyOf).toHaveLength(count);
});

describe("titles", () => {
  const Link = s.object({ mode: s.enum(["plain", "mutual-tls"]), cert: text, on: s.boolean() });

  test("come from the schema's name and what tells a variant apart", () => {
    const titled = (schema) => titlesOf(variantsOf(schema.meta({ title: "my link" })));
    const byMode = Link.ifThen({ mode: "mutual-tls" }, ["cert"]);
    expect(titled(byMode)).toEqual(["MyLinkMutualTls", "MyLinkPlain"]);
    expect(titled(Link.ifThen({ on: true }, ["cert"]))).toEqual(["MyLinkOnTrue", "MyLinkOnFalse"]);
    expect(titled(abcd.requireTogether(["a", "b"]))).toEqual([
      "MyLinkWithAAndB",
      "MyLinkWithoutAAndB",
    ]);
  });

  test("span the branches of a union, and take a blank for an absent key", () => {
    const Tagged = s.discriminatedUnion("kind", [
      Source.extend({ kind: s.literal("file") }),
      s.object({ kind: s.literal("none") }),
    ]);
    expect(titlesOf(variantsOf(Tagged))).toEqual(["FileWithPath", "FileWithUrl", "None"]);
    expect(titlesOf(variantsOf(Source.absentWhen([null, ""])))).toEqual(["WithPath", "WithUrl"]);
  });

  test("are identifiers, and unique in the document, whatever the keys", () => {
    const odd = objectOf(["*/", "$", "1"]).exactlyOneOf(["*/", "$", "1"]);
    const written = JSON.stringify(variantsOf(s.object({ "": odd, "-": odd, 2: odd })));
    const titles = [...written.matchAll(/"title":"(.*?)"/g)].map(([, title]) => title);
    expect(new Set(titles).size).toBe(9);
    for (const title of titles) expect(title).toMatch(/^[A-Z]\w*$/);
  });
});

describe("the same verdicts", () => {
  test("with recursion, in every target", () => {
    const Tree = s.lazy(() =>
      s.object({ leaf: text, kids: s.array(Tree).optional() }).exactlyOneOf(["leaf", "kids"]),
    );
    const values = [{ kids: [{ leaf: "" }] }, { kids: [{ kids: [{}] }] }, { leaf: "", kids: [] }];
    for (const target of TARGETS) {
      const document = s.toJsonSchema(Tree, { rules: "variants", target });
      expect(unplainIn(document, target)).toEqual([]);
      expect(values.map(load(document, target).is)).toEqual([true, false, false]);
    }
  });

  test("where two recursive schemas are merged", () => {
    const list = (key) => ({ required: [key], properties: { next: { $ref: `#/$defs/${key}` } } });
    const allOf = [{ $ref: "#/$defs/a" }, { $ref: "#/$defs/b" }];
    const Both = s.fromJsonSchema({ allOf, $defs: { a: list("a"), b: list("b") } });
    const link = (next) => ({ a: 1, b: 1, next });
    expectVerdicts(Both, [link(link(0)), link(link({ a: 1 }))]);
  });

  test("with blanks, where a key is absent or present", () => {
    const values = [null, "", "x"].flatMap((path) => [{ path }, { path, url: "u" }]);
    expect(expectVerdicts(Source.absentWhen([null, ""]), values).anyOf).toHaveLength(2);
  });

  test("where a number or a string must differ from some", () => {
    const Port = s.object({ n: s.integer(), a: text }).ifThen({ n: [1, 2, 9] }, ["a"]);
    expectVerdicts(
      Port,
      [0, 1, 2, 3, 8, 9, 10].map((n) => ({ n })),
    );
    const words = ["", "a", "ab", "]^-\\", "a.\n", "😀", "\ud83d", "\ude00"];
    const pattern = new RegExp(patternExcluding(words), "u");
    const tries = words.flatMap((word) => [word, `${word}\n`, `${word}a`, word.slice(1), "😁"]);
    expect(tries.filter((word) => pattern.test(word) === words.includes(word))).toEqual([]);
  });

  test("where an undeclared key is needed", () => {
    const Extra = s.object({ a: text }).additionalProperties(s.string(), { min: 1 });
    expectVerdicts(Extra, [{}, { a: "" }, { x: "" }, { a: "", x: "" }]);
  });

  test("where the branches of a tagged oneOf have no type", () => {
    const branch = (tag) => ({
      title: tag,
      properties: { tag: { const: tag }, id: { pattern: tag } },
      required: ["tag"],
    });
    const Tagged = s.fromJsonSchema({ oneOf: [branch("A"), branch("B")] });
    const document = expectVerdicts(Tagged, ["A", { tag: "A", id: "A" }, { tag: "B", id: "A" }]);
    expect(titlesOf(document)).toEqual(["A", "B"]);
  });

  test("where branches can only overlap, they do", () => {
    const branch = (key) => ({ properties: { [key]: { pattern: "^x" } }, required: [key] });
    const Any = s.fromJsonSchema({ type: "object", anyOf: [branch("a"), branch("b")] });
    expectVerdicts(Any, [{ a: "x", b: "x" }, { a: "y", b: "x" }, { a: "y" }]);
  });
});

describe("defaults", () => {
  const Link = s.object({ tls: s.boolean().default(false), port: s.integer().optional() });

  test("one stays only in the variant that allows it, where its key is optional", () => {
    const [secure, plain] = variantsOf(Link.ifThen({ tls: true }, ["port"])).anyOf;
    expect([secure.properties.tls.default, secure.required]).toEqual([undefined, ["tls", "port"]]);
    expect([plain.properties.tls.default, plain.required]).toEqual([false, undefined]);
  });

  test("that of a clause goes to its variant, and is required of the output", () => {
    const port = (value) => ({ port: s.integer().default(value) });
    const Ported = Link.ifThen({ tls: true }, port(443), { else: port(80) });
    const defaultsIn = ({ anyOf }) => anyOf.map(({ properties }) => properties.port.default);
    expect(defaultsIn(variantsOf(Ported))).toEqual([443, 80]);
    const { is } = s.fromJsonSchema(variantsOf(Ported, { io: "output" }));
    expect([Ported.parse({}), { tls: false }].map(is)).toEqual([true, false]);
  });
});

test("merged objects keep the sentence of each check that is only described", () => {
  const range = (low, high) =>
    (s.object({ [low]: s.number(), [high]: s.number() }) as any).compare(low, "<", high, {
      export: "describe",
    });
  const { description } = variantsOf(s.allOf([range("a", "b"), range("c", "d")]));
  expect(description).toMatch(/"a".*\n.*"c"/);
});

test("a patch keeps its verdicts", () => {
  const Patch = abcd.exactlyOneOf(["a", "b"]).patch();
  const values = [undefined, null, "x"].flatMap((a) =>
    [undefined, null, "x"].map((b) => ({ a, b })),
  );
  expectVerdicts(Patch, values);
});

describe("losses", () => {
  test("too many variants name the place and the option, and leave the rules that fit", () => {
    const Nested = s.object({ inner: pairs(3) });
    expect(() => variantsOf(Nested, { maxVariants: 7 })).toThrow(
      /more than 7 variants \(maxVariants\) .* \(at #\/properties\/inner\)/,
    );
    expect(variantsOf(Nested, { maxVariants: 8 }).properties.inner.anyOf).toHaveLength(8);
    expect(lossy(Nested, { maxVariants: 7 }).document.properties.inner.anyOf).toHaveLength(4);
    expect(() => variantsOf(pairs(30))).toThrow(s.UnrepresentableError);
  });

  test("the opposite of a pattern is one, and the result is looser", () => {
    const { document, losses } = lossy(abcd.ifThen({ a: s.string().pattern("^x") }, ["b"]));
    expect(losses).toMatchObject([{ keyword: "pattern", pointer: "/if/properties/a" }]);
    expect([{ a: "x", b: "" }, { a: "y" }].every(s.fromJsonSchema(document).is)).toBe(true);
  });

  test("one of the target is told once, at its place in the schema", () => {
    const Pair = abcd.extend({ at: s.tuple([s.string(), s.number()]) }).exactlyOneOf(["a", "b"]);
    const usual: s.Loss[] = [];
    s.toJsonSchema(Pair, { target: "openapi-3.0", onLoss: (loss) => usual.push(loss) });
    expect(usual).toHaveLength(1);
    expect(lossy(Pair, { target: "openapi-3.0" }).losses).toEqual(usual);
  });

  test("a comparison is one, unless it is to be described", () => {
    const Range = s
      .object({ low: s.number(), high: s.number(), a: text, b: text })
      .exactlyOneOf(["a", "b"]);
    expect(lossy(Range.compare("low", "<", "high")).losses).toMatchObject([{ keyword: "compare" }]);
    const described = variantsOf(Range.compare("low", "<", "high", { export: "describe" }));
    expect(described).toMatchObject({
      description: expect.stringContaining("low"),
      anyOf: [{}, {}],
    });
  });
});

test("components refer to one another, and keep those that are merged away", () => {
  const Base = s.object({ id: s.string() });
  const Job = s.allOf([Base, s.object({ source: Source })]);
  const { schemas } = s.toOpenApiComponents({ Base, Job, Source }, { rules: "variants" });
  expect(Object.keys(schemas)).toEqual(["Base", "Job", "Source"]);
  expect(schemas.Job!.properties).toEqual({
    id: string,
    source: { $ref: "#/components/schemas/Source" },
  });
  expect(titlesOf(schemas.Source)).toEqual(["SourceWithPath", "SourceWithUrl"]);
});

test.each([
  [{ rules: "union" }, /rules to be "keywords" or "variants"/],
  [{ rules: "variants", absentKeys: false }, /absentKeys to be the string/],
  [{ rules: "variants", maxVariants: 0 }, /maxVariants to be a whole number/],
  [{ maxVariants: 9 }, /maxVariants needs rules: "variants"/],
])("the options %j are refused", (options: any, message) => {
  expect(() => s.toJsonSchema(Source, options)).toThrow(message);
  expect(() => s.toOpenApiComponents({ Source }, options)).toThrow(message);
});
