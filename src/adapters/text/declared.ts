// What a schema declares of one value. It is asked of the loaded document, where builders, the
// clauses of rules, raw keywords and hand-written documents all look alike.
import { BOOLEAN, JSON_KINDS, kindOf, kindsByType, NULL, STRING } from "../../engine/core/kinds.js";
import type { Kinds } from "../../engine/core/kinds.js";
import { cached, remembered } from "../../engine/core/memo.js";
import { appliedInPlace, assertionsOf, conjunctsOf, keywordIn } from "../../engine/index.js";
import type { Json, Key, Subschema } from "../../engine/index.js";
import { describeKeyword } from "../../engine/keywords/describe.js";
import {
  evaluates,
  keysOf,
  patternsOf,
  requiredBy,
  schemasOfMember,
  tupleLength,
} from "../../engine/read/members.js";
import { valuesListedBy, typeNames } from "../../engine/read/values.js";
import { kindRangeOf } from "../../reason/index.js";

/** One thing that text may be read as: any value of some kinds, or one listed value. */
export interface Form {
  readonly kinds: Kinds;
  readonly literal?: Json;
}

function ownForms(subschema: Subschema): Form[] {
  const listed = valuesListedBy(subschema, "const") ?? valuesListedBy(subschema, "enum");
  if (listed) return listed.map((literal) => ({ kinds: kindOf(literal), literal }));
  const types = typeNames(subschema);
  if (types.length > 0) return types.map((name) => ({ kinds: kindsByType[name]! }));
  // Left as text, a value would slip past a `minimum` that has no `type` beside it.
  return assertionsOf(subschema).flatMap((keyword) => {
    const { appliesTo } = keywordIn(subschema, keyword);
    return appliesTo ? { kinds: appliesTo } : [];
  });
}

/** Depth first, which is the order in which the branches of unions are written. */
const formsIn = /* @__PURE__ */ remembered((root): Form[] => {
  const reached = new Set<Subschema>();
  const visit = (subschema: Subschema): void => {
    if (reached.has(subschema)) return;
    reached.add(subschema);
    for (const keyword of subschema.keywords) {
      const { inPlace, role } = keywordIn(subschema, keyword);
      if (inPlace && role !== "negation") subschema.children(keyword).forEach(visit);
    }
  };
  visit(root);
  return [...reached].flatMap(ownForms);
});

/** A rule that contradicts the key's own schema, as `s.absent` does, leaves the reading to that. */
const commonKinds = (schemas: readonly Subschema[]): Kinds =>
  schemas.reduce((kinds, schema) => kinds & kindRangeOf(schema).may || kinds, JSON_KINDS);

const isAnyString = ({ kinds, literal }: Form): boolean =>
  kinds === STRING && literal === undefined;

const unique = <Item>(items: readonly Item[]): Item[] => [...new Set(items)];

const isForLeftovers = ({ steps }: Subschema): boolean =>
  !!describeKeyword(`${steps[0]}`).readsEvaluated;

const isCheckbox = (schema: Subschema): boolean =>
  (kindRangeOf(schema).may & ~NULL) === BOOLEAN &&
  appliedInPlace(schema).some((part) => part.keyword("type"));

export class Declared {
  /** The subschemas that the value must pass. */
  readonly certain: readonly Subschema[];
  /** Those that apply only in some branch, or under some condition. */
  readonly possible: readonly Subschema[];
  readonly kinds: Kinds;
  readonly forms: readonly Form[];
  /** The keys that any of the subschemas names. */
  readonly keys: ReadonlySet<string>;
  /** The keys that are required where they are declared. A rule that asks for a key adds none. */
  readonly requiredKeys: ReadonlySet<string>;
  /** How many items have a place of their own. */
  readonly positions: number;
  readonly takesAnyString: boolean;
  /** The other forms. "null" is a name and a word, which a nullable string must be able to hold. */
  readonly specialForms: readonly Form[];
  readonly #namedKinds: Kinds;
  readonly #longestTuple: number;
  readonly #hasPatterns: boolean;
  readonly #catalogue: Catalogue;
  readonly #members = new Map<Key, Declared>();
  #otherMember: Declared | undefined;

