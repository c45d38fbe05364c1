import type { Json } from "../../engine/index.js";
import { copyJson, declaredLiterals, readCount, readNumber } from "../../tree/index.js";
import { constrain } from "../derive.js";
import { readPattern, withFormat, withMultiple } from "../scalars.js";
import { Schema } from "./schema.js";

export class StringSchema extends Schema<string> {
  min(length: number): this {
    return this.with(constrain(this.own(), { minLength: readCount("min", length) }));
  }
  max(length: number): this {
    return this.with(constrain(this.own(), { maxLength: readCount("max", length) }));
  }
  pattern(pattern: RegExp | string): this {
    return this.with(constrain(this.own(), { pattern: readPattern("pattern", pattern) }));
  }
  format(name: string, test?: (text: string) => boolean): this {
    return this.with(withFormat(this.own(), name, test));
  }
}

export class NumberSchema extends Schema<number> {
  min(limit: number): this {
    return this.with(constrain(this.own(), { minimum: readNumber("min", limit) }));
  }
  max(limit: number): this {
    return this.with(constrain(this.own(), { maximum: readNumber("max", limit) }));
  }
  gt(limit: number): this {
    return this.with(constrain(this.own(), { exclusiveMinimum: readNumber("gt", limit) }));
  }
  lt(limit: number): this {
    return this.with(constrain(this.own(), { exclusiveMaximum: readNumber("lt", limit) }));
  }
  multipleOf(factor: number): this {
    return this.with(withMultiple(this.own(), factor));
  }
}

export class EnumSchema extends Schema {
  get options(): Json {
    return copyJson("options", declaredLiterals(this["~node"].definition));
  }
}
