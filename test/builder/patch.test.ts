import { describe, expect, it } from "vitest";
import * as s from "proviso";
import { randomRuleSet } from "../support/random-rules.js";
import { runs } from "../support/runs.js";

const build = (source) => new Function("s", `return ${source}`)(s);
const text = s.string().optional();
const messagesOf = (schema, value) =>
  schema.validate(value).issues?.map(({ code, message }) => [code, message]);

const partsOf = (value) =>
  Object.entries(value).reduce(
    (parts, [key, held]) => parts.flatMap((part) => [part, { ...part, [key]: held }]),
    [{}],
  );

describe("patch on random rule sets", () => {
  it("accepts every part of a valid object, as its export does, and fills nothing", () => {
    let rejected = 0;
    for (let seed = 0; seed < runs(400); seed++) {
      const { source, rows } = randomRuleSet(seed);
      const Patch = build(source).patch();
      const Exported = s.fromJsonSchema(s.toJsonSchema(Patch));
      const Twice = Patch.patch();
      const parts = new Set(
        rows
          .flatMap(({ value, valid }) => (valid ? partsOf(value) : []))
          .map((part) => JSON.stringify(part)),
      );
      for (const { value } of rows) {
        const result = Patch.validate(value);
        const isRight = result.valid ? result.value === value : !parts.has(JSON.stringify(value));
        if (!isRight || Exported.is(value) !== result.valid || (result.valid && !Twice.is(value)))
          expect.fail(`${source} on ${JSON.stringify(value)}`);
        if (!result.valid) rejected++;
      }
    }
    expect(rejected).toBeGreaterThan(runs(5000));
  });

  it("with one rule on presence, accepts only what a valid object contains", () => {
    let tried = 0;
    for (let seed = 0; seed < runs(2000); seed++) {
      const { source, rows, codes } = randomRuleSet(seed, { presenceOnly: true });
      if (codes.length > 1) continue;
      const keys = Object.keys(rows.at(-1).value);
      for (const required of [[], keys.slice(0, 1), keys.slice(1, 3)]) {
        const whole = rows.filter(
          ({ value, valid }) => valid && required.every((key) => key in value),
        );
        const { is } = build(source).required(required).patch();
        for (const { value } of rows) {
          const isContained = whole.some((row) =>
            Object.keys(value).every((key) => key in row.value),
          );
          if (is(value) !== isContained)
            expect.fail(`${source}, requiring ${required}, on ${JSON.stringify(value)}`);
        }
        tried++;
      }
    }
    expect(tried).toBeGreaterThan(runs(1000));
  });
});

describe("patch", () => {
  const Post = s
    .object({ title: s.string().min(1), url: text, body: text, draft: s.boolean().default(true) })
    .exactlyOneOf(["url", "body"], { name: "content" })
    .strict()
    .named("Post");

  it("keeps conflicts under the rule's own name, and drops demands", () => {
    expect(Post.patch().parse({ title: "x" })).toEqual({ title: "x" });
    expect(Post.patch().validate({ url: "u", body: "b" }).issues).toMatchObject([
      {
        code: "exactlyOneOf",
        rule: "content",
        message: '"body" cannot be used together with "url"',
      },
    ]);
    expect([{ title: "" }, { extra: 1 }].map(Post.patch().is)).toEqual([false, false]);
    expect(
      Object.keys(s.toJsonSchema(s.object({ post: Post, patch: Post.patch() })).$defs),
    ).toEqual(["Post", "content"]);
  });

  it("demands one declared key with nonEmpty", () => {
    const X = s.object({ a: s.string(), b: text }).strip().patch({ nonEmpty: true });
    expect([{}, { c: 1 }, { b: "" }].map(X.is)).toEqual([false, false, true]);
    expect(messagesOf(X, {})).toEqual([["atLeastOneOf", 'at least one of "a" or "b" is required']]);
  });

  it("names nonEmpty as what keeps a key from being dropped", () => {
    const X = s.object({ a: text, b: text });
    const cause = 'cannot drop "a", as an earlier patch({ nonEmpty: true }) names it';
    for (const whole of [X, X.atLeastOneOf(["a", "b"]), s.anyOf([X, X.strict()])]) {
      const patched = whole.patch({ nonEmpty: true });
      expect(() => patched.omit(["a"])).toThrow(`omit: ${cause}`);
      expect(() => patched.pick(["b"])).toThrow(`pick: ${cause}`);
    }
    expect(() => X.patch().atLeastOneOf(["a", "b"]).omit(["a"])).toThrow("as atLeastOneOf names");
  });

  it("counts a condition only where the given keys decide it", () => {
    const X = s
      .object({ tls: s.enum(["off", "on"]).default("off"), cert: text, note: text })
      .ifThen({ tls: "on" }, { cert: s.string().min(3) }, { else: { cert: s.absent } })
      .patch();
    expect([{ cert: "x" }, { tls: "on" }, { tls: "on", cert: "pem" }].every(X.is)).toBe(true);
    expect(messagesOf(X, { tls: "on", cert: "x" })[0][1]).toMatch(
      /at least 3 characters when "tls" is "on"/,
    );
    expect(messagesOf(X, { tls: "off", cert: "x" })).toEqual([
      ["ifThen", '"cert" is not allowed unless "tls" is "on" or absent'],
    ]);
  });

  it("lets the tag of a switch be absent", () => {
    const Shape = s.object({ kind: s.string(), radius: text, side: text });
    const cases = { disc: { radius: s.present, side: s.absent } };
    const X = Shape.switchOn("kind", cases).patch();
    expect([{ side: "1" }, { kind: "disc" }].every(X.is)).toBe(true);
    expect(messagesOf(X, { kind: "disc", side: "1" })).toEqual([
      ["switchOn", '"side" is not allowed when "kind" is "disc"'],
    ]);
    expect(messagesOf(X, { kind: "oval" })[0][1]).toBe('"kind" must be "disc", but is "oval"');
    const Open = Shape.switchOn("kind", cases, { otherwise: { radius: s.absent } }).patch();
    expect(Open.is({ radius: "1" })).toBe(true);
    expect(messagesOf(Open, { kind: "oval", radius: "1" })[0][1]).toBe(
      '"radius" is not allowed unless "kind" is "disc"',
    );
  });

  it("keeps upper bounds on the count of keys, and drops lower ones", () => {
    const X = s
      .object({ a: text })
      .additionalProperties(s.number(), { min: 1, max: 1 })
      .minProperties(2)
      .patch();
    expect([{}, { x: 1 }, { x: 1, y: 2 }].map(X.is)).toEqual([true, true, false]);
  });

  it("refuses what may rely on any key, and unknown options", () => {
    expect(() => Post.refine(Boolean).patch()).toThrow("give refine its keys");
    expect(() => Post.patch({ nonempty: true })).toThrow("nonEmpty");
  });
});