  /** Both lists are complete: whatever a subschema brings along is in one of them. */
  constructor(catalogue: Catalogue, certain: readonly Subschema[], possible: readonly Subschema[]) {
    this.#catalogue = catalogue;
    this.certain = certain;
    this.possible = possible;
    this.kinds = commonKinds(certain);
    const all = [...certain, ...possible];
    this.forms = unique(all.flatMap(formsIn)).filter(({ kinds }) => kinds & this.kinds);
    this.keys = new Set(all.flatMap((part) => keysOf(part, "properties")));
    this.requiredKeys = new Set(
      certain.flatMap((part) => requiredBy(part).filter((key) => part.child("properties", key))),
    );
    this.positions = certain.reduce((most, part) => Math.max(most, tupleLength(part)), 0);
    this.takesAnyString = this.forms.some(isAnyString);
    this.specialForms = this.forms.filter(
      (form) => !isAnyString(form) && !(form.kinds === NULL && this.takesAnyString),
    );
    this.#namedKinds = this.forms.reduce((named, { kinds }) => named | kinds, 0);
    this.#hasPatterns = all.some((part) => patternsOf(part).length > 0);
    this.#longestTuple = all.reduce((most, part) => Math.max(most, tupleLength(part)), 0);
  }

  /** Whether one of these kinds is asked for, and not merely let pass. */
  names(kinds: Kinds): boolean {
    return (this.#namedKinds & kinds) !== 0;
  }

  member(key: Key): Declared {
    return this.#members.get(key) ?? this.#newMember(key);
  }

  #newMember(key: Key): Declared {
    // Members that are alike share an entry, so that what is kept does not grow with the input.
    if (typeof key === "number") {
      return cached(this.#members, Math.min(key, this.#longestTuple), () => this.#lookUp(key));
    }
    if (this.keys.has(key)) return cached(this.#members, key, () => this.#lookUp(key));
    return this.#hasPatterns ? this.#lookUp(key) : (this.#otherMember ??= this.#lookUp(key));
  }

  #lookUp(key: Key): Declared {
    const isEvaluatedBy = (parts: readonly Subschema[]): boolean =>
      parts.some((part) => evaluates(part, key));
    const below = (parts: readonly Subschema[]): Subschema[] =>
      parts
        .flatMap((part) => schemasOfMember(part, key))
        .filter((member) => !isForLeftovers(member) || !isEvaluatedBy(this.certain));
    // `contains` is asked of some item, and not of each.
    const isCertain = (member: Subschema): boolean =>
      member.steps[0] !== "contains" && !(isForLeftovers(member) && isEvaluatedBy(this.possible));
    const direct = below(this.certain);
    return this.#catalogue.of(direct.filter(isCertain), [...direct, ...below(this.possible)]);
  }

  /** The same value, once `taken` is known to apply and the rest of `offered` not to. */
  choosing(taken: readonly Subschema[], offered: readonly Subschema[]): Declared {
    const dropped = new Set(offered.flatMap(appliedInPlace));
    return this.#catalogue.exactly(unique([...this.certain, ...taken.flatMap(conjunctsOf)]), [
      ...this.possible.filter((part) => !dropped.has(part)),
      ...taken.flatMap(appliedInPlace),
    ]);
  }

  isCheckbox(key: string): boolean {
    return this.certain.some((part) => {
      const schema = part.child("properties", key);
      return schema && isCheckbox(schema) && requiredBy(part).includes(key);
    });
  }
}

/** Gives one object for the same subschemas, so that a reading can be remembered by it. */
export class Catalogue {
  readonly #numbers = new Map<Subschema, number>();
  readonly #known = new Map<string, Declared>();

  get size(): number {
    return this.#known.size;
  }

  of(certain: readonly Subschema[], possible: readonly Subschema[] = []): Declared {
    return this.exactly(
      unique(certain.flatMap(conjunctsOf)),
      [...certain, ...possible].flatMap(appliedInPlace),
    );
  }

  exactly(certain: readonly Subschema[], others: readonly Subschema[]): Declared {
    const possible = unique([...certain, ...others]).slice(certain.length);
    const numbered = (parts: readonly Subschema[]): number[] =>
      parts.map((part) => cached(this.#numbers, part, () => this.#numbers.size));
    return cached(
      this.#known,
      `${numbered(certain)};${numbered(possible)}`,
      () => new Declared(this, certain, possible),
    );
  }
}
