import * as s from "proviso";
import { expectAssignable, expectNotAssignable, expectType } from "tsd";

declare const input: unknown;
declare const flag: boolean;
const text = s.string().optional();
const day = s.string().format("date");

// compare
export const Stay = s
  .object({ from: day, to: day.min(1).nullable().optional(), low: s.number(), high: s.integer() })
  .compare("to", ">", "from", { name: "order", export: "describe" })
  .compare("low", "<=", "high", "too low");
expectType<{ from: string; to?: string | null | undefined; low: number; high: number }>(
  Stay.parse(input),
);
s.object({ a: s.string(), b: s.enum(["x"]) }).compare("a", "!=", "b");
s.object({ a: s.boolean(), b: s.literal(true).default(true) }).compare("a", "==", "b");
s.object({ a: day, b: s.string() }).compare("a", "==", "b");
s.object({ a: day, b: s.string().pattern(/^2/).meta({ format: "date" }) }).compare("a", "<", "b");
// @ts-expect-error A number is not a date.
Stay.compare("low", "<", "from");

// What the compiler cannot know is left to run time.
declare const someString: s.StringSchema;
declare const someSchema: s.Schema;
declare const someFormat: string;
s.object({ a: someString.min(1), b: day }).compare("a", "<", "b");
s.object({ a: someSchema, b: s.number() }).compare("a", "<", "b");
s.object({ a: s.string().format(someFormat), b: day }).compare("a", "<", "b");
export const ranged = <S extends s.Schema>(end: S) =>
  s.object({ from: end, to: end }).compare("from", "<", "to");

// A format has no say in what is assignable.
let reassigned = s.string().min(1);
reassigned = reassigned.format("date");
expectAssignable<(typeof day)[]>([s.string().format("time"), s.string()]);
expectAssignable<s.StringSchema>(reassigned);
expectAssignable<s.StringSchema<true>>(s.string());
expectNotAssignable<s.StringSchema<true>>(day);
(flag ? s.string() : s.string().min(1)).format("email");

// refine
export const Account = s
  .object({ name: s.string(), password: text, tries: s.integer().default(3) })
  .refine(
    (value) => {
      expectType<{ password?: string | undefined; tries: number }>(value);
      return true;
    },
    { keys: ["password", "tries"], path: "password", export: "describe" },
  );
expectType<{ password?: string | undefined; tries?: number | undefined }>(
  Account.omit(["name"]).partial().patch().parse(input),
);
expectAssignable<s.Schema<{ name: string }, { name: string }>>(Account);
Account.refine(({ name }) => name !== "", { export: "describe" });
s.string().refine(Boolean, { export: "describe" });
// @ts-expect-error Only objects have keys.
s.string().refine(Boolean, { keys: ["length"] });
export const checked = <S extends s.ObjectSchema>(schema: S) =>
  schema
    .extend({ a: text })
    .refine(Boolean, { keys: ["a"] })
    .refine((value) => !!value);

// Defaults in clauses
export const Config = s
  .object({ env: s.enum(["production", "test"]), url: text })
  .ifThen({ env: "production" }, ["url"], { else: { url: s.string().default("local") } });
const Demanding = Config.required(["url"]);
expectType<string>(Config.parse(input).url);
expectAssignable<s.Input<typeof Config>>({ env: "test" });
expectNotAssignable<s.Input<typeof Config>>({ env: "production" });
Config.create({ env: "test" });
expectNotAssignable<s.Input<typeof Demanding>>({ env: "test" });

// patch
const Post = s
  .object({ title: s.string(), views: s.integer().default(0), url: text, body: text })
  .exactlyOneOf(["url", "body"]);
export const PostPatch = Post.patch();
type PostPatch = s.Infer<typeof PostPatch>;
expectAssignable<PostPatch[]>([{}, { title: "x" }, { url: "x" }]);
expectNotAssignable<PostPatch>({ url: "x", body: "x" });
const NonEmpty = Post.patch({ nonEmpty: true });
expectAssignable<s.Infer<typeof NonEmpty>>({ views: 1 });
expectNotAssignable<s.Infer<typeof NonEmpty>>({});
expectType<undefined>(PostPatch.patch().required(["url"]).parse(input).body);
expectType<string | undefined>(Config.patch().parse(input).url);
s.record(s.string()).additionalProperties(s.string(), { min: 1 }).patch().create({});
export const Relaxed = s
  .object({ a: text, b: text })
  .ifThen({ a: "x" }, { b: "y" })
  .switchOn("a", { x: { b: "y" } })
  .patch();
export const bodyOf = <S extends s.ObjectSchema>(schema: S) =>
  schema.patch().extend({ id: s.number() });
expectType<number>(bodyOf(Post).parse(input).id);

// Unions
const Card = s.object({ pay: s.literal("card"), pan: s.string(), cvv: s.string() });
const Bank = s.object({ pay: s.literal("bank"), iban: s.string() });
const Payment = s.discriminatedUnion("pay", [Card, s.anyOf([s.lazy(() => Bank)])]);
export const Picked = Payment.extend({ id: s.number() }).pick(["pay", "id", "iban"]);
expectType<{ pay: "card"; id: number } | { pay: "bank"; iban: string; id: number }>(
  Picked.parse(input),
);
expectType<{ pay: "card" } | { pay: "bank"; iban: string }>(
  Payment.omit(["pan", "cvv"]).parse(input),
);
export const PaymentPatch = Payment.patch();
expectAssignable<s.Infer<typeof PaymentPatch>[]>([{}, { iban: "x" }, { pay: "card" }]);
expectNotAssignable<s.Infer<typeof PaymentPatch>>({ pay: "cash" });
PaymentPatch.omit(["pay"]);
expectAssignable<s.UnionSchema>(Payment);
export const stamped = <S extends s.UnionSchema>(union: S) => union.extend({ at: s.number() });
expectType<number>(stamped(Payment).parse(input).at);
const Node = s.anyOf([s.lazy(() => Branch), Bank]).extend({ id: s.number() });
const Branch = s.object({ children: s.array(s.lazy(() => Node)) });
expectType<number | undefined>(Branch.parse(input).children[0]?.id);
