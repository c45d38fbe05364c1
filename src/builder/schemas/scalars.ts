import type { Json } from "../../engine/index.js";
import { copyJson, readCount, readMessage, readNumber } from "../../tree/index.js";
import { declaredLiterals } from "../../tree/inspect.js";
import { constrain } from "../derive.js";
import { readPattern, withFormat, withMultiple } from "../scalars.js";
import { Schema } from "./schema.js";

export class StringSchema extends Schema<string> {
  min(length: number, options?: string | object): this {
    return this.with(
      constrain(this.own(), {
        minLength: readCount("min", length),
        message: readMessage("min", options),
      }),
    );
  }
  max(length: number, options?: string | object): this {
    return this.with(
      constrain(this.own(), {
        maxLength: readCount("max", length),
        message: readMessage("max", options),
      }),
    );
  }
  pattern(pattern: RegExp | string, options?: string | object): this {
    return this.with(
      constrain(this.own(), {
        pattern: readPattern("pattern", pattern),
        message: readMessage("pattern", options),
      }),
    );
  }
  format(name: string, test?: unknown, options?: unknown): this {
    if (typeof test !== "function" && options === undefined) [test, options] = [undefined, test];
    return this.with(withFormat(this.own(), name, test, readMessage("format", options)));
  }
}

export class NumberSchema extends Schema<number> {
  min(limit: number, options?: string | object): this {
    return this.with(
      constrain(this.own(), {
        minimum: readNumber("min", limit),
        message: readMessage("min", options),
      }),
    );
  }
  max(limit: number, options?: string | object): this {
    return this.with(
      constrain(this.own(), {
        maximum: readNumber("max", limit),
        message: readMessage("max", options),
      }),
    );
  }
  gt(limit: number, options?: string | object): this {
    return this.with(
      constrain(this.own(), {
        exclusiveMinimum: readNumber("gt", limit),
        message: readMessage("gt", options),
      }),
    );
  }
  lt(limit: number, options?: string | object): this {
    return this.with(
      constrain(this.own(), {
        exclusiveMaximum: readNumber("lt", limit),
        message: readMessage("lt", options),
      }),
    );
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
