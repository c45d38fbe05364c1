import { readCount, type SchemaNode } from "../../tree/index.js";
import { readPrefix, withContains, withRest } from "../arrays.js";
import { define } from "../derive.js";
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

export const arrayOf = (rest: SchemaNode): SchemaNode =>
  define({ kind: "array", rest, contains: [], schemaClass: ArraySchema });

export const tupleOf = (items: unknown): SchemaNode =>
  define({ kind: "array", prefix: readPrefix(items), contains: [], schemaClass: TupleSchema });
