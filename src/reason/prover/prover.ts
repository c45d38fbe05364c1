// Reads subschemas as formulas. Every JSON value gives an assignment under which each formula has
// the engine's verdict, so "no assignment" proves "no value". The converse does not hold.
import {
  appliedInPlace,
  appliesToMembers,
  assertionsOf,
  cached,
  subschemasUnder,
  declares,
  dependenciesOf,
  evaluates,
  evaluatorsOf,
  holdingOf,
  isConjunction,
  isDependency,
  isUnion,
  keysOf,
  kindsJudgedBy,
  loadEmitted,
  OBJECT,
  rejectsAll,
  requiredBy,
  resolved,
  saysNothing,
  schemasAt,
} from "../../engine/index.js";
import type { Comparison, Json, Subschema, Validator } from "../../engine/index.js";
import { boundOf, valuesListedBy, listsValues, typeKinds } from "../../engine/read/values.js";
import { Circuit, FALSE, TRUE, type Formula } from "./circuit.js";
import { onItems, provenItems } from "./items.js";
import type { Numbering } from "./numbering.js";
import { Ordering } from "./ordering.js";
import { testedKeys } from "./tested-keys.js";
import { constant, ValueFacts } from "./value-facts.js";

/** Deeper or later than this, what a key's subschemas say stays unopened. */
const MAX_DEPTH = 4;
const MAX_SIZE = 10_000;

export interface ProverOptions {
  /**
   * For a caller that asks about keys and items itself, and confirms by the engine: their tests are
   * opened only if they hold no more keys or items, and a format that is not asserted always passes.
   */
  readonly isShallow?: boolean;
}

const isFlat = (subschema: Subschema): boolean =>
  appliedInPlace(subschema).every((part) => !part.keywords.some(appliesToMembers));

/** Ask it for formulas, and then whether they can hold together, with `solve`. */
export class Prover extends Circuit {
  readonly root = new ValueFacts(this);
  readonly validator: Validator;
  /** For each fact that is not looked into, a keyword that it stands for. */
  readonly sources = new Map<
    Formula,
    { readonly subschema: Subschema; readonly keyword: string }
  >();
  /** The comparisons between the root's keys, by the formula of each. */
  readonly comparisons = new Map<Formula, Comparison>();
  /** For the fact of an `unevaluatedProperties`, when each pattern takes keys from it. If shallow. */
  readonly evaluatedPatterns = new Map<Formula, ReadonlyMap<string, Formula>>();
  readonly #numbering: Numbering;
  readonly #isShallow: boolean;
  readonly #formulas = new Map<ValueFacts, Map<Subschema, Map<string, Formula>>>();
  readonly #orderings = new Map<ValueFacts, Map<Comparison["format"], Ordering>>();

  /** The subschemas all speak of one value, the root. */
  constructor(
    validator: Validator,
    numbering: Numbering,
    subschemas: readonly Subschema[],
    { isShallow = false }: ProverOptions = {},
  ) {
    super();
    this.#isShallow = isShallow;
    this.validator = validator;
    this.#numbering = numbering;
    for (const subschema of subschemas) this.holds(subschema);
    const allFacts = [this.root];
    for (const facts of allFacts) {
      // A lone subschema can clash with nothing but itself, and is judged in its own place.
      const isWorthOpening = facts.tests.size > 1 || facts.isLookedInto;
      if (isWorthOpening && facts.depth <= MAX_DEPTH && this.size < MAX_SIZE) {
        for (const test of facts.tests.values()) {
          if (isShallow && !isFlat(test.subschema)) continue;
          test.meaning = this.holds(test.subschema, facts);
          this.assert(-test.formula, test.meaning);
          this.assert(test.formula, -test.meaning);
        }
      }
      if (!isShallow)
        allFacts.push(
          ...provenItems(this, facts, (subschema, item) => this.#test(subschema, item)),
        );
      facts.close();
      for (const member of facts.members.values()) allFacts.push(member);
    }
    for (const byFormat of this.#orderings.values()) byFormat.forEach((each) => each.close());
  }

  get isObject(): Formula {
    return this.root.is(OBJECT);
  }

  /** Whether it is proved that the formula holds wherever all of `given` do. */
  proves(given: readonly Formula[], formula: Formula): boolean {
    return formula === TRUE || !this.solve([...given, -formula]);
  }

  has(key: string): Formula {
    return this.root.member(key).present;
  }

  holds(subschema: Subschema | undefined, facts = this.root): Formula {
    if (!subschema || subschema.schema === false) return constant(!subschema);
    return this.#once(facts, subschema, "", () =>
      this.all([
        ...assertionsOf(subschema).map((keyword) => this.keyword(subschema, keyword, facts)),
        ...(subschema.refinements ?? []).map(({ comparison }, index) =>
          comparison ? this.compares(comparison, facts) : this.#refines(subschema, index, facts),
        ),
      ]),
    );
  }

  compares(comparison: Comparison, facts = this.root): Formula {
    const { format } = comparison;
    const byFormat = cached(this.#orderings, facts, () => new Map<typeof format, Ordering>());
    const ordering = cached(byFormat, format, () => new Ordering(this, format));
    const formula = ordering.holds(comparison, facts);
    if (facts === this.root) this.comparisons.set(formula, comparison);
    return this.implies(facts.is(OBJECT), formula);
  }

  #refines(subschema: Subschema, index: number, facts: ValueFacts): Formula {
    const fact = facts.opaque(`refine ${this.#numbering.ofRefinement(subschema, index)}`);
    if (this.#isShallow) this.sources.set(fact, { subschema, keyword: "refine" });
    return fact;
  }

  /** `if` stands for its `then` and `else` as well. */
  keyword(subschema: Subschema, keyword: string, facts = this.root): Formula {
    return this.#once(facts, subschema, keyword, () => this.#translate(subschema, keyword, facts));
  }

  requires(key: string, facts = this.root): Formula {
    return this.implies(facts.is(OBJECT), facts.member(key).present);
  }

  property(subschema: Subschema, key: string, facts = this.root): Formula {
    const valid = this.#test(subschema.child("properties", key)!, facts.member(key));
    return this.#whenPresent(key, valid, facts);
  }

  #once(facts: ValueFacts, subschema: Subschema, name: string, make: () => Formula): Formula {
    const ofValue = cached(this.#formulas, facts, () => new Map());
    return cached(
      cached(ofValue, subschema, () => new Map()),
      name,
      make,
    );
  }

  #whenPresent(key: string, consequence: Formula, facts: ValueFacts): Formula {
    return -this.all([facts.is(OBJECT), facts.member(key).present, -consequence]);
  }

  #test(given: Subschema, member: ValueFacts): Formula {
    if (rejectsAll(given) || saysNothing(given)) return constant(!rejectsAll(given));
    const subschema = resolved(given);
    const number = this.#numbering.ofSchema(subschema);
    return cached(member.tests, number, () => ({ subschema, formula: this.variable() })).formula;
  }

