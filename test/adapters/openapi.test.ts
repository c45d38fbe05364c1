import { describe, expect, test } from "vitest";
import { z } from "zod";
import * as s from "../../src/index.js";
import { fromZod } from "../../src/zod/index.js";

const to = (name: string) => ({ $ref: `#/components/schemas/${name}` });
const api = (schemas: object, openapi = "3.0.3") => ({ openapi, components: { schemas } });
const object = (properties: object, ...required: string[]) => ({
  type: "object",
  properties,
  ...(required.length > 0 && { required }),
});
const text = { type: "string" };
const messages = (schema: s.Schema | undefined, value: unknown): string[] =>
  schema!.validate(value).issues?.map(({ message }) => message) ?? [];
const verdicts = (schema: s.Schema | undefined, ...values: unknown[]): boolean[] =>
  values.map((value) => schema!.is(value));

const pets = {
  Pet: {
    ...object({ kind: text }, "kind"),
    oneOf: [to("Cat"), to("Dog")],
    discriminator: { propertyName: "kind", mapping: { dog: "#/components/schemas/Dog" } },
  },
  Cat: { allOf: [to("Pet"), object({ lives: { type: "integer" } }, "lives")] },
  Dog: { allOf: [to("Pet"), object({ bark: text, size: text }, "bark", "size")] },
};

describe("loading", () => {
  test("the version decides the dialect", () => {
    const N = { ...to("Any"), type: "number" };
    expect(s.fromOpenApi(api({ N, Any: {} })).N!.is("a")).toBe(true);
    expect(s.fromOpenApi(api({ N, Any: {} }, "3.1.0")).N!.is("a")).toBe(false);
    const definitions = { File: { type: "file" }, Name: { ...text, "x-nullable": true } };
    const { File, Name } = s.fromOpenApi({ swagger: "2.0", definitions });
    expect([File!.is("a"), Name!.is(null)]).toEqual([true, true]);
  });

  test.each([
    [{ type: "object" }, {}, "expected a parsed description"],
    [{ openapi: "4.0.0" }, {}, 'not "4.0.0"'],
    [api([]), {}, '"schemas" must be an object'],
    [api({}), { direction: "in" }, '"request" or "response"'],
    [api({}), { nullable: false }, 'true or "strict"'],
  ])("refuses %j with %j", (description, options, message) => {
    expect(() => s.fromOpenApi(description, options as never)).toThrow(message);
  });

  test.each([
    [{ type: "text" }, "/Bad/type"],
    [{ properties: { a: 1 } }, "/Bad/properties/a"],
    [null, "/Bad"],
    [to("Missing"), "/Bad/$ref"],
    [{ $ref: "other.yaml" }, "/Bad/$ref"],
    [{ allOf: [to("Bad")] }, "/Bad/allOf"],
    [{ maximum: Infinity }, "/Bad/maximum"],
  ])("%j fails alone", (Bad, place) => {
    const all = s.fromOpenApi(api({ User: object({ bad: to("Bad") }), Bad, Good: text }));
    expect(() => all.Bad).toThrow(`#/components/schemas${place}`);
    expect(() => all.User).toThrow(s.SchemaError);
    expect(verdicts(all.Good, "a", 1)).toEqual([true, false]);
  });

  test("any name is a name, and the description is left as it was", () => {
    const written = JSON.stringify(
      api({ ...pets, ["__proto__"]: text, "a/b%20": { nullable: true, allOf: [text] } }),
    );
    const description = JSON.parse(written);
    const all = s.fromOpenApi(description, { direction: "request" });
    expect(Object.keys(all)).toEqual(["Pet", "Cat", "Dog", "__proto__", "a/b%20"]);
    expect(verdicts(all["a/b%20"], null, 1)).toEqual([true, false]);
    expect(all.toString).toBeUndefined();
    expect(JSON.stringify(description)).toBe(written);
  });

  test("follows other files, anchors and dynamic references", () => {
    const schemas = {
      "all.yaml": { A: { $ref: "a.yaml" } },
      "a.yaml": { ...text, nullable: true },
    };
    const { A } = s.fromOpenApi(api({ $ref: "all.yaml" }), { schemas });
    expect(verdicts(A, null, "a", 1)).toEqual([true, true, false]);
    const List = { $dynamicAnchor: "list", type: "array", items: { $dynamicRef: "#list" } };
    const modern = { B: { $ref: "urn:c" }, C: { $id: "urn:c", ...text }, List };
    const all = s.fromOpenApi(api(modern, "3.1.0"));
    expect([...verdicts(all.B, "a", 1), ...verdicts(all.List, [[]], [1])]).toEqual([
      true,
      false,
      true,
      false,
    ]);
  });

  test("a pointer passes through a section that lies in another file", () => {
    const schemas = {
      "api.yaml": api({ $ref: "all.yaml" }),
      "all.yaml": { A: { $ref: "api.yaml#/components/schemas/B" }, B: text },
    };
    expect(verdicts(s.fromOpenApi(schemas["api.yaml"], { schemas }).A, "a", 1)).toEqual([
      true,
      false,
    ]);
    expect(() => s.fromOpenApi(api({ $ref: "#/components/schemas/x" }))).toThrow("Nothing is at");
  });

  test("a child takes from its parent all but the union", () => {
    const { Pet, Cat } = s.fromOpenApi(api(pets));
    expect(verdicts(Cat, { kind: "Cat", lives: 9 }, { lives: 9 })).toEqual([true, false]);
    expect(verdicts(Pet, { kind: "Cat", lives: 9 }, { kind: "Cat" })).toEqual([true, false]);
  });
});

