/* eslint-disable @typescript-eslint/ban-ts-comment -- compilers differ in what they can prove */
import type { Json, JsonSchema, Path, SchemaObject } from "../../engine/index.js";
import type { Issue, ValidateOptions, ValidationResult } from "../../issues/index.js";
import type { Because, IfRewriting, RewritingMistakes } from "../checks/rewriting.js";
import type { Checked, Fine, Unless } from "../checks/sentences.js";
import type { SchemaLike, ValueOf } from "../schema.js";
import type { StandardProperties } from "../standard.js";
import type { LiteralFaults } from "../values/literal-faults.js";
import type { ShownNullable } from "./shown.js";
import type {
  BrandedSchema,
  DefaultedSchema,
  OptionalSchema,
  TransformedSchema,
} from "./wrappers.js";

/** What `meta` takes. None of it changes which values are valid. */
export interface Annotations {
  readonly title?: string | undefined;
  readonly description?: string | undefined;
  readonly examples?: readonly unknown[] | undefined;
  readonly deprecated?: boolean | undefined;
  readonly readOnly?: boolean | undefined;
  readonly writeOnly?: boolean | undefined;
  /** Only exported. To have it filled in, call `default`. */
  readonly default?: unknown;
  /** Only exported. To have it checked, call a string's `format`. */
  readonly format?: string | undefined;
  readonly contentEncoding?: string | undefined;
  readonly contentMediaType?: string | undefined;
  readonly contentSchema?: Exclude<JsonSchema, boolean> | undefined;
  readonly $comment?: string | undefined;
  readonly $id?: string | undefined;
  readonly [extension: `x-${string}`]: Json | object | undefined;
}

export interface MessageOptions {
  /** Replaces the sentence in its issues. */
  readonly message?: string | undefined;
}

/** What `messages` takes: a text for each code of an issue. */
export type MessagesByCode = {
  readonly [Code in Exclude<Issue["code"], "properties" | "limit">]?: string | undefined;
};

export interface RefineOptions extends MessageOptions {
  /** Where the issue is reported, from the refined value. */
  readonly path?: string | Path | undefined;
  /** JSON Schema cannot state the test. With this, an export describes it and does not throw. */
  readonly export?: "describe" | undefined;
}

/** What every schema has. `raw` and `refine` give `Raw` and `Refined`. */
export interface SchemaMethods<out Refined, out Raw = Refined> extends SchemaLike, Unless<Fine> {
  /** Standard Schema and Standard JSON Schema. */
  readonly "~standard": StandardProperties<this["~input"], this["~output"]>;

  /**
   * Whether the value is valid, by the fast path. It fills nothing in, so it narrows to the input.
   *
   * @example
   * ```ts
   * const names = ["a", 1].filter(s.string().is);
   * ```
   */
  readonly is: (value: unknown) => value is this["~input"];

  /**
   * Gives the parsed value, or the issues.
   *
   * @example
   * ```ts
   * const result = s.integer().validate(1.5);
   * if (!result.valid) console.log(result.issues[0]?.message);
   * ```
   */
  readonly validate: (
    value: unknown,
    options?: ValidateOptions,
  ) => ValidationResult<this["~output"]>;

  /**
   * Gives the value with its defaults filled in, or throws a `ValidationError`.
   *
   * @example
   * ```ts
   * const { port } = s.object({ port: s.integer().default(80) }).parse({});
   * ```
   */
  readonly parse: (value: unknown, options?: ValidateOptions) => this["~output"];

  /**
   * Lets the key, or a tuple's last items, be left out.
   *
   * @example
   * ```ts
   * s.object({ note: s.string().optional() }).parse({});
   * ```
   */
  optional(): OptionalSchema<this>;

  /**
   * Also accepts `null`.
   *
   * @example
   * ```ts
   * s.string().nullable().parse(null);
   * ```
   */
  nullable(): ShownNullable<this>["type"];

  /**
   * Lets the key be left out, and has `parse` fill in a fresh copy of this JSON value.
   *
   * @example
   * ```ts
   * s.object({ tags: s.array(s.string()).default([]) }).parse({});
   * ```
   */
  default<const Value extends this["~input"] & ({} | null)>(
    value: Value,
  ): DefaultedSchema<this, Value>;

  /**
   * Sets the exported `description`.
   *
   * @example
   * ```ts
   * s.integer().describe("Seconds to wait");
   * ```
   */
  describe(text: string): this;

  /**
   * Adds annotations to the export.
   *
   * @example
   * ```ts
   * s.string().meta({ title: "Token", writeOnly: true, "x-secret": true });
   * ```
   */
  meta(annotations: Annotations): this;

