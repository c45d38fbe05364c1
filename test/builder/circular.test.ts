import * as s from "proviso";
import { expect, test } from "vitest";

const holding = (self) => s.object({ a: self.nullable().default(null) });
const OWN_VERDICT = "needs the schema's own verdict on its default";

test.each([
  ["a consequence", (self) => holding(self).ifThen({ a: null }, { a: self }), OWN_VERDICT],
  ["an else", (self) => holding(self).ifThen({ a: null }, {}, { else: { a: self } }), OWN_VERDICT],
  ["a case", (self) => holding(self).switchOn("a", { null: { a: self } }), OWN_VERDICT],
  [
    "another schema",
    (self) => holding(self).ifThen({ a: null }, { a: s.array(s.object({ self })) }),
    OWN_VERDICT,
  ],
  [
    "a refinement",
    (self) =>
      s.object({
        a: s
          .lazy(() => s.null())
          .refine((a) => !self.is(a))
          .default(null),
      }),
    OWN_VERDICT,
  ],
  ["the default", (self) => s.object({ a: self.default({}) }), "the default holds itself"],
])("a default that leads back through %s is refused, every time", (_, build, cause) => {
  const R = build(s.lazy(() => R));
  const uses = [() => R.is({}), () => R.is({}), () => s.toJsonSchema(R), () => s.lint(R)];
  for (const use of uses) {
    expect(use).toThrow(s.SchemaError);
    expect(use).toThrow(cause);
  }
});

test("a failure while a default is filled is not later taken for a circle", () => {
  let isReady = false;
  const Inner = s.lazy(() => (isReady ? s.object({ n: s.number().default(1) }) : undefined));
  const Outer = s.object({ inner: Inner.default({}) });
  expect(() => Outer.is({})).toThrow("expected a schema");
  isReady = true;
  expect(Outer.parse({})).toEqual({ inner: { n: 1 } });
});
