// Unions, kept short: no member that another covers, and no two that differ in one key alone.
import type { Subschema } from "../../engine/index.js";
import { isObjectMember, itemOf, propertyOf } from "./type.js";
import type { ArrayMember, Member, ObjectMember, Property, Type, TypeTable } from "./type.js";

/** Members are compared in pairs, so a longer union is left as it is. */
const MAX_SIMPLIFIED = 128;
const MAX_COMPARED_DEPTH = 50;

export class Unions {
  readonly #types: TypeTable;
  readonly #knownType: (subschema: Subschema) => Type | undefined;
  readonly #covered = new Map<string, boolean>();
  #depth = 0;

  /** `knownType` gives what a name stands for, if that has been worked out. */
  constructor(types: TypeTable, knownType: (subschema: Subschema) => Type | undefined) {
    this.#types = types;
    this.#knownType = knownType;
  }

  of(...parts: readonly (readonly Member[])[]): Type {
    const types = this.#types;
    const all = new Set(parts.flat());
    if (all.has(types.unknown.members[0]!)) return types.unknown;
    const isCovered = (member: Member): boolean =>
      member.kind === "literal" &&
      ((typeof member.value === "string" && all.has(types.string)) ||
        (typeof member.value === "number" && all.has(types.number)));
    const members = [...all].filter((member) => !isCovered(member));
    const structures = members.filter(({ kind }) => kind === "object" || kind === "array");
    const isSimplified = structures.length > 1 && structures.length <= MAX_SIMPLIFIED;
    const kept = isSimplified ? this.#simplify(members) : members;
    const isEverything =
      kept.length === types.everyKind.length &&
      types.everyKind.every((kind) => kept.includes(kind));
    return isEverything ? types.unknown : types.of(kept);
  }

  /** One object that covers all of the type's objects, in place of them. */
  flatten({ members }: Type): Type {
    const objects = members.filter(isObjectMember);
    if (objects.length < 2) return this.#types.of(members);
    const keys = new Set(objects.flatMap(({ properties }) => [...properties.keys()]));
    const properties = new Map(
      Array.from(keys, (key) => [key, this.#either(objects.map((each) => propertyOf(each, key)))]),
    );
    const rest = this.of(objects.flatMap((object) => object.rest.members));
    const indexed = objects.some((object) => object.indexed);
    const others = members.filter((member) => !isObjectMember(member));
    return this.of(this.#types.object({ properties, rest, indexed }), others);
  }

  #either(properties: readonly Property[]): Property {
    return {
      key: properties[0]!.key,
      type: this.of(
        [...new Set(properties.map(({ type }) => type))].flatMap((type) => type.members),
      ),
      required: properties.every(({ required }) => required),
      comment: properties.find(({ comment }) => comment)?.comment,
    };
  }

  #simplify(members: readonly Member[]): Member[] {
    const kept: (Member | undefined)[] = [];
    for (let member of members) {
      let place = kept.length;
      const isStructure = member.kind === "object" || member.kind === "array";
      for (let index = 0; isStructure && index < kept.length; index++) {
        const other = kept[index];
        const both = other?.kind === member.kind ? this.#merge(other, member) : undefined;
        if (!both) continue;
        kept[index] = undefined;
        place = Math.min(place, index);
        // A member that has grown may now take in one that was passed over.
        if (both !== member) index = -1;
        member = both;
      }
      kept[place] = member;
    }
    return kept.filter((member) => member !== undefined);
  }

  /** A member that holds just what the two hold, if there is one. */
  #merge(first: Member, second: Member): Member | undefined {
    if (this.#memberCovers(first, second)) return first;
    if (this.#memberCovers(second, first)) return second;
    if (!isObjectMember(first) || !isObjectMember(second)) return undefined;
    if (first.rest !== second.rest || first.indexed !== second.indexed) return undefined;
    if (first.properties.size !== second.properties.size) return undefined;
    let differing: Property[] | undefined;
    for (const [key, one] of first.properties) {
      this.#types.work++;
      const other = second.properties.get(key);
      if (other?.type === one.type && other.required === one.required) continue;
      if (!other || differing) return undefined;
      differing = [one, other];
    }
    return differing && this.#types.withProperties(first, [this.#either(differing)])[0];
  }

  /** True only where that is certain. */
  covers(wide: Type, narrow: Type): boolean {
    if (wide === narrow || wide === this.#types.unknown || narrow === this.#types.never)
      return true;
    const pair = `${wide.id} ${narrow.id}`;
    if (!this.#covered.has(pair) && this.#depth < MAX_COMPARED_DEPTH) {
      // A comparison that leads back to itself finds this answer.
      this.#covered.set(pair, false);
      this.#depth++;
      const listed = new Set(wide.members);
      const isCovered = (member: Member): boolean => {
        if (listed.has(member)) return true;
        const known = member.kind === "named" && this.#knownType(member.subschema);
        if (known) return this.covers(wide, known);
        return wide.members.some((other) => this.#memberCovers(other, member));
      };
      this.#covered.set(pair, narrow.members.every(isCovered));
      this.#depth--;
    }
    return this.#covered.get(pair) ?? false;
  }

  #memberCovers(wide: Member, narrow: Member): boolean {
    this.#types.work++;
    if (wide === narrow) return true;
    if (wide.kind === "named") {
      const known = this.#knownType(wide.subschema);
      return !!known && this.covers(known, this.#types.of([narrow]));
    }
    if (narrow.kind === "literal")
      return typeof narrow.value === wide.kind && narrow.value !== null;
    if (wide.kind === "array" && narrow.kind === "array") return this.#arrayCovers(wide, narrow);
    return isObjectMember(wide) && isObjectMember(narrow) && this.#objectCovers(wide, narrow);
  }

  #arrayCovers(wide: ArrayMember, narrow: ArrayMember): boolean {
    const places = [...wide.prefix, ...narrow.prefix, wide.rest];
    return (
      wide.min <= narrow.min &&
      places.every((_, index) => this.covers(itemOf(wide, index), itemOf(narrow, index)))
    );
  }

  #objectCovers(wide: ObjectMember, narrow: ObjectMember): boolean {
    for (const [key, property] of wide.properties) {
      this.#types.work++;
      const other = propertyOf(narrow, key);
      if (property.required && !other.required) return false;
      if (!this.covers(property.type, other.type)) return false;
    }
    // To lose a declared key would make it an excess property in a literal.
    for (const [key, { type }] of narrow.properties) {
      if (!wide.properties.has(key) && type !== this.#types.never) return false;
    }
    return (wide.indexed || !narrow.indexed) && this.covers(wide.rest, narrow.rest);
  }
}