describe("reshaping a union", () => {
  const Card = s.object({ pay: s.literal("card"), id: s.string(), pan: s.string() }).strip();
  const Bank = s
    .object({ pay: s.literal("bank"), id: s.string(), iban: text, bic: text })
    .requireTogether(["iban", "bic"])
    .strip();
  const Payment = s.discriminatedUnion("pay", [Card, Bank]).named("Payment");
  const sameAs = (reshaped, branches) =>
    expect(s.toJsonSchema(reshaped)).toEqual(s.toJsonSchema(s.discriminatedUnion("pay", branches)));

  it("applies to each branch, which takes the keys that it declares", () => {
    sameAs(Payment.extend({ note: text }), [
      Card.extend({ note: text }),
      Bank.extend({ note: text }),
    ]);
    sameAs(Payment.omit(["id", "pan"]), [Card.omit(["id", "pan"]), Bank.omit(["id"])]);
    sameAs(Payment.pick(["pay", "iban", "bic"]), [Card.pick(["pay"]), Bank.omit(["id"])]);
  });

  it("reaches nested and lazy branches", () => {
    const X = s
      .anyOf([s.oneOf([Card]), s.lazy(() => Bank)])
      .omit(["id"])
      .extend({ n: s.number() });
    const values = [{ pay: "card", pan: "1", n: 1 }, { pay: "bank", n: 1 }, { pay: "bank" }];
    expect(values.map(X.is)).toEqual([true, true, false]);
  });

  it("patches without a tag, and strips nothing that another branch knows", () => {
    const Patch = Payment.patch();
    for (const value of [{}, { id: "1" }, { iban: "i" }, { pan: "p" }])
      expect(Patch.parse(value)).toEqual(value);
    expect(messagesOf(Patch, { pay: "card", pan: 5 })).toEqual([
      ["type", '"pan" must be a string, but is 5'],
    ]);
    expect(Payment.patch({ nonEmpty: true }).is({})).toBe(false);
  });

  it.each([
    [() => Payment.omit(["pay"]), 'cannot drop "pay", as discriminatedUnion names it'],
    [() => Payment.pick(["pay", "iban"]), 'cannot drop "bic", as requireTogether names it'],
    [() => Payment.omit(["cvv"]), '"cvv" is not a property of any branch'],
    [() => Payment.extend({ pay: s.string() }), 'no literal or enum at "pay"'],
    [() => Payment.refine(Boolean).patch(), "may rely on any key"],
    [
      () => s.anyOf([Card, s.string()]).patch(),
      'expected an object or a union of objects, but got "string"',
    ],
  ])("refuses mistake %#", (reshape, sentence) => {
    expect(reshape).toThrow(s.SchemaError);
    expect(reshape).toThrow(sentence);
  });
});
