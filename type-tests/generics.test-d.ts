import * as s from "proviso";
import { expectAssignable, expectNotAssignable, expectType } from "tsd";

declare const input: unknown;
const text = s.string().optional();
const Source = s.object({ path: text, url: text }).exactlyOneOf(["path", "url"]);
type Source = s.Infer<typeof Source>;

export const read = <S extends s.Schema>(schema: S): s.Infer<S> => schema.parse(input);
export const readAll = <S extends s.Schema>(schema: S): s.Infer<S>[] =>
  s.array(schema).unique().parse(input);
export const readValue = <T>(schema: s.Schema<T, unknown>): T => schema.parse(input);
export const orElse = <T extends string>(schema: s.Schema<T>, value: T) => schema.default(value);
expectType<Source>(read(Source));
expectType<Source[]>(readAll(Source));
expectType<number>(readValue(s.number().default(1)));

export const page = <S extends s.Schema>(item: S) =>
  s.object({ items: s.array(item), next: text, last: text }).exclusiveGroups(["next", "last"]);
expectType<Source[]>(page(Source).parse(input).items);

export const withId = <S extends s.ObjectSchema>(schema: S) =>
  schema.extend({ id: s.number() }).strict();
const stored = withId(Source).parse(input);
expectType<number>(stored.id);
if (stored.path === undefined) expectType<string>(stored.url);

export const patchOf = <S extends s.ObjectSchema>(schema: S) => schema.partial();
expectType<{ a?: number | undefined }>(patchOf(s.object({ a: s.number() })).parse(input));

export const closed = <Shape extends s.Shape>(shape: Shape) =>
  s.object(shape).extend({ id: s.number() }).strict();
expectType<{ a: string; id: number }>(closed({ a: s.string() }).parse(input));

// Rules and reshaping go on where the compiler cannot yet look for mistakes.
export const withContact = <S extends s.ObjectSchema>(schema: S) =>
  schema
    .strict()
    .partial()
    .omit(["id"])
    .extend({ email: text, phone: text })
    .exactlyOneOf(["email", "phone"])
    .strip();
const contact = withContact(s.object({ id: s.number(), name: s.string() })).parse(input);
expectType<string | undefined>(contact.name);
if (contact.email === undefined) expectType<string>(contact.phone);

export const withKind = <S extends s.ObjectSchema>(schema: S) =>
  schema.extend({ kind: s.enum(["a", "b"]), a: text }).switchOn("kind", { a: ["a"], b: [] });
const kinded = withKind(Source).parse(input);
if (kinded.kind === "a") expectType<string>(kinded.a);

export const merge = <A extends s.ObjectSchema, B extends s.ObjectSchema>(a: A, b: B) =>
  a.extend(b);
expectType<Source>(merge(s.object({}), Source).parse(input));

export const reply = <S extends s.Schema>(data: S) =>
  s
    .object({ ok: s.boolean(), data: data.optional(), error: text })
    .ifThen({ ok: true }, ["data"], { else: ["error"] });
const answer = reply(s.number()).parse(input);
if (answer.ok) expectType<number>(answer.data);

export const counted = <S extends s.Schema>(data: S) =>
  s.object({ data, count: s.number() }).parse(input);
export const countOf = <S extends s.Schema>(data: S): number => counted(data).count;
export const filledWith = <S extends s.Schema>(schema: S, value: NonNullable<s.Input<S>>) =>
  schema.default(value);

export const keysOf = (schema: s.ObjectSchema): string[] => Object.keys(schema.shape);
keysOf(Source.refine(Boolean));
keysOf(s.record(s.string()));

expectAssignable<s.Schema[]>([
  Source,
  text,
  s.array(Source),
  s.tuple([]),
  s.not(text),
  s.lazy(() => text),
]);
expectAssignable<s.Schema<Source>>(Source);
expectNotAssignable<s.Schema<string>>(text);
expectNotAssignable<s.ObjectSchema>(s.string());

// An annotation hides the presence, so the type decides whether the key is optional.
const hidden: s.Schema<string | undefined> = text;
const filled: s.Schema<string, string | undefined> = s.string().default("x");
expectType<{ a?: string | undefined; b: string }>(s.object({ a: hidden, b: filled }).parse(input));

// Exported, so that each of these must be nameable in a declaration file.
export const Everything = s
  .object({
    source: Source.nullable(),
    mode: s.enum(["a", "b"]).default("a"),
    row: s.tuple([s.boolean()]).rest(s.integer()).optional().refine(Boolean),
    either: s.allOf([s.oneOf([s.unknown(), s.never()]), s.not(s.null())]).optional(),
    later: s.lazy(() => Source),
  })
  .ifThen({ mode: "b", source: { path: s.present } }, { row: s.absent }, { name: "rule" })
  .switchOn("mode", { a: { either: s.string() } }, { otherwise: [] })
  .omit(["later"])
  .patternProperties({ "^x-": text })
  .additionalProperties(s.number(), { min: 1 })
  .unevaluatedProperties(text);
export const parsed = Everything.parse(input);
export const result = Everything.validate(input);
export const ifLong = (source: Source) =>
  Source.matches(source, { path: s.string().min(9) }) ? source : undefined;
export const document = s.toJsonSchema(Everything);
export const standard = Everything["~standard"];

export const paramsOf = (issues: s.Issue[]) => issues.map((issue) => issue.params);
export const conditional = (issues: s.Issue[]) => issues.filter((issue) => issue.code === "ifThen");

// What depends on whether a schema has defaults is left to run time where that is not known.
export const unlike = <S extends s.Schema>(schema: S) => s.not(schema.raw({ title: "Other" }));
export const holding = <S extends s.Schema>(item: S) => s.array(item).unique().contains(item);
export const sized = <S extends s.ObjectSchema>(schema: S) => schema.minProperties(1).raw({});
export const few = <Shape extends s.Shape>(shape: Shape) => s.object(shape).maxProperties(2);
export const distinct = <S extends s.ArraySchema>(schema: S) => schema.unique();

// An argument that is itself a type parameter.
export const linked = <Keys extends readonly ("path" | "url")[]>(keys: Keys) =>
  Source.requireTogether(keys);
export const listed = <Key extends "path" | "url">(keys: Key[]) => Source.notTogether(keys);
export const spread = <Shape extends s.Shape>(shape: Shape) =>
  s.object({}).extend(shape).partial().strict();
expectType<{ a?: string | undefined }>(spread({ a: s.string() }).parse(input));

// A method that any of several schemas has can be called on their union.
{
  const mixed = [
    s.object({ a: s.string() }),
    s.object({ c: s.null() }),
    s.string(),
    s.array(s.null()),
  ];
  mixed.map((schema) => [schema.refine(Boolean, "message"), schema.raw({}), schema.nullable()]);
}
