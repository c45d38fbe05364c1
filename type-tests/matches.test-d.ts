import * as s from "proviso";
import { expectType } from "tsd";

declare const input: unknown;
const text = s.string().optional();
const Abc = s.object({ a: text, b: text, c: text });

// The rules are followed from one to the next, and a failed test rules out only what it can.
{
  const Chain = Abc.ifThen({ b: "bar" }, ["c"]).ifThen({ a: "foo" }, { b: "bar" });
  const x = Chain.parse(input);
  if (Chain.matches(x, { a: "foo" })) expectType<["foo", "bar", string]>([x.a, x.b, x.c]);
  else expectType<string | undefined>(x.a);
  if (Chain.matches(x, { a: "other" })) expectType<string | undefined>(x.c);
  if (Chain.matches(x, { a: ["foo", "other"] })) expectType<string | undefined>(x.c);
  if (Chain.matches(x, ["b"])) expectType<string>(x.b);
  expectType<string[]>([x].filter((each) => Chain.matches(each, { b: "bar" })).map(({ c }) => c));
}

// A clause that contradicts a condition triggers its `else`.
{
  const Either = Abc.ifThen({ a: "foo" }, ["b"], { else: ["c"] });
  const x = Either.parse(input);
  if (Either.matches(x, { a: "bar" })) expectType<string>(x.c);
  if (Either.matches(x, { a: s.absent })) expectType<string>(x.c);
}

// A tag on a free string with `otherwise`, which `===` cannot narrow.
{
  const Shape = Abc.switchOn("a", { disc: ["b"] }, { otherwise: [] });
  const x = Shape.parse(input);
  if (x.a === "disc") expectType<string | undefined>(x.b);
  if (Shape.matches(x, { a: "disc" })) expectType<string>(x.b);
}

{
  const Message = s
    .object({ header: s.object({ name: s.string() }), body: text })
    .ifThen({ header: { name: "order" } }, ["body"]);
  const x = Message.parse(input);
  if (Message.matches(x, { header: { name: "order" } })) expectType<string>(x.body);
}

// A failed test rules out a literal, but not a type whose values may fail a constraint.
{
  const Named = s
    .object({ name: s.string(), on: s.boolean(), note: text })
    .ifThen({ on: true }, ["note"]);
  const x = Named.parse(input);
  if (!Named.matches(x, { name: s.string().min(3) })) expectType<string>(x.name);
  if (!Named.matches(x, { on: true })) expectType<false>(x.on);
}
