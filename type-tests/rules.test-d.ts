import * as s from "proviso";
import { expectAssignable, expectNotAssignable, expectType } from "tsd";

declare const input: unknown;
const text = s.string().optional();
const Abc = s.object({ a: text, b: text, c: text });

// Presence narrows.
{
  const x = Abc.requireTogether(["a", "b"])
    .exclusiveGroups([["a", "b"], "c"])
    .parse(input);
  if (x.a !== undefined) expectType<[string, undefined]>([x.b, x.c]);
  if (x.c !== undefined) expectType<undefined>(x.b);
}
{
  const x = Abc.atLeastOneOf(["a", "b", "c"]).parse(input);
  if (x.c === undefined && x.b === undefined) expectType<string>(x.a);
  if (x.a === undefined && x.b === undefined) expectType<string>(x.c);
}
{
  const x = Abc.dependentRequired({ a: ["b"], b: ["c"] }).parse(input);
  if (x.a !== undefined) expectType<string>(x.c);
}
{
  const x = s.array(Abc.exactlyOneOf(["a", "b"]).nullable()).parse(input)[0];
  if (x && x.a === undefined) expectType<string>(x.b);
}

// A schema in a `then` narrows its key.
{
  const Setting = s
    .object({ numeric: s.boolean(), value: s.anyOf([s.string(), s.number()]), any: s.unknown() })
    .ifThen(
      { numeric: true },
      { value: s.number().min(0), any: s.object({ unit: s.string() }) },
      { else: { value: s.string() } },
    );
  const x = Setting.parse(input);
  if (x.numeric) expectType<[number, { unit: string }]>([x.value, x.any]);
  else expectType<string>(x.value);
}

// A switch on a free string is exhaustive, and makes a condition on that string exact.
{
  const Shape = Abc.ifThen({ a: "disc" }, ["c"]).switchOn("a", { disc: [], square: ["b"] });
  const x = Shape.parse(input);
  switch (x.a) {
    case "disc":
      expectType<string>(x.c);
      break;
    case "square":
      expectType<string>(x.b);
      break;
    default:
      expectType<never>(x);
  }
}

// A tag means the declared literal that prints as it.
{
  const Reply = s
    .object({ status: s.enum([200, 404]), 200: text })
    .switchOn("status", { 200: ["200"], 404: { 200: s.absent } });
  expectType<{ status: 200; 200: string } | { status: 404; 200?: undefined }>(Reply.parse(input));
}

// An absent key counts as its default.
{
  const Order = s
    .object({ ship: s.enum(["post", "pickup"]).default("post"), zip: text })
    .ifThen({ ship: "post" }, ["zip"]);
  expectAssignable<s.Input<typeof Order>>({ zip: "1" });
  expectNotAssignable<s.Input<typeof Order>>({});
  expectNotAssignable<s.Infer<typeof Order>>({ zip: "1" });
}

// What the compiler cannot know leaves the type wide.
{
  type Wide = s.Infer<typeof Abc>;
  const keys: string[] = ["a", "b"];
  const key = "a" as "a" | "b";
  const clause = { a: s.present };
  expectType<Wide>(Abc.exactlyOneOf(keys).requireTogether(keys).parse(input));
  expectType<Wide>(Abc.exactlyOneOf([key, "c"]).parse(input));
  expectType<Wide>(Abc.ifThen(clause, ["b"]).parse(input));
  expectType<Wide>(Abc.ifThen([], [], { else: key === "a" ? ["b"] : undefined }).parse(input));
  expectType<Wide>(Abc.ifThen({ a: "foo" }, ["b"]).parse(input));
  expectType<Wide>(Abc.ifThen({ a: s.string().min(3) }, ["b"]).parse(input));
  expectType<{ [key: string]: unknown }>(Abc.pick(keys).parse(input));
  const shape: s.Shape = Abc.shape;
  expectType<{ [key: string]: unknown }>(
    s.object(shape).requireTogether(["a", "b"]).pick(["a", "b"]).parse(input),
  );
  expectType<string | undefined>(Abc.required(keys).parse(input).a);
}

// Members of a TypeScript enum serve as tags and as keys.
declare enum Kind {
  Disc = "disc",
  Square = "square",
}
declare enum Level {
  Low = 0,
  High = 1,
}
{
  const x = Abc.extend({
    kind: s.enum(Object.values(Kind)),
    level: s.enum([Level.Low, Level.High]),
  })
    .switchOn("kind", { [Kind.Disc]: ["a"], square: [] })
    .switchOn("level", { [Level.Low]: [], [Level.High]: ["b"] })
    .parse(input);
  if (x.kind === Kind.Disc) expectType<string>(x.a);
  if (x.level === Level.High) expectType<string>(x.b);

  const y = s
    .object({ [Kind.Disc]: text, [Kind.Square]: text, other: text })
    .exactlyOneOf([Kind.Disc, Kind.Square])
    .pick([Kind.Disc, Kind.Square])
    .parse(input);
  if (y.disc === undefined) expectType<string>(y.square);
}

// `s.not` in a clause takes its values from the key's declared type.
{
  const Job = s
    .object({ kind: s.enum(["a", "b", "c"]), owner: s.string().nullable(), note: text })
    .ifThen({ kind: s.not(s.literal("a")) }, { owner: s.not(s.null()) });
  const job = Job.parse(input);
  if (job.kind !== "a") expectType<string>(job.owner);
  expectAssignable<s.Infer<typeof Job>>({ kind: "a", owner: null } as const);
  expectNotAssignable<s.Infer<typeof Job>>({ kind: "b", owner: null } as const);

  // What a refinement or a bound decides, the compiler cannot.
  const Unsure = Job.ifThen({ kind: s.not(s.literal("b")).refine(() => false) }, ["note"]).ifThen(
    { kind: s.not(s.string().min(1)) },
    ["note"],
  );
  expectAssignable<s.Infer<typeof Unsure>>({ kind: "a", owner: null } as const);
}
