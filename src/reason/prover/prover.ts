// Reads subschemas as formulas. Every JSON value gives an assignment under which each formula has
// the engine's verdict, so "no assignment" proves "no value". The converse does not hold.
import type { Subschema, Validator } from "../../engine/core/contract.js";
import { childrenOf, loadEmitted } from "../../engine/index.js";
import type { Json } from "../../engine/core/json.js";
import { ARRAY, kindsByType, NUMBER, OBJECT, STRING } from "../../engine/core/kinds.js";
import { demandOf, keysOf, requiredBy } from "../../issues/demands.js";
import { Circuit, FALSE, TRUE, type Formula } from "./circuit.js";
import { onItems, provenItems } from "./items.js";
import { constant, ValueFacts } from "./value-facts.js";
import {
  assertionsOf,
  declares,
  formatTestOf,
  isNever,
  isReference,
  isRefined,
  isUnion,
  membersOf,
  type Numbering,
  resolved,
  saysNothing,
  schemasByPattern,
} from "./numbering.js";
import { testedKeys } from "./tested-keys.js";

/** Deeper or later than this, what a key's subschemas say stays unopened. */
const MAX_DEPTH = 4;
const MAX_SIZE = 10_000;

/** Keywords that only change what another one means. */
const MODIFIER = /^(?:then|else|nullable|m..Contains|exclusiveM..imum|uniqueItems)$/;

export class Prover extends Circuit {
  readonly root = new ValueFacts(this);
  readonly validator: Validator;
  readonly #numbering: Numbering;
  readonly #formulas = new Map<ValueFacts, Map<Subschema, Map<string, Formula>>>();

  /** The subschemas all speak of one value, the root. */
  constructor(validator: Validator, numbering: Numbering, subschemas: readonly Subschema[]) {
    super();
    this.validator = validator;
    this.#numbering = numbering;
    for (const subschema of subschemas) this.holds(subschema);
    const allFacts = [this.root];
    for (const facts of allFacts) {
      // A lone subschema can clash with nothing but itself, and is judged in its own place.
      const isWorthOpening = facts.tests.size > 1 || facts.isLookedInto;
      if (isWorthOpening && facts.depth <= MAX_DEPTH && this.size < MAX_SIZE) {
        for (const test of facts.tests.values()) {
          test.meaning = this.holds(test.subschema, facts);
          this.assert(-test.formula, test.meaning);
          this.assert(test.formula, -test.meaning);
        }
      }
      allFacts.push(...provenItems(this, facts, (subschema, item) => this.#test(subschema, item)));
      facts.close();
      for (const member of facts.members.values()) allFacts.push(member);
    }
  }

  get isObject(): Formula {
    return this.root.is(OBJECT);
  }

  has(key: string): Formula {
    return this.root.member(key).present;
  }

  holds(subschema: Subschema | undefined, facts = this.root): Formula {
    if (!subschema || subschema.schema === false) return constant(!subschema);
    return this.#once(facts, subschema, "", () =>
      this.all([
        ...assertionsOf(subschema).map((keyword) => this.keyword(subschema, keyword, facts)),
        isRefined(subschema) ? facts.opaque(subschema) : TRUE,
      ]),
    );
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
    const ofValue = this.#formulas.get(facts) ?? new Map<Subschema, Map<string, Formula>>();
    const known = ofValue.get(subschema) ?? new Map<string, Formula>();
    this.#formulas.set(facts, ofValue.set(subschema, known));
    if (!known.has(name)) known.set(name, make());
    return known.get(name)!;
  }

  #whenPresent(key: string, consequence: Formula, facts: ValueFacts): Formula {
    return -this.all([facts.is(OBJECT), facts.member(key).present, -consequence]);
  }

