// Works out types by narrowing: a schema's type is what it leaves of `unknown`. To stop early leaves
// a type wider than it need be and never wrong, which is how recursion and every limit are met.
import type { Subschema } from "../../engine/index.js";
import { failing } from "./failing.js";
import { passing } from "./passing.js";
import { isObjectMember, TypeTable, type Member, type PlainMember, type Type } from "./type.js";
import { Unions } from "./unions.js";

/** The limit of `Infer`. */
const MAX_CASES = 1024;
const MAX_DEPTH = 120;
/** What the first declaration may spend. Later ones get less as the total grows, down to the least. */
const MAX_WORK = 3_000_000;
const LEAST_WORK = 50_000;

/** `undefined` marks a result that is being worked out. */
type Results = Map<Subschema, Map<Type, Type | undefined>>;

const countObjects = ({ members }: Type): number => members.filter(isObjectMember).length;

export class Narrower {
  readonly types = new TypeTable();
  readonly unions = new Unions(this.types, (target) =>
    this.#passing.get(target)?.get(this.types.unknown),
  );
  /** The subschemas whose types were left wide at a limit. */
  readonly leftWide = new Set<Subschema>();
  readonly #passing: Results = new Map();
  readonly #failing: Results = new Map();
  readonly #isRefined: (subschema: Subschema) => boolean;
  #depth = 0;
  #workLimit = 0;

  constructor(isRefined: (subschema: Subschema) => boolean) {
    this.#isRefined = isRefined;
  }

  /** The type of a declaration. */
  typeOf(subschema: Subschema): Type {
    const { work, unknown } = this.types;
    this.#workLimit = work + Math.max(LEAST_WORK, MAX_WORK - work / 4);
    return this.narrow(unknown, subschema);
  }

  narrow(type: Type, subschema: Subschema): Type {
    if (subschema.schema === false) return this.types.never;
    return this.#once(this.#passing, passing, type, subschema) ?? type;
  }

  exclude(type: Type, subschema: Subschema): Type {
    if (subschema.schema === false || this.#isRefined(subschema)) return type;
    return this.#once(this.#failing, failing, type, subschema) ?? type;
  }

  /** `narrow` for the target of a reference, which keeps its name where the type adds nothing. */
  refer(type: Type, target: Subschema): Type {
    const { types } = this;
    const named = types.of([types.named(target)]);
    if (typeof target.schema === "boolean") return this.narrow(type, target);
    if (type === types.unknown || type === named) return named;
    if (!type.members.every((member) => types.everyKind.includes(member as PlainMember))) {
      return this.narrow(type, target);
    }
    const whole = this.#resolve(target);
    return !whole || this.unions.covers(type, whole) || this.narrow(type, target) === whole
      ? named
      : this.narrow(type, target);
  }

  /** Replaces each member, looking inside names and `unknown`. A name stays if nothing in it changes. */
  each(type: Type, change: (member: PlainMember) => readonly Member[]): Type {
    const seen = new Map<Type, Type>();
    const within = (outer: Type): Type => {
      if (seen.has(outer)) return seen.get(outer)!;
      const members = outer.members.flatMap((member) => {
        if (member.kind === "unknown") return this.types.everyKind.flatMap(change);
        if (member.kind !== "named") return change(member);
        const whole = this.#depth < MAX_DEPTH ? this.#resolve(member.subschema) : undefined;
        this.#depth++;
        const changed = whole && within(whole);
        this.#depth--;
        return changed === whole ? [member] : changed!.members;
      });
      const isSame =
        members.length === outer.members.length &&
        members.every((member, index) => member === outer.members[index]);
      const result = isSame ? outer : this.unions.of(members);
      seen.set(outer, result);
      return result;
    };
    return within(type);
  }

  /** Divides each member into cases. Past the limit, each is put together again as one. */
  divide(type: Type, subschema: Subschema, split: (one: Type) => Type): Type {
    const { types, unions } = this;
    const parts: Type[] = [];
    for (const member of type.members) {
      if (this.#isSpent(type)) {
        this.leaveWide(subschema);
        return type;
      }
      parts.push(split(types.of([member])));
    }
    const cases = unions.of(parts.flatMap(({ members }) => members));
    if (countObjects(cases) <= MAX_CASES || countObjects(type) === 0) return cases;
    this.leaveWide(subschema);
    return unions.of(parts.flatMap((part) => unions.flatten(part).members));
  }

  leaveWide(subschema: Subschema): void {
    this.leftWide.add(subschema);
  }

  /** Each subschema is applied to `unknown` once at most, so that is always affordable. */
  #isSpent(type: Type): boolean {
    return this.types.work > this.#workLimit && type !== this.types.unknown;
  }

  #resolve(target: Subschema): Type | undefined {
    return this.#once(this.#passing, passing, this.types.unknown, target);
  }

  #once(
    results: Results,
    apply: typeof passing,
    type: Type,
    subschema: Subschema,
  ): Type | undefined {
    if (type === this.types.never) return type;
    const known = results.get(subschema) ?? new Map<Type, Type | undefined>();
    if (known.has(type)) return known.get(type);
    if (this.#depth >= MAX_DEPTH || this.#isSpent(type)) {
      this.leaveWide(subschema);
      return undefined;
    }
    results.set(subschema, known.set(type, undefined));
    this.types.work += 10;
    this.#depth++;
    const result = apply(this, type, subschema);
    this.#depth--;
    known.set(type, result);
    return result;
  }
}
