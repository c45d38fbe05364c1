// Writes a case of objects as one plain object.
import { matchesAny } from "../../emit/index.js";
import { cached, keysOf, OBJECT, rejectsAll, requiredBy } from "../../engine/index.js";
import type { SchemaObject, Subschema } from "../../engine/index.js";
import { FALSE, piecesOf, TRUE, type Case, type Fact, type Formula } from "../../reason/index.js";
import type { Demand } from "./demand.js";
import { boundsOf, factsOn, holdersOf, loseOpposites } from "./facts.js";
import type { Slot, Writing } from "./slot.js";

/** The key's declarations as they are written, so that annotations and references stay, and what else. */
function demandOn(key: string, value: Formula, { prover, demands, applied }: Writing): Demand {
  const owners = applied.filter((owner) => owner.child("properties", key));
  const declared = [
    prover.isObject,
    prover.has(key),
    ...owners.map((at) => prover.property(at, key)),
  ];
  // Most pieces are a declaration itself, which takes no search to see.
  const isDeclared = (piece: Formula): boolean =>
    declared.includes(-prover.all([prover.isObject, prover.has(key), -piece])) ||
    prover.proves(declared, piece);
  const more = piecesOf(value, prover).filter((piece) => !isDeclared(piece));
  return demands.all([
    ...owners.map((owner) => demands.of(owner.child("properties", key)!)),
    ...more.map((piece) => demands.ofKey(prover, key, piece)),
  ]);
}

/** The holders of a keyword that also judges the named keys, and so may stand only if they all pass. */
function passedByAll(facts: readonly Fact[], keyword: string, writing: Writing): Subschema[] {
  const { prover, keys, implies, lose } = writing;
  const strangers = [...prover.root.members.keys()].filter((key) => !keys.has(key));
  const noStranger = prover.all(strangers.map((key) => -prover.has(key)));
  return factsOn(facts, keyword).flatMap(({ subschema, ofAllKeys }) => {
    if (implies(prover.implies(noStranger, prover.any(ofAllKeys!)))) return subschema;
    lose(keyword, `the opposite of this "${keyword}"`, subschema);
    return [];
  });
}

/** What is said of the keys that are not named. */
function writeOthers(facts: readonly Fact[], writing: Writing): SchemaObject {
  if (facts.some(({ is, holds }) => is === "closed" && holds))
    return { additionalProperties: false };
  const { demands, keys, write, lose } = writing;
  const byPattern = new Map<string, Subschema[]>();
  const listFor = (pattern: string): Subschema[] => cached(byPattern, pattern, () => []);
  for (const holder of passedByAll(facts, "patternProperties", writing))
    for (const [pattern, child] of holder.named("patternProperties")) listFor(pattern).push(child);
  const limiters = holdersOf(facts, "additionalProperties");
  for (const holder of limiters) keysOf(holder, "patternProperties").forEach(listFor);
  // A pattern from elsewhere would shield its keys from `additionalProperties`.
  for (const holder of limiters) {
    const own = keysOf(holder, "patternProperties");
    for (const [pattern, list] of byPattern) {
      if (own.includes(pattern)) continue;
      if (own.length === 0 && ![...keys].some((key) => matchesAny([pattern], key)))
        list.push(holder.child("additionalProperties")!);
      else
        lose("additionalProperties", 'this "additionalProperties" beside other patterns', holder);
    }
  }
  const all = (list: Subschema[]): Slot => write(demands.all(list.map((each) => demands.of(each))));
  const rest = limiters.map((holder) => holder.child("additionalProperties")!);
  const names = passedByAll(facts, "propertyNames", writing).map((at) =>
    at.child("propertyNames")!,
  );
  const patterns = Array.from(byPattern, ([pattern, list]) => [pattern, all(list)]);
  return {
    ...(patterns.length > 0 && { patternProperties: Object.fromEntries(patterns) }),
    ...(rest.length > 0 && { additionalProperties: !rest.some(rejectsAll) && all(rest) }),
    ...(names.length > 0 && { propertyNames: all(names) }),
  };
}

/** None, if a key that it requires turns out to have no value. */
export function writeObject(given: Case, writing: Writing): SchemaObject[] {
  const { facts } = given;
  const { keys, applied, absentKeys, write } = writing;
  const others = writeOthers(facts, writing);
  const patterns = Object.keys(others.patternProperties ?? {});
  const isNamedHere = (key: string): boolean =>
    applied.some((owner) => owner.child("properties", key) || requiredBy(owner).includes(key));
  const properties: [string, Slot | false][] = [];
  const required: string[] = [];
  for (const key of keys) {
    const { mayBeAbsent = true, value = TRUE } = given.keys.get(key) ?? {};
    const slot = value !== FALSE && write(demandOn(key, value, writing));
    if (!slot || slot.body === false) {
      if (!mayBeAbsent) return [];
      const isShutOut = others.additionalProperties === false && !matchesAny(patterns, key);
      if (!isShutOut || absentKeys === "false") properties.push([key, false]);
      continue;
    }
    if (!mayBeAbsent) required.push(key);
    const isIdle = value === TRUE && mayBeAbsent && others.additionalProperties === undefined;
    if (!isIdle || isNamedHere(key)) properties.push([key, slot]);
  }
  loseOpposites(facts, writing);
  return [
    {
      type: "object",
      ...(properties.length > 0 && { properties: Object.fromEntries(properties) }),
      ...(required.length > 0 && { required }),
      ...others,
      ...boundsOf(facts, OBJECT),
    },
  ];
}
