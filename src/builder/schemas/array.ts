import { readCount, readMessage } from "../../tree/index.js";
import { withContains, withRest } from "../arrays.js";
import { constrain } from "../derive.js";
import { Schema } from "./schema.js";

export class ArraySchema extends Schema<unknown[]> {
  min(count: number, options?: string | object): this {
    return this.with(
      constrain(this.own(), {
        minItems: readCount("min", count),
        message: readMessage("min", options),
      }),
    );
  }
  max(count: number, options?: string | object): this {
    return this.with(
      constrain(this.own(), {
        maxItems: readCount("max", count),
        message: readMessage("max", options),
      }),
    );
  }
  unique(options?: string | object): this {
    return this.with(
      constrain(this.own(), { uniqueItems: true, message: readMessage("unique", options) }),
    );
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
