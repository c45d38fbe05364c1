import { atLeastOneOf } from "../../rules/at-least-one-of.js";
import { dependentRequired } from "../../rules/dependent-required.js";
import { exactlyOneOf } from "../../rules/exactly-one-of.js";
import { exclusiveGroups } from "../../rules/exclusive-groups.js";
import { ifThen } from "../../rules/if-then.js";
import { requireTogether } from "../../rules/require-together.js";
import { switchOn } from "../../rules/switch-on.js";
import { readCount } from "../../tree/arguments.js";
import { constrain } from "../derive.js";
import type { ObjectDefinition, SchemaNode } from "../../tree/node.js";
import {
  deriveObject,
  matchesClause,
  withExtraSchema,
  withNames,
  withPatterns,
  withRule,
} from "../objects.js";
import { extend, select, setPresence } from "../reshape.js";
import { ArraySchema, TupleSchema } from "./array.js";
import { LogicSchema } from "./logic.js";
import { NumberSchema, StringSchema } from "./scalars.js";
import { Schema, schemaAround } from "./schema.js";

/** Needed where `required` has made a key's schema that no user built. */
function wrap(node: SchemaNode): Schema {
  const { definition } = node;
  if (node.presence !== "required") return new Schema(node);
  if (definition.kind === "string") return new StringSchema(node);
  if (definition.kind === "number" || definition.kind === "integer") return new NumberSchema(node);
  if (definition.kind === "object") return new ObjectSchema(node);
  if (definition.kind !== "array") return new LogicSchema(node);
  return definition.prefix ? new TupleSchema(node) : new ArraySchema(node);
}

export class ObjectSchema extends LogicSchema<Record<string, unknown>> {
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
  additionalProperties(schema: unknown, options?: object): this {
    return this.with(withExtraSchema(this.own(), schema, options));
  }
  patternProperties(schemas: object): this {
    return this.with(withPatterns(this.own(), schemas));
  }
  propertyNames(schema: unknown): this {
    return this.with(withNames(this.own(), schema));
  }
  minProperties(count: number): this {
    return this.with(constrain(this.own(), { minProperties: readCount("minProperties", count) }));
  }
  maxProperties(count: number): this {
    return this.with(constrain(this.own(), { maxProperties: readCount("maxProperties", count) }));
  }

  extend(addition: object): this {
    return this.with(extend(this.own(), addition));
  }
  pick(keys: readonly string[]): this {
    return this.with(select("pick", this.own(), keys));
  }
  omit(keys: readonly string[]): this {
    return this.with(select("omit", this.own(), keys));
  }
  partial(keys?: readonly string[]): this {
    return this.with(setPresence("partial", this.own(), keys));
  }
  required(keys?: readonly string[]): this {
    return this.with(setPresence("required", this.own(), keys));
  }

  requireTogether(keys: unknown, options?: object): this {
    return this.with(withRule(this.own(), requireTogether.read(keys, options)));
  }
  exclusiveGroups(groups: unknown, options?: object): this {
    return this.with(withRule(this.own(), exclusiveGroups.read(groups, options)));
  }
  exactlyOneOf(groups: unknown, options?: object): this {
    return this.with(withRule(this.own(), exactlyOneOf.read(groups, options)));
  }
  atLeastOneOf(groups: unknown, options?: object): this {
    return this.with(withRule(this.own(), atLeastOneOf.read(groups, options)));
  }
  dependentRequired(dependencies: unknown, options?: object): this {
    return this.with(withRule(this.own(), dependentRequired.read(dependencies, options)));
  }
  ifThen(condition: unknown, then: unknown, options?: object): this {
    return this.with(withRule(this.own(), ifThen.read(condition, then, options)));
  }
  switchOn(key: string, cases: unknown, options?: object): this {
    return this.with(withRule(this.own(), switchOn.read(key, cases, options)));
  }

  matches(value: unknown, clause: unknown): boolean {
    return matchesClause(this.own(), value, clause);
  }
}