describe("nullable", () => {
  const spellings = [{ allOf: [to("T")] }, { oneOf: [to("T")] }, to("T"), { ...text, enum: ["a"] }];
  test.each(spellings)("beside %j", (spelling) => {
    const description = api({ N: { ...spelling, nullable: true }, T: text });
    const { N, T } = s.fromOpenApi(description);
    expect([...verdicts(N, null, "a", 1), T!.is(null)]).toEqual([true, true, false, false]);
    expect(verdicts(s.fromJsonSchema(s.toJsonSchema(N!)), null, "a", 1)).toEqual([
      true,
      true,
      false,
    ]);
    expect(messages(s.fromOpenApi(description, { nullable: "strict" }).N, null)).toEqual([
      expect.stringContaining('"nullable" is ignored'),
    ]);
  });

  test.each([
    [{ allOf: [text] }, 'only to a "type" beside it'],
    [{ ...text, allOf: [text] }, 'only to a "type" beside it'],
    [{ ...text, enum: ["a"] }, 'does not add null to "enum"'],
  ])("fromJsonSchema and lint say why %j rejects null", (spelling, why) => {
    const schema = s.fromJsonSchema(
      { ...spelling, nullable: true },
      { defaultDialect: "openapi-3.0" },
    );
    expect(messages(schema, null)).toEqual([expect.stringContaining(why)]);
    expect(s.lint(schema)).toMatchObject([
      { pointer: "/nullable", message: expect.stringContaining(why) },
    ]);
  });

  test("a fault inside is told at its own place", () => {
    const { N } = s.fromOpenApi(
      api({ N: { nullable: true, allOf: [object({ a: { ...text, default: 1 } })] } }),
    );
    expect(messages(N, { a: 1 })).toEqual(['"a" must be a string, but is 1']);
    expect(s.lint(N!)).toMatchObject([
      { pointer: "/components/schemas/N/allOf/0/properties/a/default" },
    ]);
  });
});

