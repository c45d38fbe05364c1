// Reads subschemas as formulas. Every JSON value gives an assignment under which each formula has
// the engine's verdict, so "no assignment" proves "no value". The converse does not hold.
import type { Subschema, Validator } from "../../engine/core/contract.js";
import { childrenOf, loadEmitted } from "../../engine/index.js";
import type { Json } from "../../engine/core/json.js";
import { ARRAY, kindsByType, NUMBER, OBJECT, STRING } from "../../engine/core/kinds.js";
import { demandOf, keysOf, requiredBy } from "../../issues/demands.js";
import { Circuit, FALSE, TRUE, type Formula } from "./circuit.js";
import { onItems, provenItems } from "./items.js";
import { constant, Slot } from "./value-facts.js";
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

export class Theory extends Circuit {
  readonly root = new Slot(this);
  readonly validator: Validator;
  readonly #numbering: Numbering;
  readonly #formulas = new Map<Slot, Map<Subschema, Map<string, Formula>>>();

  /** The subschemas all speak of one value, the root. */
  constructor(validator: Validator, numbering: Numbering, subschemas: readonly Subschema[]) {
    super();
    this.validator = validator;
    this.#numbering = numbering;
    for (const subschema of subschemas) this.holds(subschema);
    const slots = [this.root];
    for (const slot of slots) {
      // A lone subschema can clash with nothing but itself, and is judged in its own place.
      const isWorthOpening = slot.tests.size > 1 || slot.isLookedInto;
      if (isWorthOpening && slot.depth <= MAX_DEPTH && this.size < MAX_SIZE) {
        for (const test of slot.tests.values()) {
          test.meaning = this.holds(test.subschema, slot);
          this.assert(-test.formula, test.meaning);
          this.assert(test.formula, -test.meaning);
        }
      }
      slots.push(...provenItems(this, slot, (subschema, item) => this.#test(subschema, item)));
      slot.close();
      for (const member of slot.members.values()) slots.push(member);
    }
  }

  get isObject(): Formula {
    return this.root.is(OBJECT);
  }

  has(key: string): Formula {
    return this.root.member(key).present;
  }

  holds(subschema: Subschema | undefined, slot = this.root): Formula {
    if (!subschema || subschema.schema === false) return constant(!subschema);
    return this.#once(slot, subschema, "", () =>
      this.all([
        ...assertionsOf(subschema).map((keyword) => this.keyword(subschema, keyword, slot)),
        isRefined(subschema) ? slot.opaque(subschema) : TRUE,
      ]),
    );
  }

  /** `if` stands for its `then` and `else` as well. */
  keyword(subschema: Subschema, keyword: string, slot = this.root): Formula {
    return this.#once(slot, subschema, keyword, () => this.#translate(subschema, keyword, slot));
  }

  requires(key: string, slot = this.root): Formula {
    return this.implies(slot.is(OBJECT), slot.member(key).present);
  }

  property(subschema: Subschema, key: string, slot = this.root): Formula {
    const valid = this.#test(subschema.child("properties", key)!, slot.member(key));
    return this.#whenPresent(key, valid, slot);
  }

  #once(slot: Slot, subschema: Subschema, name: string, make: () => Formula): Formula {
    const ofSlot = this.#formulas.get(slot) ?? new Map<Subschema, Map<string, Formula>>();
    const known = ofSlot.get(subschema) ?? new Map<string, Formula>();
    this.#formulas.set(slot, ofSlot.set(subschema, known));
    if (!known.has(name)) known.set(name, make());
    return known.get(name)!;
  }

