import { withUnevaluated } from "../derive.js";
import { reshaped } from "../reshape.js";
import { Schema } from "./schema.js";

export class LogicSchema<Output = unknown, Input = Output> extends Schema<Output, Input> {
  unevaluatedProperties(schema: unknown): this {
    return this.with(withUnevaluated(this.own(), schema));
  }

  extend(addition: object): this {
    return this.with(reshaped("extend", this.own(), addition));
  }
  pick(keys: readonly string[]): this {
    return this.with(reshaped("pick", this.own(), keys));
  }
  omit(keys: readonly string[]): this {
    return this.with(reshaped("omit", this.own(), keys));
  }
  patch(options?: object): this {
    return this.with(reshaped("patch", this.own(), options));
  }
}
