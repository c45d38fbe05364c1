import type { StandardJSONSchemaV1, StandardSchemaV1 } from "@standard-schema/spec";
import * as s from "proviso";
import { expectAssignable, expectType } from "tsd";

declare const input: unknown;
declare function accepted<S extends s.Schema>(schema: S): s.Input<S>;

// Scalars
expectType<string>(s.string().min(1).describe("text").refine(Boolean).max(2).parse(input));
expectType<number>(s.integer().named("Count").raw({}).min(0).parse(input));
expectType<boolean>(s.boolean().parse(input));
expectType<null>(s.null().parse(input));
expectType<2>(s.literal(2).parse(input));
expectType<"a" | 1 | null>(s.enum(["a", 1, null]).parse(input));
expectType<string>(s.enum(["a"] as string[]).parse(input));
expectType<unknown>(s.unknown().parse(input));

// Presence: the later call wins, and it survives other modifiers.
expectType<string | undefined>(s.string().default("x").optional().parse(input));
expectType<string>(s.string().optional().default("x").parse(input));
expectType<string | undefined>(accepted(s.string().default("x")));
expectType<string | null>(s.string().default("x").nullable().parse(input));
expectType<string[]>(s.array(s.string().optional()).parse(input));
expectType<string | number>(s.anyOf([s.string().optional(), s.number()]).parse(input));
expectType<{ [key: string]: number }>(s.record(s.number().optional()).parse(input));

// Objects
const Keys = s.object({
  needed: s.string(),
  optional: s.string().optional().nullable().describe("text"),
  filled: s.number().default(1),
  any: s.unknown(),
  anyOrNone: s.unknown().optional(),
  forbidden: s.never().optional(),
});
expectType<{
  needed: string;
  optional?: string | null | undefined;
  filled: number;
  any: {} | null;
  anyOrNone?: unknown;
  forbidden?: undefined;
}>(Keys.parse(input));
expectType<{ filled?: number | undefined }>(accepted(Keys.pick(["filled"])));
expectType<{ filled?: number | undefined }>(Keys.pick(["filled"]).partial().parse(input));
expectType<{ filled: number }>(accepted(Keys.pick(["filled"]).required()));
expectType<string | null>(Keys.required(["optional"]).parse(input).optional);
expectType<boolean>(Keys.extend({ needed: s.boolean() }).parse(input).needed);
expectType<string>(Keys.shape.needed.min(1).parse(input));

// An index signature admits the declared values too, or `{ a: 1, x: "2" }` would not fit.
const Extra = s.object({ a: s.number() }).additionalProperties(s.string());
expectType<{ [key: string]: string | number; a: number }>(Extra.parse(input));
expectType<{ a: number }>(Extra.strict().parse(input));
expectType<{ a: number }>(Extra.extend(s.object({}).strip()).parse(input));
const Patterns = s.object({}).patternProperties({ "^x-": s.string() });
expectType<{ [key: string]: unknown }>(Patterns.parse(input));
expectType<{ [key: string]: string }>(Patterns.strip().parse(input));
expectType<{ [key: string]: unknown }>(accepted(Patterns.strip()));
expectType<{ [key: string]: "a" }>(
  s
    .record(s.enum(["a", "b"]))
    .additionalProperties(s.enum(["a", "c"]))
    .parse(input),
);

// Tuples
const Row = s.tuple([s.string(), s.number().default(0), s.null().optional()]);
expectType<[string, number, null?]>(Row.parse(input));
expectType<[string, number?, null?]>(accepted(Row));
expectType<[string, ...number[]]>(s.tuple([s.string()]).rest(s.number()).parse(input));
expectType<[]>(s.tuple([]).parse(input));

// Logic
const [A, B] = [
  s.object({ tag: s.literal("a") }),
  s.object({ tag: s.literal("b"), n: s.number() }),
];
expectType<{ tag: "a" } | { tag: "b"; n: number }>(
  s.discriminatedUnion("tag", [A, B]).parse(input),
);
declare const anyKey: string;
const tagged = <Of extends s.ObjectSchema>(branch: Of) => s.discriminatedUnion("tag", [A, branch]);
const taggedBy = <Key extends string>(key: Key) => s.discriminatedUnion(key, [A, B]);
const Nested = s.discriminatedUnion("tag", [
  s.discriminatedUnion(anyKey, [A, s.lazy(() => B)]),
  s.object({ tag: s.literal("c"), next: s.lazy(() => Nested).optional() }),
]);
expectType<"a" | "b">(tagged(B).parse(input).tag);
expectType<"a" | "b">(taggedBy("tag").parse(input).tag);
expectType<"a" | "b" | "c">(Nested.parse(input).tag);
const Shared = s.object({ tag: s.string(), id: s.integer() });
const ofParts = s
  .discriminatedUnion("tag", [
    s.allOf([Shared, s.allOf([s.object({}), A])]),
    s.allOf([s.lazy(() => B), s.object({})]),
  ])
  .parse(input);
expectType<"a" | "b">(ofParts.tag);
if (ofParts.tag === "a") expectType<number>(ofParts.id);
const extended = <Of extends s.ObjectSchema>(base: Of) =>
  s.discriminatedUnion("tag", [s.allOf([base, A]), B]);
expectType<"a" | "b">(extended(Shared).parse(input).tag);
expectType<{ tag: "a" } & { n: number }>(s.allOf([A, B.omit(["tag"])]).parse(input));
expectType<string>(s.allOf([s.string(), s.not(s.literal("root"))]).parse(input));
expectType<{ port: number }>(s.object({ port: s.fromJsonSchema<number>({}) }).parse(input));

// Results
const result = Keys.validate(input);
if (result.valid) expectType<number>(result.value.filled);
if (Keys.is(input)) expectType<number | undefined>(input.filled);
expectType<string[]>(["a", 1].filter(s.string().is));

type Keys = s.Infer<typeof Keys>;
expectAssignable<StandardSchemaV1<s.Input<typeof Keys>, Keys>>(Keys);
expectAssignable<StandardJSONSchemaV1<s.Input<typeof Keys>, Keys>>(Keys);
declare const standard: StandardSchemaV1.InferOutput<typeof Keys>;
expectType<Keys>(standard);