describe("direction", () => {
  const description = api({
    Id: { ...text, readOnly: true },
    Base: object({ id: to("Id"), password: { ...text, writeOnly: true } }, "password"),
    Needs: { required: ["id"] },
    User: { allOf: [to("Base"), to("Needs")] },
    Team: object({ lead: to("Base") }),
    Led: { allOf: [to("Team"), object({ lead: { required: ["id"] } })] },
  });
  const values = [{ id: "1", password: "p" }, { password: "p" }, { id: "1" }];

  test("sees through allOf and $ref", () => {
    const request = s.fromOpenApi(description, { direction: "request" });
    const response = s.fromOpenApi(description, { direction: "response" });
    expect(verdicts(s.fromOpenApi(description).User, ...values)).toEqual([true, false, false]);
    expect(verdicts(request.User, ...values)).toEqual([false, true, false]);
    expect(verdicts(response.User, ...values)).toEqual([false, false, true]);
    expect(request.Needs!.is({})).toBe(false);
    expect(request.Led!.is({ lead: { password: "p" } })).toBe(true);
    expect(messages(request.User, values[0])).toEqual(['"id" is not allowed']);
  });

  const optional = s.string().optional();
  const id = optional.meta({ readOnly: true });
  const Keys = s.object({ id, at: id, a: optional, b: optional });
  const kind = (tag: string) => s.literal(tag).meta({ readOnly: true });
  const Named = s.object({ id: s.string().meta({ readOnly: true }).named("Id"), a: s.string() });
  // Each with the sets of the keys "a" and "b" that a request may have.
  const cases: [string, s.Schema, string[]][] = [
    ["a named key", Named, ["a", "ab"]],
    [
      "a nullable key",
      s.object({ id: s.string().meta({ readOnly: true }).named("Id").nullable() }),
      ["", "a", "b", "ab"],
    ],
    ["exactlyOneOf", Keys.exactlyOneOf(["id", "a", "b"]), ["a", "b"]],
    ["exactlyOneOf with a group", Keys.exactlyOneOf([["id", "a"], "b"]), ["a", "b"]],
    ["exactlyOneOf of hidden keys", Keys.exactlyOneOf(["id", "at"]), ["", "a", "b", "ab"]],
    ["atLeastOneOf", Keys.atLeastOneOf(["id", "a"]), ["a", "ab"]],
    ["dependentRequired", Keys.dependentRequired({ a: ["id", "b"], id: ["a"] }), ["", "b", "ab"]],
    ["requireTogether", Keys.requireTogether(["id", "a", "b"]), ["", "ab"]],
    ["exclusiveGroups", Keys.exclusiveGroups(["id", "a", "b"]), ["", "a", "b"]],
    [
      "a consequence",
      Keys.ifThen({ a: s.present }, { id: s.present, b: s.present }),
      ["", "b", "ab"],
    ],
    ["a condition", Keys.ifThen({ id: s.present }, { a: s.present }), ["", "a", "b", "ab"]],
    [
      "a hidden tag",
      s.discriminatedUnion("id", [
        s.object({ id: kind("x"), a: s.string() }),
        s.object({ id: kind("y"), b: s.string() }),
      ]),
      ["a", "b", "ab"],
    ],
    [
      "a switch on a hidden key that is optional",
      s
        .object({
          id: s.enum(["x", "y"]).optional().meta({ readOnly: true }),
          a: optional,
          b: optional,
        })
        .switchOn("id", { x: { a: s.present }, y: { b: s.present } }, { otherwise: {} }),
      ["", "a", "b", "ab"],
    ],
    [
      "a switch on a hidden key",
      s
        .object({ id: s.enum(["x", "y"]).meta({ readOnly: true }), a: optional, b: optional })
        .switchOn("id", { x: { a: s.present }, y: { b: s.present } }),
      ["a", "b", "ab"],
    ],
  ];

  test.each(cases)("on export, with %s", (_, Schema, allowed) => {
    const direction = "request";
    const readers = [
      s.fromOpenApi(
        { openapi: "3.1.0", components: s.toOpenApiComponents({ Schema }) },
        { direction },
      ).Schema!,
    ];
    for (const rules of ["keywords", "variants"] as const) {
      readers.push(
        s.fromJsonSchema(s.toJsonSchema(Schema, { direction, rules, target: "draft-07" })),
      );
      const components = s.toOpenApiComponents(
        { Schema },
        { direction, rules, target: "openapi-3.0" },
      );
      readers.push(s.fromOpenApi({ openapi: "3.0.3", components }).Schema!);
    }
    for (const reader of readers) {
      const valueOf = (keys: string) => Object.fromEntries([...keys].map((key) => [key, "x"]));
      expect(["", "a", "b", "ab"].filter((keys) => reader.is(valueOf(keys)))).toEqual(allowed);
      expect(reader.is({ ...valueOf(allowed[0]!), id: "x" })).toBe(false);
    }
  });

  test("examples lose the forbidden keys", () => {
    const Team = s
      .object({ members: s.array(Named) })
      .meta({ examples: [{ members: [{ id: "1", a: "a" }] }] });
    expect(s.toJsonSchema(Team, { direction: "request" }).examples).toEqual([
      { members: [{ a: "a" }] },
    ]);
  });

  test("an export leaves a loaded schema as it was", () => {
    const { User } = s.fromOpenApi(description);
    const request = s.fromJsonSchema(s.toJsonSchema(User!, { direction: "request" }));
    expect(verdicts(request, ...values)).toEqual([false, true, false]);
    expect(verdicts(User, ...values)).toEqual([true, false, false]);
  });
});