  #test(given: Subschema, member: ValueFacts): Formula {
    if (isNever(given) || saysNothing(given)) return constant(!isNever(given));
    const subschema = resolved(given);
    const number = this.#numbering.ofSchema(subschema);
    if (!member.tests.has(number))
      member.tests.set(number, { subschema, formula: this.variable() });
    return member.tests.get(number)!.formula;
  }

  #translate(subschema: Subschema, keyword: string, facts: ValueFacts): Formula {
    const holds = (child: Subschema | undefined): Formula => this.holds(child, facts);
    const branches = (): Formula[] => membersOf(subschema, keyword).map(holds);
    const requiresAll = (keys: readonly string[]): Formula =>
      this.all(keys.map((key) => this.requires(key, facts)));
    if (keyword === "allOf" || isReference(keyword)) return this.all(branches());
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
      case "dependencies":
      case "dependentRequired":
      case "dependentSchemas":
        return this.all(
          Object.entries(subschema.keyword(keyword) as object).map(([key, needs]) => {
            facts.member(key);
            const child = subschema.child(keyword, key);
            return this.#whenPresent(key, child ? holds(child) : requiresAll(needs ?? []), facts);
          }),
        );
      case "patternProperties":
      case "additionalProperties":
      case "unevaluatedProperties":
      case "propertyNames":
        return this.#onEveryKey(subschema, keyword, facts);
      default:
        return this.#onValue(subschema, keyword, facts);
    }
  }

  #onEveryKey(subschema: Subschema, keyword: string, facts: ValueFacts): Formula {
    const children = membersOf(subschema, keyword);
    if (children.every(saysNothing)) return TRUE;
    const child = children[0]!;
    const ofKey = (key: string, member: ValueFacts): Formula => {
      if (keyword === "propertyNames") return constant(this.validator.at(child).test(key));
      if (keyword === "patternProperties") {
        return this.all(schemasByPattern(subschema, key).map((each) => this.#test(each, member)));
      }
      const isCovered =
        keyword === "additionalProperties"
          ? constant(declares(subschema, key))
          : this.#evaluates(subschema, key, facts);
      return isCovered === TRUE ? TRUE : this.any([isCovered, this.#test(child, member)]);
    };
    const isShut =
      keyword === "additionalProperties" &&
      isNever(child) &&
      keysOf(subschema, "patternProperties").length === 0;
    return facts.everyKey(ofKey, isShut ? FALSE : this.#unopened(subschema, keyword, facts));
  }

  /** That a subschema which holds has evaluated the key, leaving aside its `unevaluatedProperties`. */
  #evaluates(subschema: Subschema, key: string, facts: ValueFacts): Formula {
    if (declares(subschema, key) || subschema.child("additionalProperties")) return TRUE;
    const applies = (keyword: string, trigger: unknown, child: Subschema): Formula => {
      if (keyword === "not") return FALSE;
      if (keyword === "if" || isUnion(keyword)) return this.holds(child, facts);
      if (keyword.startsWith("dependen")) return facts.member(trigger as string).present;
      if (keyword !== "then" && keyword !== "else") return TRUE;
      const condition = subschema.child("if");
      return condition ? this.holds(condition, facts) * (keyword === "then" ? 1 : -1) : FALSE;
    };
    return this.#once(facts, subschema, `evaluates ${key}`, () =>
      this.any(
        childrenOf(subschema).map(({ keyword, key: trigger, subschema: child, inPlace }) => {
          const isApplied = inPlace ? applies(keyword, trigger, child) : FALSE;
          if (isApplied === FALSE || child.child("unevaluatedProperties")) return isApplied;
          return this.all([isApplied, this.#evaluates(child, key, facts)]);
        }),
      ),
    );
  }

  /** Keywords on items and on keys read their neighbours, so the whole subschema names the fact. */
  #unopened(subschema: Subschema, keyword: string, facts: ValueFacts): Formula {
    const standsAlone = keyword === "items" && !subschema.keyword("prefixItems");
    const numbering = this.#numbering;
    return facts.opaque(
      standsAlone
        ? numbering.ofKeyword(subschema, keyword)
        : `${keyword} ${numbering.ofSchema(subschema)}`,
    );
  }

  #onValue(subschema: Subschema, keyword: string, facts: ValueFacts): Formula {
    const demand = demandOf(subschema, keyword);
    if (!demand) {
      const hasNoEffect = MODIFIER.test(keyword);
      if (
        hasNoEffect ||
        (keyword !== "contains" && membersOf(subschema, keyword).every(saysNothing))
      )
        return TRUE;
      facts.expectsNonObject = true;
      return this.implies(
        facts.is(ARRAY),
        onItems(subschema, keyword, facts, this.#unopened(subschema, keyword, facts)),
      );
    }
    const { code, params } = demand;
    if (code === "type") {
      const wanted = params.expected.reduce((all, type) => all | (kindsByType[type] ?? 0), 0);
      if (wanted !== OBJECT) facts.expectsNonObject = true;
      return facts.is(wanted);
    }
    if ("allowed" in params) return this.any(params.allowed.map((value) => facts.equals(value)));
    const of = /imum|Of/.test(code) ? NUMBER : /Items/.test(code) ? ARRAY : STRING;
    const kind = code.endsWith("Properties") ? OBJECT : of;
    if (kind !== OBJECT) facts.expectsNonObject = true;
    if ("limit" in params) {
      const isLower = /^min|Min/.test(code);
      const reaches = facts.reaches(kind, params.limit, code.startsWith("exclusive") === isLower);
      return this.implies(facts.is(kind), isLower ? reaches : -reaches);
    }
    // A format that is not asserted stays open, since another validator may assert it.
    const format = formatTestOf(subschema);
    let alone: Validator | undefined;
    const test = (value: Json): boolean =>
      code === "format"
        ? typeof value !== "string" || format!(value)
        : (alone ??= loadEmitted({ [keyword]: subschema.keyword(keyword) }, new Map())).test(value);
    const name = this.#numbering.ofKeyword(subschema, keyword);
    const fact = facts.opaque(name, code === "format" && !format ? undefined : test);
    return this.implies(facts.is(kind), fact);
  }
}
