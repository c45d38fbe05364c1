// Writes each demand once, as a slot. What is plain already is copied.
import { mapValues } from "../../emit/index.js";
import {
  assertionsOf,
  isConjunction,
  isStructural,
  mainKeyword,
  resolved,
} from "../../engine/index.js";
import {
  listsValues,
  NULL,
  rejectsAll,
  saysNothing,
  statesRule,
  typeKinds,
} from "../../engine/index.js";
import type { Json, JsonSchema, SchemaObject, Subschema, Validator } from "../../engine/index.js";
import { Numbering } from "../../reason/index.js";
import { annotationsOf, basesFirst, described, mapSubschemas, overlaid } from "./applied.js";
import { combine, type Tools } from "./combine.js";
import { affirmedBy, Demands, meets, subschemasIn, termsOf, type Demand } from "./demand.js";
import { Slot } from "./slot.js";
import { unionOf } from "./union.js";

/** Recursive schemas that are combined can ask something new at every level. */
const MAX_DEPTH = 64;
const MAX_COMBINED = 20_000;

export class Writer {
  readonly #tools: Tools;
  readonly #slots = new Map<Demand, Slot>();
  /** Definitions are written one after another, so that a long chain of them does not nest. */
  readonly #pending: [Slot, Demand][] = [];
  #depth = 0;
  #combined = 0;

  constructor(
    validator: Validator,
    settings: Pick<Tools, "absentKeys" | "maxVariants" | "describe">,
  ) {
    const [demands, numbering] = [new Demands(), new Numbering()];
    this.#tools = { ...settings, validator, demands, numbering, write: (at) => this.#write(at) };
  }

  /** The slot of a subschema, written with all that it leads to. */
  finish(subschema: Subschema): Slot {
    const slot = this.#write(this.#tools.demands.of(subschema));
    for (let next; (next = this.#pending.pop());) this.#fill(...next);
    return slot;
  }

  #write(demand: Demand): Slot {
    const known = this.#slots.get(demand);
    if (known) {
      known.isRecursive ||= known.body === undefined;
      return known;
    }
    const slot = new Slot(subschemasIn(demand)[0] ?? this.#tools.validator.root);
    this.#slots.set(demand, slot);
    const { steps, level } = slot.origin;
    if ("subschema" in demand && level === 1 && steps[0] === "$defs") {
      slot.definition = steps[1] as string;
      this.#pending.push([slot, demand]);
    } else this.#fill(slot, demand);
    return slot;
  }

  #fill(slot: Slot, demand: Demand): void {
    if ("subschema" in demand) {
      slot.body = this.#copied(demand.subschema) ?? this.#merged(slot, demand);
    } else if (this.#depth >= MAX_DEPTH || ++this.#combined > MAX_COMBINED) {
      const what = "subschemas that combine in so many ways";
      const sentences = this.#tools.describe?.([], demand);
      Object.assign(slot, { body: sentences ? described({}, sentences) : true, isLoosened: true });
      slot.shortfalls = [{ at: slot.origin, keyword: "allOf", what }];
    } else {
      this.#depth++;
      slot.body = this.#merged(slot, demand);
      this.#depth--;
    }
  }

  #child(subschema: Subschema): Slot {
    return this.#write(this.#tools.demands.of(subschema));
  }

  /** With slots for the subschemas that they hold. */
  #keywords(subschema: Subschema, keywords: SchemaObject): SchemaObject {
    return mapValues(keywords, (value, keyword) =>
      mapSubschemas(subschema, keyword, value, (child) => this.#child(child)),
    );
  }

  /** If it has nothing to merge and no rule. A lone reference or `anyOf` is neither. */
  #copied(subschema: Subschema): JsonSchema | undefined {
    if (typeof subschema.schema === "boolean") return subschema.schema;
    const asserted = assertionsOf(subschema);
    const isAlone = asserted.length === 1 && ["$ref", "anyOf"].includes(asserted[0]!);
    if (!isAlone && asserted.some((name) => statesRule(name) || isConjunction(name)))
      return undefined;
    // Older targets write these as `enum`, of which an object has room for one.
    const lists = asserted.filter(listsValues).length + Number(typeKinds(subschema) === NULL);
    if (lists > 1) return undefined;
    // "No item is" reads better as "every item is not", and older targets need no `not` for that.
    if (subschema.keyword("maxContains") === 0) return undefined;
    const entries = Object.entries(subschema.schema).filter(
      ([name]) =>
        !isStructural(name) && (mainKeyword(name) === name || asserted.includes(mainKeyword(name))),
    );
    return this.#keywords(subschema, Object.fromEntries(entries));
  }

  /** Of a definition that is merged into something else, what identifies it does not carry over. */
  #annotations(demand: Demand, owners: readonly Subschema[]): SchemaObject {
    const each = owners.map((owner) => {
      const { title, discriminator, ...others } = annotationsOf(owner);
      const isOwn = "subschema" in demand ? owner === demand.subschema : owner.steps[0] !== "$defs";
      return this.#keywords(owner, isOwn ? annotationsOf(owner) : others);
    });
    const annotations = overlaid(each);
    if ("subschema" in demand) return annotations;
    // A generator would fill in a default that this variant does not allow.
    const fits = (value: unknown): boolean => meets(value as Json, demand, this.#tools.validator);
    if ("default" in annotations && !fits(annotations.default)) delete annotations.default;
    if (Array.isArray(annotations.examples))
      annotations.examples = annotations.examples.filter(fits);
    if ((annotations.examples as unknown[] | undefined)?.length === 0) delete annotations.examples;
    return annotations;
  }

  #merged(slot: Slot, demand: Demand): JsonSchema {
    const affirmed = affirmedBy(demand);
    if (affirmed.some(rejectsAll)) return false;
    const certain = basesFirst(affirmed);
    const [only, ...more] = new Set(affirmed.filter((at) => !saysNothing(at)).map(resolved));
    const isAlias = more.length === 0 && affirmed.length === termsOf(demand).length;
    if (isAlias && !("subschema" in demand && only === demand.subschema)) {
      const inner = only ? basesFirst([only]) : [];
      const annotations = this.#annotations(
        demand,
        certain.filter((at) => !inner.includes(at)),
      );
      return { ...(only && { $ref: this.#child(only) }), ...annotations };
    }

    const { shapes, shortfalls, isLoosened, sentences } = combine(demand, slot.origin, this.#tools);
    Object.assign(slot, { shortfalls, isLoosened, hasVariants: true });
    const schema = unionOf(shapes);
    if (typeof schema === "boolean") return schema;
    // OpenAPI's formats of numbers assert nothing, and so are in no case.
    const format = certain.findLast((owner) => owner.keyword("format"))?.keyword("format");
    for (const shape of (schema.anyOf ?? [schema]) as SchemaObject[])
      if (format && /^(integer|number)(,null)?$/.test(`${shape.type}`)) shape.format = format;
    return described(overlaid([this.#annotations(demand, certain), schema]), sentences);
  }
}