describe("discriminator", () => {
  const { Pet, Cat, Dog } = s.fromOpenApi(api(pets));

  test("picks the branch to explain, and changes no verdict", () => {
    expect(messages(Pet, { kind: "dog", lives: "9", bark: "a" })).toEqual(['"size" is required']);
    expect(messages(Pet, { kind: "Cat", bark: "a" })).toEqual(['"lives" is required']);
    expect(messages(Pet, { kind: "cow" })).toEqual(['"kind" must be "Cat" or "dog", but is "cow"']);
    expect(Pet!.is({ kind: "dog", lives: 9 })).toBe(true);
  });

  test("lint finds branches that do not fix their tags", () => {
    const found = s.lint(Pet!).filter(({ code }) => code === "loose-discriminator");
    expect(found).toMatchObject([{ pointer: "/components/schemas/Pet/discriminator" }]);
  });

  test("its mapping follows targets that move or are renamed", () => {
    expect(s.toJsonSchema(Pet!).discriminator).toMatchObject({
      mapping: { dog: "#/$defs/Dog", Cat: "#/$defs/Cat" },
    });
    const { schemas } = s.toOpenApiComponents({
      Pet: Pet!,
      Kitten: Cat!,
      Hound: Dog!,
      Dog: s.string(),
    });
    expect(schemas.Pet!.discriminator).toMatchObject({
      mapping: { dog: to("Hound").$ref, Cat: to("Kitten").$ref },
    });
  });

  const A = s.object({ kind: s.enum(["a", "b"]), size: s.literal(1) });
  const C = s.object({ kind: s.literal("c"), size: s.literal(2) });
  const Union = s.discriminatedUnion("kind", [A, C]);
  const discriminator = {
    propertyName: "kind",
    mapping: { a: to("A").$ref, b: to("A").$ref, c: to("C").$ref },
  };

  test.each<s.ComponentsOptions>([
    {},
    { target: "openapi-3.0" },
    { rules: "variants" },
    { direction: "request" },
  ])("a union of components has one, with %j", (options) => {
    expect(s.toOpenApiComponents({ Union, A, C }, options).schemas.Union!.discriminator).toEqual(
      discriminator,
    );
  });

  test("only for OpenAPI, and only where the branches are components", () => {
    const Named = s.discriminatedUnion("kind", [A.named("A"), C.named("C")]);
    expect(s.toJsonSchema(Named, { target: "openapi-3.0" }).discriminator).toEqual(discriminator);
    expect(s.toJsonSchema(Named)).not.toHaveProperty("discriminator");
    expect(s.toOpenApiComponents({ Union, A }).schemas.Union).not.toHaveProperty("discriminator");
  });
});

describe("components that are written", () => {
  test("are referred to when made nullable, or described in Zod", () => {
    const V = s.object({ a: s.string() });
    const { W } = s.toOpenApiComponents({ V, W: s.object({ v: V.nullable() }) }).schemas;
    expect(W!.properties).toEqual({ v: { anyOf: [to("V"), { type: "null" }] } });
    const X = z.object({ a: z.string() }).meta({ id: "X" });
    const Y = fromZod(z.object({ x: X, y: X.describe("why") }));
    const { schemas } = s.toOpenApiComponents({ Y });
    expect(schemas.Y!.properties).toEqual({ x: to("X"), y: { ...to("X"), description: "why" } });
  });

  test.each(["3.0", "3.1"] as const)("read back from %s with the same verdicts", (version) => {
    const V = s
      .object({ a: s.string().optional(), b: s.integer().optional() })
      .exactlyOneOf(["a", "b"]);
    const all = {
      V,
      Nullable: V.nullable(),
      Choice: s.enum(["a", "b"]).nullable(),
      Null: s.null(),
      Listed: s.fromJsonSchema({ type: ["string", "null"], enum: ["a"] }),
      Negated: s.fromJsonSchema({ type: ["string", "null"], not: { type: "null" } }),
      Idle: s.fromJsonSchema({ type: "string", nullable: true }),
    };
    const components = s.toOpenApiComponents(all, { target: `openapi-${version}` });
    const read = s.fromOpenApi({ openapi: `${version}.0`, components });
    const values = [null, "a", "c", 1, {}, { a: "a" }, { a: "a", b: 1 }];
    for (const [name, schema] of Object.entries(all))
      expect(verdicts(read[name], ...values), name).toEqual(verdicts(schema, ...values));
  });
});
