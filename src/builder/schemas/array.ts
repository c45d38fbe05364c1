import { readCount } from "../../tree/index.js";
import { withContains, withRest } from "../arrays.js";
import { constrain } from "../derive.js";
import { Schema } from "./schema.js";

export class ArraySchema extends Schema<unknown[]> {
  min(count: number): this {
    return this.with(constrain(this.own(), { minItems: readCount("min", count) }));
  }
  max(count: number): this {
    return this.with(constrain(this.own(), { maxItems: readCount("max", count) }));
  }
  unique(): this {
    return this.with(constrain(this.own(), { uniqueItems: true }));
  }
  contains(schema: unknown, options?: object): this {
    return this.with(withContains(this.own(), schema, options));
  }
}

export class TupleSchema extends ArraySchema {
  rest(schema: unknown): this {
    return this.with(withRest(this.own(), schema));
  }
}
