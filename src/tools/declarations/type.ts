// TypeScript's view of JSON values. Equal types are one object, so `===` compares them.
import { cached, type JsonScalar, type Subschema } from "../../engine/index.js";

interface Interned {
  readonly id: number;
}

/** A key that must be absent is optional, and its type is `never`. */
export interface Property {
  readonly key: string;
  readonly type: Type;
  readonly required: boolean;
  readonly comment?: string | undefined;
}

export interface ObjectParts {
  readonly properties: ReadonlyMap<string, Property>;
  /** What any other key holds. */
  readonly rest: Type;
  /** The schema speaks of other keys, so the type shows them. */
  readonly indexed: boolean;
}

export interface ArrayParts {
  readonly prefix: readonly Type[];
  /** How many items of the prefix must be there. */
  readonly min: number;
  readonly rest: Type;
}

export type ObjectMember = Interned & ObjectParts & { readonly kind: "object" };
export type ArrayMember = Interned & ArrayParts & { readonly kind: "array" };

export type PlainMember =
  | ObjectMember
  | ArrayMember
  | (Interned & { readonly kind: "string" | "number" })
  | (Interned & { readonly kind: "literal"; readonly value: JsonScalar });

export type Member =
  | PlainMember
  | (Interned & { readonly kind: "unknown" })
  /** The target of a reference, which is worked out only when it is needed. */
  | (Interned & { readonly kind: "named"; readonly subschema: Subschema });

/** A union. */
export interface Type extends Interned {
  readonly members: readonly Member[];
}

export const isObjectMember = (member: Member): member is ObjectMember => member.kind === "object";

export const propertyOf = (object: ObjectParts, key: string): Property =>
  object.properties.get(key) ?? { key, type: object.rest, required: false };

export const itemOf = (array: ArrayParts, index: number): Type => array.prefix[index] ?? array.rest;

/** Makes the types of one set of declarations. */
export class TypeTable {
  /** The cost of all that has been made and compared, roughly in properties. */
  work = 0;
  readonly #interned = new Map<string, Interned>();
  readonly #ids = new Map<unknown, number>();
  readonly #propertyIds = new WeakMap<Property, number>();

  readonly never = this.of([]);
  readonly unknown = this.of([this.#intern("unknown", { kind: "unknown" as const })]);
  readonly string = this.#intern("string", { kind: "string" as const });
  readonly number = this.#intern("number", { kind: "number" as const });
  /** `unknown`, taken apart. */
  readonly everyKind: readonly PlainMember[] = [
    this.string,
    this.number,
    this.literal(true),
    this.literal(false),
    ...this.array({ prefix: [], min: 0, rest: this.unknown }),
    ...this.object({ properties: new Map(), rest: this.unknown, indexed: false }),
    this.literal(null),
  ];

  #intern<Parts extends object>(key: string, parts: Parts): Parts & Interned {
    return cached(this.#interned, key, () => ({ ...parts, id: this.#interned.size })) as Parts &
      Interned;
  }

  #idOf(value: unknown): number {
    return cached(this.#ids, value, () => this.#ids.size);
  }

  /** The same number for properties that would be written alike. */
  propertyId(property: Property): number {
    const { key, type, required, comment } = property;
    return cached(this.#propertyIds, property, () =>
      this.#idOf(`${type.id} ${required} ${this.#idOf(comment)} ${key}`),
    );
  }

  /** Exactly these members: see `Unions` for a union that is simplified. */
  of(members: readonly Member[]): Type {
    this.work += members.length;
    return this.#intern(`|${members.map(({ id }) => id).join()}`, { members });
  }

  literal(value: JsonScalar): PlainMember {
    return this.#intern(`=${JSON.stringify(value)}`, { kind: "literal" as const, value });
  }

  named(subschema: Subschema): Member {
    return this.#intern(`#${this.#idOf(subschema)}`, { kind: "named" as const, subschema });
  }

  /** None, if a required key can hold nothing. */
  object({ properties, rest, indexed }: ObjectParts): ObjectMember[] {
    this.work += properties.size;
    const all = [...properties.values()];
    if (all.some(({ type, required }) => required && type === this.never)) return [];
    const key = `{${all.map((property) => this.propertyId(property)).join()} ${rest.id} ${indexed}`;
    return [this.#intern(key, { kind: "object" as const, properties, rest, indexed })];
  }

  withProperties(object: ObjectParts, changed: readonly Property[]): ObjectMember[] {
    const properties = new Map(object.properties);
    for (const property of changed) properties.set(property.key, property);
    return this.object({ ...object, properties });
  }

  /** The array ends before an item that can hold nothing. None, if that item is required. */
  array(parts: ArrayParts): ArrayMember[] {
    const { min } = parts;
    const end = parts.prefix.indexOf(this.never);
    const prefix = end < 0 ? parts.prefix : parts.prefix.slice(0, end);
    const rest = end < 0 ? parts.rest : this.never;
    if (min > prefix.length) return [];
    const key = `[${prefix.map(({ id }) => id).join()} ${min} ${rest.id}`;
    return [this.#intern(key, { kind: "array" as const, prefix, min, rest })];
  }
}