  #translate(subschema: Subschema, keyword: string, facts: ValueFacts): Formula {
    const holds = (child: Subschema | undefined): Formula => this.holds(child, facts);
    const branches = (): Formula[] => subschema.children(keyword).map(holds);
    const requiresAll = (keys: readonly string[]): Formula =>
      this.all(keys.map((key) => this.requires(key, facts)));
    if (isConjunction(keyword)) return this.all(branches());
    if (isDependency(keyword)) {
      return this.all(
        dependenciesOf(subschema, keyword).map(([key, needs]) => {
          facts.member(key);
          const isMet = Array.isArray(needs) ? requiresAll(needs) : holds(needs);
          return this.#whenPresent(key, isMet, facts);
        }),
      );
    }
    switch (keyword) {
      case "anyOf":
        return this.any(branches());
      case "oneOf":
        return this.exactlyOne(branches());
      case "not":
        return -holds(subschema.child("not"));
      case "if": {
        const condition = subschema.child("if")!;
        const outcomes = [
          holds(condition),
          holds(subschema.child("then")),
          holds(subschema.child("else")),
        ] as const;
        for (const { path } of testedKeys(condition)) {
          path.slice(0, -1).reduce((above, key) => above.member(key), facts).isLookedInto = true;
        }
        return this.choose(...outcomes);
      }
      case "required":
        return requiresAll(requiredBy(subschema));
      case "properties":
        return this.all(
          keysOf(subschema, keyword).map((key) => this.property(subschema, key, facts)),
        );
      default:
        return kindsJudgedBy(keyword) === OBJECT && holdingOf(keyword)
          ? this.#onEveryKey(subschema, keyword, facts)
          : this.#onValue(subschema, keyword, facts);
    }
  }

  #onEveryKey(subschema: Subschema, keyword: string, facts: ValueFacts): Formula {
    const children = subschema.children(keyword);
    if (children.every(saysNothing)) return TRUE;
    const child = children[0]!;
    const ofKey = (key: string, member: ValueFacts): Formula => {
      if (keyword === "propertyNames") return constant(this.validator.at(child).test(key));
      if (keyword === "patternProperties") {
        return this.all(schemasAt(subschema, keyword, key).map((each) => this.#test(each, member)));
      }
      const isCovered =
        keyword === "additionalProperties"
          ? constant(declares(subschema, key))
          : this.#evaluates(subschema, `key ${key}`, (part) => evaluates(part, key), facts);
      return isCovered === TRUE ? TRUE : this.any([isCovered, this.#test(child, member)]);
    };
    const isShut =
      keyword === "additionalProperties" &&
      rejectsAll(child) &&
      keysOf(subschema, "patternProperties").length === 0;
    const fact = isShut ? FALSE : this.#unopened(subschema, keyword, facts);
    const isParted = this.#isShallow && keyword === "unevaluatedProperties";
    const ofOthers = isParted ? this.#ofUnevaluated(subschema, fact, facts) : fact;
    const name = this.#isShallow ? `${keyword} ${this.#numbering.ofSchema(subschema)}` : undefined;
    return facts.everyKey(ofKey, ofOthers, name);
  }

  /** What `unevaluatedProperties` asks of the keys that nothing names, given the fact that it holds. */
  #ofUnevaluated(subschema: Subschema, fact: Formula, facts: ValueFacts): Formula {
    const sources = evaluatorsOf(subschema).flatMap((part) => keysOf(part, "patternProperties"));
    const patterns = sources.map((source): [string, Formula] => {
      const takes = (part: Subschema): unknown => part.child("patternProperties", source);
      return [source, this.#evaluates(subschema, `pattern ${source}`, takes, facts)];
    });
    this.evaluatedPatterns.set(fact, new Map(patterns));
    const takesAll = (part: Subschema): unknown => part.child("additionalProperties");
    return this.any([this.#evaluates(subschema, "all", takesAll, facts), fact]);
  }

  /**
   * That a subschema which holds has evaluated some keys, leaving aside its `unevaluatedProperties`.
   * `takes` says whether the keywords of one subschema do.
   */
  #evaluates(
    subschema: Subschema,
    name: string,
    takes: (part: Subschema) => unknown,
    facts: ValueFacts,
  ): Formula {
    if (takes(subschema)) return TRUE;
    const applies = (keyword: string, trigger: unknown, child: Subschema): Formula => {
      if (keyword === "not") return FALSE;
      if (keyword === "if" || isUnion(keyword)) return this.holds(child, facts);
      if (isDependency(keyword)) return facts.member(trigger as string).present;
      if (isConjunction(keyword)) return TRUE;
      const condition = subschema.child("if");
      return condition ? this.holds(condition, facts) * (keyword === "then" ? 1 : -1) : FALSE;
    };
    return this.#once(facts, subschema, `evaluates ${name}`, () =>
      this.any(
        subschemasUnder(subschema).map(({ keyword, key: trigger, subschema: child, inPlace }) => {
          const isApplied = inPlace ? applies(keyword, trigger, child) : FALSE;
          if (isApplied === FALSE || child.child("unevaluatedProperties")) return isApplied;
          return this.all([isApplied, this.#evaluates(child, name, takes, facts)]);
        }),
      ),
    );
  }

  /** Keywords on items and on keys read their neighbours, so the whole subschema names the fact. */
  #unopened(subschema: Subschema, keyword: string, facts: ValueFacts): Formula {
    const standsAlone = keyword === "items" && !subschema.keyword("prefixItems");
    const numbering = this.#numbering;
    const fact = facts.opaque(
      standsAlone
        ? numbering.ofKeyword(subschema, keyword)
        : `${keyword} ${numbering.ofSchema(subschema)}`,
    );
    this.sources.set(fact, { subschema, keyword });
    return fact;
  }

  #onValue(subschema: Subschema, keyword: string, facts: ValueFacts): Formula {
    if (keyword === "type") {
      if (typeKinds(subschema) !== OBJECT) facts.expectsNonObject = true;
      return facts.is(typeKinds(subschema));
    }
    if (listsValues(keyword))
      return this.any(valuesListedBy(subschema, keyword)!.map((value) => facts.equals(value)));
    const isIdle = appliesToMembers(keyword)
      ? subschema.children(keyword).every(saysNothing)
      : keyword === "uniqueItems" && !subschema.keyword(keyword);
    if (isIdle) return TRUE;
    const kind = kindsJudgedBy(keyword);
    if (kind !== OBJECT) facts.expectsNonObject = true;
    if (holdingOf(keyword)) {
      return this.implies(
        facts.is(kind),
        onItems(subschema, keyword, facts, this.#unopened(subschema, keyword, facts)),
      );
    }
    const fact = this.#factOf(subschema, keyword, facts);
    return this.implies(facts.is(kind), fact);
  }

  /** That a value of the keyword's own kind passes it. */
  #factOf(subschema: Subschema, keyword: string, facts: ValueFacts): Formula {
    const bound = boundOf(subschema, keyword);
    if (bound) {
      const { limit, isLower, isExclusive } = bound;
      const reaches = facts.reaches(kindsJudgedBy(keyword), limit, isExclusive === isLower);
      return isLower ? reaches : -reaches;
    }
    // A format that is not asserted stays open, since another validator may assert it.
    const { format } = subschema;
    if (this.#isShallow && keyword === "format" && !format) return TRUE;
    let alone: Validator | undefined;
    const test = (value: Json): boolean =>
      keyword === "format"
        ? typeof value !== "string" || format!(value)
        : (alone ??= loadEmitted({ [keyword]: subschema.keyword(keyword) }, new Map())).test(value);
    const name = this.#numbering.ofKeyword(subschema, keyword);
    const fact = facts.opaque(name, keyword === "format" && !format ? undefined : test);
    this.sources.set(fact, { subschema, keyword });
    return fact;
  }
}