  /**
   * Keeps the value, and all inside it, out of issues. It is exported as `writeOnly`.
   *
   * @example
   * ```ts
   * s.object({ pin: s.string().pattern(/^\d{4}$/).secret() });
   * ```
   */
  secret(): this;

  /**
   * Names the key in sentences, those of rules too. It is not exported.
   *
   * @example
   * ```ts
   * s.object({ cvv: s.string().label("Card code") }).validate({}); // Card code is required
   * ```
   */
  label(text: string): this;

  /**
   * Replaces the sentences of this schema's issues, by their code. They are not exported.
   *
   * @example
   * ```ts
   * s.integer().messages({ required: "Enter your age", type: "Enter a whole number" });
   * ```
   */
  messages(texts: MessagesByCode): this;

  /**
   * Exports the schema once under `$defs`, and as a reference wherever it is used.
   *
   * @example
   * ```ts
   * const Port = s.integer().named("Port");
   * s.toJsonSchema(s.object({ http: Port, https: Port }));
   * ```
   */
  named(name: string): this;

  /**
   * Adds JSON Schema keywords, which are enforced and exported but leave the type as it is.
   *
   * @example
   * ```ts
   * s.string().raw({ not: { pattern: "^_" } });
   * ```
   */
  raw(keywords: SchemaObject & Unrewritten<unknown, this, "raw keywords may see it">): Raw;

  /**
   * Adds a synchronous test of the parsed value. It is enforced, and cannot be exported.
   *
   * @example
   * ```ts
   * s.object({ from: s.number(), to: s.number() }).refine(({ from, to }) => from <= to, {
   *   message: "must not be below from",
   *   path: "to",
   * });
   * ```
   */
  refine(
    test: (value: ValueOf<this, "~output">) => boolean,
    options?: string | RefineOptions,
  ): Refined;

  /**
   * Has `parse` give what the function returns, once the whole value has passed. It is called for a
   * default too, and not for an absent value.
   *
   * @example
   * ```ts
   * const When = s.string().format("date-time").transform((text) => new Date(text));
   * console.log(When.parse("2030-01-01T00:00:00Z").getTime());
   * ```
   */
  transform<Result>(
    convert: (value: ValueOf<this, "~output">) => Result,
  ): TransformedSchema<this, Result>;

  /**
   * Gives the parsed value a type that only this schema's `parse` can make. Nothing else changes.
   *
   * @example
   * ```ts
   * const UserId = s.string().brand<"UserId">();
   * const id: s.Infer<typeof UserId> = UserId.parse("u1");
   * ```
   */
  brand<Name extends string | symbol>(): BrandedSchema<this, Name>;
}

/** What arrays and combinations have, for the sake of the objects inside them. */
export interface Container extends SchemaLike {
  /**
   * Parses a literal, once the compiler has checked each object in it against its rules.
   *
   * @example
   * ```ts
   * const Job = s
   *   .object({ runner: s.string(), image: s.string().optional() })
   *   .ifThen({ runner: "docker" }, ["image"]);
   * s.array(Job).create([{ runner: "shell" }, { runner: "docker", image: "node" }]);
   * ```
   */
  create<const Literal>(
    literal: Checked<this["~input"], Literal, LiteralFaults<this, Literal>>,
  ): this["~output"];
}

/** `Wanted`, unless parsing with `Of` changes the value. */
export type Unrewritten<Wanted, Of, Reason extends string> = Checked<
  Wanted,
  Of,
  RewritingMistakes<Of, Because<Reason>>
>;

/** For the declaration files that were written against an earlier release. */
export type UnlessRewriting<Of, Reason extends string> = Unless<IfRewriting<Of, Because<Reason>>>;

/**
 * Any schema whose `parse` gives `Output` and accepts `Input`. Without arguments, any schema at all.
 *
 * @example
 * ```ts
 * function read<S extends s.Schema>(schema: S, text: string): s.Infer<S> {
 *   return schema.parse(JSON.parse(text));
 * }
 * const Names: s.Schema<string[]> = s.array(s.string());
 * ```
 */
export interface Schema<
  /** @ts-ignore Covariant, though the compiler cannot prove it. */
  out Output = unknown,
  /** @ts-ignore Covariant, though the compiler cannot prove it. */
  out Input = Output,
> extends SchemaMethods<Schema<Output, Input>> {
  readonly "~output": Output;
  readonly "~input": Input;
}

/** A schema that is not optional, and of which nothing but its types is known. */
export interface TypedSchema<out Output = unknown, out Input = Output> extends SchemaMethods<
  TypedSchema<Output, Input>
> {
  readonly "~output": Output;
  readonly "~input": Input;
  readonly "~presence": "required";
}
