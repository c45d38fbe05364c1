import { readCount } from "../../tree/index.js";
import { withContains, withRest } from "../arrays.js";
import { Schema } from "./schema.js";

export class ArraySchema extends Schema<unknown[]> {
  min(count: number, options?: string | object): this {
    return this.constrained("min", "minItems", readCount, count, options);
  }
  max(count: number, options?: string | object): this {
    return this.constrained("max", "maxItems", readCount, count, options);
  }
  unique(options?: string | object): this {
    return this.constrained("unique", "uniqueItems", () => true, undefined, options);
  }
  contains(schema: unknown, options?: string | object): this {
    return this.with(withContains(this.own(), schema, options));
  }
}

export class TupleSchema extends ArraySchema {
  rest(schema: unknown): this {
    return this.with(withRest(this.own(), schema));
  }
}
