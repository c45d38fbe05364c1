import type { SchemaLike } from "../../infer/schema.js";
import type { StandardProperties } from "../../infer/standard.js";
import type { ValidateOptions, ValidationResult } from "../../issues/index.js";
import { readMessage, readText, type Definition, type SchemaNode } from "../../tree/index.js";
import * as change from "../derive.js";
import { refined } from "../refinements.js";
import { createRunner, type Runner } from "../runner.js";
import { standardProperties } from "../standard.js";
import { withMessages } from "../wording.js";

const schemas = new WeakMap<SchemaNode, unknown>();

/** The schema that the user built around a node, so that `shape` gives back what it was given. */
export const schemaAround = (node: SchemaNode): Schema | undefined =>
  schemas.get(node) as Schema | undefined;

export class Schema<Output = unknown, Input = Output> {
  readonly "~node": SchemaNode;
  #runner: Runner | undefined;
  #standard: StandardProperties<Input, Output> | undefined;

  constructor(node: SchemaNode) {
    this["~node"] = node;
    schemas.set(node, Object.freeze(this));
  }

  get is(): (value: unknown) => value is Input {
    return (this.#runner ??= createRunner(this["~node"])).is as never;
  }
  get validate(): (value: unknown, options?: ValidateOptions) => ValidationResult<Output> {
    return (this.#runner ??= createRunner(this["~node"])).validate as never;
  }
  get parse(): (value: unknown, options?: ValidateOptions) => Output {
    return (this.#runner ??= createRunner(this["~node"])).parse as never;
  }
  get "~standard"(): StandardProperties<Input, Output> {
    return (this.#standard ??= standardProperties<Input, Output>(this));
  }

  create(literal: Input): Output {
    return this.parse(literal);
  }

  optional(): Schema<Output | undefined, Input | undefined> {
    return new Schema(change.withPresence(this["~node"], "optional"));
  }
  nullable(): Schema<Output | null, Input | null> {
    return new Schema(change.nullable(this["~node"]));
  }
  default(value: Input): Schema<Output, Input | undefined> {
    return new Schema(change.withDefault(this["~node"], value));
  }
  describe(text: string): this {
    return this.with(
      change.annotate("describe", this["~node"], { description: readText("describe", text) }),
    );
  }
  meta(annotations: object): this {
    return this.with(change.annotate("meta", this["~node"], annotations));
  }
  secret(): this {
    return this.meta({ writeOnly: true });
  }
  label(text: string): this {
    return this.with({ ...this["~node"], label: readText("label", text) });
  }
  messages(texts: object): this {
    return this.with(withMessages(this["~node"], texts));
  }
  named(name: string): this {
    return this.with(change.named(this["~node"], name));
  }
  raw(keywords: object): this {
    return this.with(change.withRaw(this["~node"], keywords));
  }
  refine(test: (value: Output) => boolean, options?: string | object): this {
    return this.with(refined(this["~node"], test, options));
  }
  transform<Result>(convert: (value: Output) => Result): Schema<Result, Input> {
    return new Schema(change.transformed(this["~node"], convert));
  }
  brand(): this {
    return this;
  }

  /** @internal A schema of the same class around another node. */
  protected with(node: SchemaNode): this {
    return new (this.constructor as new (node: SchemaNode) => this)(node);
  }

  /** @internal Adds the keyword of a method that takes one value, and then perhaps a message. */
  protected constrained(
    call: string,
    keyword: string,
    read: (call: string, value: unknown) => unknown,
    value: unknown,
    options: unknown,
  ): this {
    const constraint = { [keyword]: read(call, value), message: readMessage(call, options) };
    return this.with(change.constrain(this["~node"], constraint));
  }

  /** @internal Each class is only ever given nodes of its own kind. */
  protected own<Of extends Definition>(): SchemaNode<Of> {
    return this["~node"] as SchemaNode<Of>;
  }
}

/** The classes do the work, and the interfaces of src/infer/api describe it. This joins the two. */
export const withTypes = <Typed extends SchemaLike>(schema: Schema): Typed =>
  schema as unknown as Typed;
