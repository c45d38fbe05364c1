import type { Json } from "../../engine/index.js";
import { copyJson, readCount, readMessage, readNumber } from "../../tree/arguments.js";
import { declaredLiterals } from "../../tree/index.js";
import { readPattern, withFormat, withMultiple } from "../scalars.js";
import { Schema } from "./schema.js";

export class StringSchema extends Schema<string> {
  min(length: number, options?: string | object): this {
    return this.constrained("min", "minLength", readCount, length, options);
  }
  max(length: number, options?: string | object): this {
    return this.constrained("max", "maxLength", readCount, length, options);
  }
  pattern(pattern: RegExp | string, options?: string | object): this {
    return this.constrained("pattern", "pattern", readPattern, pattern, options);
  }
  format(name: string, test?: unknown, options?: unknown): this {
    if (typeof test !== "function" && options === undefined) [test, options] = [undefined, test];
    return this.with(withFormat(this.own(), name, test, readMessage("format", options)));
  }
}

export class NumberSchema extends Schema<number> {
  min(limit: number, options?: string | object): this {
    return this.constrained("min", "minimum", readNumber, limit, options);
  }
  max(limit: number, options?: string | object): this {
    return this.constrained("max", "maximum", readNumber, limit, options);
  }
  gt(limit: number, options?: string | object): this {
    return this.constrained("gt", "exclusiveMinimum", readNumber, limit, options);
  }
  lt(limit: number, options?: string | object): this {
    return this.constrained("lt", "exclusiveMaximum", readNumber, limit, options);
  }
  multipleOf(factor: number, options?: string | object): this {
    return this.with(withMultiple(this.own(), factor, readMessage("multipleOf", options)));
  }
}

export class EnumSchema extends Schema {
  get options(): Json {
    return copyJson("options", declaredLiterals(this["~node"].definition));
  }
}
