import { readRule, ruleKinds, type RuleCode } from "../../rules/index.js";
import { readCount, type ObjectDefinition, type SchemaNode } from "../../tree/index.js";
import {
  deriveObject,
  matchesClause,
  withBlanks,
  withExtraSchema,
  withNames,
  withPatterns,
  withRule,
} from "../objects.js";
import { compared } from "../refinements.js";
import { setPresence } from "../reshape.js";
import { ArraySchema, TupleSchema } from "./array.js";
import { LogicSchema } from "./logic.js";
import { EnumSchema, NumberSchema, StringSchema } from "./scalars.js";
import { Schema, schemaAround } from "./schema.js";

/** Needed where `required` has made a key's schema that no user built. */
function wrap(node: SchemaNode): Schema {
  const { definition } = node;
  if (node.presence !== "required") return new Schema(node);
  if (definition.kind === "string") return new StringSchema(node);
  if (definition.kind === "number" || definition.kind === "integer") return new NumberSchema(node);
  if (definition.kind === "object") return new ObjectSchema(node);
  if (["enum", "boolean", "null"].includes(definition.kind)) return new EnumSchema(node);
  if (definition.kind !== "array") return new LogicSchema(node);
  return definition.prefix ? new TupleSchema(node) : new ArraySchema(node);
}

/** A class with a method for each rule. */
const withRuleMethods = (): typeof LogicSchema =>
  class RuledSchema<Output, Input> extends LogicSchema<Output, Input> {
    static {
      for (const code of Object.keys(ruleKinds) as RuleCode[]) {
        function value(this: RuledSchema<unknown, unknown>, ...given: unknown[]): Schema {
          return this.with(withRule(this.own(), readRule(code, given)));
        }
        Object.defineProperty(this.prototype, code, { value, writable: true, configurable: true });
      }
    }
  };

const RuledSchema = /* @__PURE__ */ withRuleMethods();

export class ObjectSchema extends RuledSchema<Record<string, unknown>> {
  #shape: Readonly<Record<string, Schema>> | undefined;

  get shape(): Readonly<Record<string, Schema>> {
    const { shape } = this.own<ObjectDefinition>().definition;
    return (this.#shape ??= Object.freeze(
      Object.fromEntries(
        Array.from(shape, ([key, node]) => [key, schemaAround(node) ?? wrap(node)]),
      ),
    ));
  }

  strict(): this {
    return this.with(deriveObject(this.own(), { extra: "strict" }));
  }
  strip(): this {
    return this.with(deriveObject(this.own(), { extra: "strip" }));
  }
  absentWhen(values: readonly unknown[]): this {
    return this.with(withBlanks(this.own(), values));
  }
  additionalProperties(schema: unknown, options?: object): this {
    return this.with(withExtraSchema(this.own(), schema, options));
  }
  patternProperties(schemas: object): this {
    return this.with(withPatterns(this.own(), schemas));
  }
  propertyNames(schema: unknown): this {
    return this.with(withNames(this.own(), schema));
  }
  minProperties(count: number, options?: string | object): this {
    return this.constrained("minProperties", "minProperties", readCount, count, options);
  }
  maxProperties(count: number, options?: string | object): this {
    return this.constrained("maxProperties", "maxProperties", readCount, count, options);
  }

  compare(...given: unknown[]): this {
    return this.with(compared(this.own(), given));
  }

  partial(keys?: readonly string[]): this {
    return this.with(setPresence("partial", this.own(), keys));
  }
  required(keys?: readonly string[]): this {
    return this.with(setPresence("required", this.own(), keys));
  }

  matches(value: unknown, clause: unknown): boolean {
    return matchesClause(this.own(), value, clause);
  }
}
