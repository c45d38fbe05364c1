// Spellings that compiled against a release, and so must go on compiling.
import * as s from "proviso";
import type { CompiledSchema, ValidateOptions, ValidationResult } from "proviso/runtime";
import { expectAssignable, expectType } from "tsd";

declare const input: unknown;
const text = s.string().optional();
const Source = s.object({ path: text, url: text }).exactlyOneOf(["path", "url"]);
type Source = s.Infer<typeof Source>;

// The parameters of a method
type Refinement = Parameters<typeof Source.refine>;
export const isLocal: Refinement[0] = (source) => {
  expectType<Source>(source);
  return source.url === undefined;
};
expectAssignable<Refinement>([isLocal, { message: "must be local", path: "url" }]);
const refined = (...given: Refinement) => Source.refine(...given);
expectType<Source>(refined(isLocal).parse(input));
// @ts-expect-error With keys, the test would not get the whole value.
refined(isLocal, { keys: ["url"] });
export const refinedBy = <S extends s.ObjectSchema>(schema: S, test: Parameters<S["refine"]>[0]) =>
  void schema.refine(test);

expectAssignable<Parameters<typeof Source.ifThen>>([["path"], { url: "x" }, { else: ["url"] }]);
expectAssignable<Parameters<typeof Source.matches>[1]>(["path"]);
expectAssignable<Parameters<typeof Source.switchOn>[2]>({ otherwise: ["url"] });
// @ts-expect-error Any other string is still no clause.
Source.ifThen(String(input), ["url"]);

// A union's tag has no say in what is assignable
const Card = s.object({ pay: s.literal("card"), fee: s.literal(1) });
const Bank = s.object({ pay: s.literal("bank"), fee: s.literal(0) });
export let Payment = s.discriminatedUnion("pay", [Card, Bank]);
Payment = s.oneOf([Card, Bank]);
Payment = s.anyOf([Card, Bank]);
Payment = s.discriminatedUnion("fee", [Card, Bank]);
// @ts-expect-error Its branches do.
Payment = s.oneOf([Card]);
// @ts-expect-error It is still known.
Payment.extend({}).omit(["pay"]);
const Order = s.object({ payments: s.array(Payment) });
expectAssignable<typeof Order>(s.object({ payments: s.array(s.oneOf([Card, Bank])) }));

// A chain on a generic string
export const dayOf = <Sure extends boolean>(schema: s.StringSchema<Sure>): s.StringSchema =>
  schema.min(1).format("date").max(10);

// What the declarations of a compiled module say
declare const schema: CompiledSchema<{ port?: number }, { port: number }>;
declare const options: ValidateOptions;
expectType<{ port: number }>(schema.parse(input, options));
expectType<ValidationResult<{ port: number }>>(schema.validate(input, options));
if (schema.is(input)) expectType<{ port?: number }>(input);
