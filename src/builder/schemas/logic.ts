import { withUnevaluated } from "../derive.js";
import { Schema } from "./schema.js";

export class LogicSchema<Output = unknown, Input = Output> extends Schema<Output, Input> {
  unevaluatedProperties(schema: unknown): this {
    return this.with(withUnevaluated(this.own(), schema));
  }
}