  #whenPresent(key: string, consequence: Formula, slot: Slot): Formula {
    return -this.all([slot.is(OBJECT), slot.member(key).present, -consequence]);
  }

  #test(given: Subschema, member: Slot): Formula {
    if (isNever(given) || saysNothing(given)) return constant(!isNever(given));
    const subschema = resolved(given);
    const number = this.#numbering.ofSchema(subschema);
    if (!member.tests.has(number))
      member.tests.set(number, { subschema, formula: this.variable() });
    return member.tests.get(number)!.formula;
  }

  #translate(subschema: Subschema, keyword: string, slot: Slot): Formula {
    const holds = (child: Subschema | undefined): Formula => this.holds(child, slot);
    const branches = (): Formula[] => membersOf(subschema, keyword).map(holds);
    const requiresAll = (keys: readonly string[]): Formula =>
      this.all(keys.map((key) => this.requires(key, slot)));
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
          path.slice(0, -1).reduce((above, key) => above.member(key), slot).isLookedInto = true;
        }
        return this.choose(...outcomes);
      }
      case "required":
        return requiresAll(requiredBy(subschema));
      case "properties":
        return this.all(
          keysOf(subschema, keyword).map((key) => this.property(subschema, key, slot)),
        );
      case "dependencies":
      case "dependentRequired":
      case "dependentSchemas":
        return this.all(
          Object.entries(subschema.keyword(keyword) as object).map(([key, needs]) => {
            slot.member(key);
            const child = subschema.child(keyword, key);
            return this.#whenPresent(key, child ? holds(child) : requiresAll(needs ?? []), slot);
          }),
        );
      case "patternProperties":
      case "additionalProperties":
      case "unevaluatedProperties":
      case "propertyNames":
        return this.#onEveryKey(subschema, keyword, slot);
      default:
        return this.#onValue(subschema, keyword, slot);
    }
  }

  #onEveryKey(subschema: Subschema, keyword: string, slot: Slot): Formula {
    const children = membersOf(subschema, keyword);
    if (children.every(saysNothing)) return TRUE;
    const child = children[0]!;
    const ofKey = (key: string, member: Slot): Formula => {
      if (keyword === "propertyNames") return constant(this.validator.at(child).test(key));
      if (keyword === "patternProperties") {
        return this.all(schemasByPattern(subschema, key).map((each) => this.#test(each, member)));
      }
      const isCovered =
        keyword === "additionalProperties"
          ? constant(declares(subschema, key))
          : this.#evaluates(subschema, key, slot);
      return isCovered === TRUE ? TRUE : this.any([isCovered, this.#test(child, member)]);
    };
    const isShut =
      keyword === "additionalProperties" &&
      isNever(child) &&
      keysOf(subschema, "patternProperties").length === 0;
    return slot.everyKey(ofKey, isShut ? FALSE : this.#unopened(subschema, keyword, slot));
  }

  /** That a subschema which holds has evaluated the key, leaving aside its `unevaluatedProperties`. */
  #evaluates(subschema: Subschema, key: string, slot: Slot): Formula {
    if (declares(subschema, key) || subschema.child("additionalProperties")) return TRUE;
    const applies = (keyword: string, trigger: unknown, child: Subschema): Formula => {
      if (keyword === "not") return FALSE;
      if (keyword === "if" || isUnion(keyword)) return this.holds(child, slot);
      if (keyword.startsWith("dependen")) return slot.member(trigger as string).present;
      if (keyword !== "then" && keyword !== "else") return TRUE;
      const condition = subschema.child("if");
      return condition ? this.holds(condition, slot) * (keyword === "then" ? 1 : -1) : FALSE;
    };
    return this.#once(slot, subschema, `evaluates ${key}`, () =>
      this.any(
        childrenOf(subschema).map(({ keyword, key: trigger, subschema: child, inPlace }) => {
          const isApplied = inPlace ? applies(keyword, trigger, child) : FALSE;
          if (isApplied === FALSE || child.child("unevaluatedProperties")) return isApplied;
          return this.all([isApplied, this.#evaluates(child, key, slot)]);
        }),
      ),
    );
  }

  /** Keywords on items and on keys read their neighbours, so the whole subschema names the fact. */
  #unopened(subschema: Subschema, keyword: string, slot: Slot): Formula {
    const standsAlone = keyword === "items" && !subschema.keyword("prefixItems");
    const numbering = this.#numbering;
    return slot.opaque(
      standsAlone
        ? numbering.ofKeyword(subschema, keyword)
        : `${keyword} ${numbering.ofSchema(subschema)}`,
    );
  }

  #onValue(subschema: Subschema, keyword: string, slot: Slot): Formula {
    const demand = demandOf(subschema, keyword);
    if (!demand) {
      const hasNoEffect = MODIFIER.test(keyword);
      if (
        hasNoEffect ||
        (keyword !== "contains" && membersOf(subschema, keyword).every(saysNothing))
      )
        return TRUE;
      slot.expectsNonObject = true;
      return this.implies(
        slot.is(ARRAY),
        onItems(subschema, keyword, slot, this.#unopened(subschema, keyword, slot)),
      );
    }
    const { code, params } = demand;
    if (code === "type") {
      const wanted = params.expected.reduce((all, type) => all | (kindsByType[type] ?? 0), 0);
      if (wanted !== OBJECT) slot.expectsNonObject = true;
      return slot.is(wanted);
    }
    if ("allowed" in params) return this.any(params.allowed.map((value) => slot.equals(value)));
    const of = /imum|Of/.test(code) ? NUMBER : /Items/.test(code) ? ARRAY : STRING;
    const kind = code.endsWith("Properties") ? OBJECT : of;
    if (kind !== OBJECT) slot.expectsNonObject = true;
    if ("limit" in params) {
      const isLower = /^min|Min/.test(code);
      const reaches = slot.reaches(kind, params.limit, code.startsWith("exclusive") === isLower);
      return this.implies(slot.is(kind), isLower ? reaches : -reaches);
    }
    // A format that is not asserted stays open, since another validator may assert it.
    const format = formatTestOf(subschema);
    let alone: Validator | undefined;
    const test = (value: Json): boolean =>
      code === "format"
        ? typeof value !== "string" || format!(value)
        : (alone ??= loadEmitted({ [keyword]: subschema.keyword(keyword) }, new Map())).test(value);
    const name = this.#numbering.ofKeyword(subschema, keyword);
    const fact = slot.opaque(name, code === "format" && !format ? undefined : test);
    return this.implies(slot.is(kind), fact);
  }
}
