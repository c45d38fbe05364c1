// Joins slots into one document. What is large and used more than once goes under `$defs`.
import { mapValues, referenceTo } from "../../emit/index.js";
import { cached, holdingOf, isObject } from "../../engine/index.js";
import type { JsonSchema, SchemaObject, Subschema } from "../../engine/index.js";
import { uniqueNames } from "../../text/index.js";
import { overlaid } from "./applied.js";
import { Slot, type Shortfall } from "./slot.js";
import { pascalCase, titlesOf } from "./titles.js";
import { branchesIn } from "./union.js";

/** In characters of JSON. */
const MAX_REPEATED_LENGTH = 120;

export interface Assembled {
  readonly document: SchemaObject;
  /** For each schema object, the subschema that it was written from. */
  readonly origins: ReadonlyMap<unknown, Subschema>;
  readonly shortfalls: readonly Shortfall[];
}

/** A root or a component cannot be a boolean. */
const asObject = (schema: JsonSchema): SchemaObject =>
  isObject(schema) ? schema : schema ? {} : { anyOf: [false] };

/** The plain objects that a union offers, other than by reference. */
function objectsIn(schema: Slot | JsonSchema | undefined): SchemaObject[] {
  if (schema instanceof Slot) return schema.definition === undefined ? objectsIn(schema.body) : [];
  if (!isObject(schema)) return [];
  return schema.type === "object" ? [schema] : ((schema.anyOf ?? []) as Slot[]).flatMap(objectsIn);
}

/** Replaces each subschema. `step` is the key or keyword that leads to it. */
function mapChildren(
  schema: SchemaObject,
  change: (child: Slot | JsonSchema, step: string, keyword: string) => unknown,
): SchemaObject {
  return mapValues(schema, (value, keyword) => {
    const holding = keyword === "$ref" ? "direct" : holdingOf(keyword);
    const one = (child: unknown, step = ""): unknown => change(child as Slot, step, keyword);
    if (holding === "byName") return mapValues(value as SchemaObject, one);
    if (!holding) return value;
    const step = /^(anyOf|\$ref)$/.test(keyword) ? "" : /items/i.test(keyword) ? "item" : "value";
    return Array.isArray(value) ? value.map((child) => one(child, step)) : one(value, step);
  });
}

function slotsIn(schema: Slot | JsonSchema | undefined, step = ""): [Slot, string][] {
  if (schema instanceof Slot) return [[schema, step]];
  const found: [Slot, string][] = [];
  if (isObject(schema)) mapChildren(schema, (child, at) => found.push(...slotsIn(child, at)));
  return found;
}

/** Each slot that is reached, with a name from the way to it and the number of its uses. */
function survey(
  starts: readonly Slot[],
  rootName: string,
): Map<Slot, { name: string; uses: number }> {
  const nameOf = ({ body, definition }: Slot, otherwise: string): string => {
    const title = isObject(body) && typeof body.title === "string" ? body.title : "";
    return pascalCase(definition ?? title) || otherwise;
  };
  const found = new Map(starts.map((slot) => [slot, { name: nameOf(slot, rootName), uses: 0 }]));
  for (const [{ body }, { name }] of found) {
    for (const [slot, step] of slotsIn(body))
      cached(found, slot, () => ({ name: nameOf(slot, name + pascalCase(step)), uses: 0 })).uses++;
  }
  return found;
}

/** `kept` are definitions that stay even if nothing refers to them. `order` lists all their names. */
export function assemble(root: Slot, kept: readonly Slot[], order: readonly string[]): Assembled {
  const found = survey([root, ...kept], "");
  const unique = uniqueNames();
  for (const name of order) unique(name);
  const className = (name: string): string => unique(/^\p{L}/u.test(name) ? name : `Schema${name}`);
  const origins = new Map<unknown, Subschema>();
  const definitions = new Map<string, Slot>();
  const titles = new Map<SchemaObject, string>();
  const titled = new Set<Slot>();

  for (const [slot, { name }] of found) {
    if (slot.definition !== undefined) definitions.set(slot.definition, slot);
    const variants = slot.hasVariants ? objectsIn(slot.body) : [];
    if (variants.length < 2) continue;
    titled.add(slot);
    // Those of a branch were named together with the other branches.
    if (variants.every((variant) => titles.has(variant))) continue;
    titlesOf(variants, name, className).forEach((title, at) => titles.set(variants[at]!, title));
  }

  const isLossy = (slot: Slot): boolean =>
    [...survey([slot], "").keys()].some(({ shortfalls }) => shortfalls.length > 0);

  function written(schema: JsonSchema, origin: Subschema): JsonSchema {
    if (typeof schema === "boolean") return schema;
    const { $ref, ...own } = schema;
    if (titles.has(schema)) delete own.title;
    // A looser `contains` would match more items, and so be stricter.
    if ("maxContains" in own && isLossy(own.contains as Slot)) delete own.maxContains;
    const target = $ref instanceof Slot ? placed($ref) : true;
    if (target === false) return false;
    const result = overlaid([
      titles.has(schema) ? { title: titles.get(schema) } : {},
      target === true ? {} : target,
      mapChildren(own, (child) => (child instanceof Slot ? placed(child) : written(child, origin))),
    ]);
    if (result.anyOf) result.anyOf = (result.anyOf as JsonSchema[]).flatMap(branchesIn);
    origins.set(result, origins.get(target) ?? origin);
    return result;
  }

  const names = new Map(Array.from(definitions, ([name, slot]) => [slot, name]));
  const bodies = new Map<Slot, JsonSchema>();
  const bodyOf = (slot: Slot): JsonSchema =>
    cached(bodies, slot, () => written(slot.body!, slot.origin));

  function isShared(slot: Slot): boolean {
    if (names.has(slot) || slot.isRecursive) return true;
    if (found.get(slot)!.uses < 2) return false;
    const body = bodyOf(slot);
    const isReference = isObject(body) && "$ref" in body;
    return titled.has(slot) || (!isReference && JSON.stringify(body).length > MAX_REPEATED_LENGTH);
  }

  function placed(slot: Slot): JsonSchema {
    if (slot === root) return { $ref: "#" };
    if (!isShared(slot))
      return found.get(slot)!.uses < 2 ? bodyOf(slot) : written(slot.body!, slot.origin);
    const name = cached(names, slot, () => className(found.get(slot)!.name));
    definitions.set(name, slot);
    return { $ref: referenceTo(name) };
  }

  const document = asObject(bodyOf(root));
  // Writing a definition may add others, which this loop then reaches too.
  for (const slot of definitions.values()) bodyOf(slot);
  const listed = [...new Set([...order, ...definitions.keys()])].filter((at) =>
    definitions.has(at),
  );
  if (listed.length > 0)
    document.$defs = Object.fromEntries(
      listed.map((name) => [name, asObject(bodyOf(definitions.get(name)!))]),
    );
  return {
    document,
    origins,
    shortfalls: [...found.keys()].flatMap(({ shortfalls }) => shortfalls),
  };
}
