/* eslint-disable @typescript-eslint/ban-ts-comment -- compilers differ in what they can prove */
import type { List, Scalar } from "../basics.js";
import type { NoSentence, Settled } from "../checks/sentences.js";
import type { Loose } from "../loose.js";
import type { OrderedFormat } from "../rules/compare.js";
import type { MessageOptions, SchemaMethods, TypedSchema } from "./schema.js";
import type { Constrained, TextIn } from "./shown.js";

type FormatName =
  | "date-time"
  | "date"
  | "time"
  | "duration"
  | "email"
  | "hostname"
  | "ipv4"
  | "ipv6"
  | "uri"
  | "url"
  | "uri-reference"
  | "iri"
  | "iri-reference"
  | "uuid"
  | "uri-template"
  | "json-pointer"
  | "relative-json-pointer"
  | "regex";

/**
 * A string that is sure to accept any text has no format. A `Sure` that is still generic counts as
 * not sure, so that generic code gets one string schema, whose methods it can call.
 */
type FormatsOf<Sure, Format> = (
  [Format] extends [unknown] ? Settled<[Sure] extends [true] ? "no format" : never> : never
) extends NoSentence
  ? Format
  : never;

/** Beside a pattern, a format that `meta` adds counts too. */
type Patterned<Format extends string> = TextIn<[Format] extends [never] ? string : Format>;

type Formatted<Sure, Format extends string, Name extends string> = TextIn<
  FormatsOf<Sure, Format> | (string extends Name ? string : Name & OrderedFormat)
>;

/**
 * `Sure` is `true` until the first constraint, so that a condition on it can be negated. `Format`
 * holds its formats that `compare` can order, and has no say in what is assignable.
 */
export interface StringSchema<
  out Sure extends boolean = boolean,
  Format extends string = string,
> extends SchemaMethods<TextIn<FormatsOf<Sure, Format>>, Constrained.Text> {
  readonly "~output": string;
  readonly "~input": string;
  readonly "~presence": "required";
  readonly "~sure": Sure;
  readonly "~certain": string;
  readonly "~formats": { readonly [Name in Format | "any"]?: true };

  /**
   * At least this many code points. Like every constraint, it takes a message last.
   *
   * @example
   * ```ts
   * s.string().min(1, "Enter a password").min(8, { message: "Too short" });
   * ```
   */
  min(length: number, options?: string | MessageOptions): TextIn<FormatsOf<Sure, Format>>;
  /** At most this many code points. */
  max(length: number, options?: string | MessageOptions): TextIn<FormatsOf<Sure, Format>>;
  /**
   * The pattern matches somewhere in the string; anchor it to match the whole.
   *
   * @example
   * ```ts
   * s.string().pattern(/^[a-z]+$/);
   * ```
   */
  pattern(
    pattern: RegExp | string,
    options?: string | MessageOptions,
  ): Patterned<FormatsOf<Sure, Format>>;
  /**
   * Checks a format of JSON Schema.
   *
   * @example
   * ```ts
   * s.string().format("email", "Enter an address such as ada@example.com");
   * ```
   */
  format<Name extends FormatName | (string & {})>(
    name: Name,
    options: string | MessageOptions | undefined,
  ): Formatted<Sure, Format, Name>;
  /**
   * Checks a format of JSON Schema, or one of your own if you pass its test.
   *
   * @example
   * ```ts
   * s.string().format("email");
   * s.string().format("upper", (text) => text === text.toUpperCase());
   * ```
   */
  format<Name extends FormatName | (string & {})>(
    name: Name,
    test?: (text: string) => boolean,
    options?: string | MessageOptions,
  ): Formatted<Sure, Format, Name>;
}

/** Numbers and integers. `Sure` is `true` for `s.number()` until its first constraint. */
export interface NumberSchema<
  out Sure extends boolean = boolean,
> extends SchemaMethods<Constrained.Number> {
  readonly "~output": number;
  readonly "~input": number;
  readonly "~presence": "required";
  readonly "~sure": Sure;
  readonly "~certain": number;

  /** The limit or more. */
  min(limit: number, options?: string | MessageOptions): Constrained.Number;
  /** The limit or less. */
  max(limit: number, options?: string | MessageOptions): Constrained.Number;
  /** More than the limit. */
  gt(limit: number, options?: string | MessageOptions): Constrained.Number;
  /** Less than the limit. */
  lt(limit: number, options?: string | MessageOptions): Constrained.Number;
  /** A whole number of times the factor, in decimal: 19.99 is a multiple of 0.01. */
  multipleOf(factor: number, options?: string | MessageOptions): Constrained.Number;
}

/** What `s.enum`, `s.literal`, `s.boolean` and `s.null` give. */
export interface EnumSchema<
  /** @ts-ignore Covariant, though the compiler cannot prove it. */
  out Values extends List = List,
> extends SchemaMethods<TypedSchema<Values[number]>> {
  readonly "~output": Values[number];
  readonly "~input": Values[number];
  readonly "~presence": "required";
  readonly "~sure": true extends Loose<Values> ? boolean : true;
  readonly "~certain": Extract<Values[number], Scalar>;

  /** The values, as for the choices of a form. */
  readonly options: Values;
}
