// Which subschemas speak of a value, and what they say besides constraints.
import { mapValues } from "../../emit/index.js";
import {
  appliedInPlace,
  assertionsOf,
  subschemasUnder,
  conjunctsOf,
  dependenciesOf,
} from "../../engine/index.js";
import { isConjunction, isDependency, isStructural, isUnion, keysOf } from "../../engine/index.js";
import { mainKeyword, requiredBy, statesRule } from "../../engine/index.js";
import type { SchemaObject, Subschema } from "../../engine/index.js";
import { FALSE, type Formula, type Prover } from "../../reason/index.js";

/** A keyword that must hold. */
export interface Part {
  readonly owner: Subschema;
  readonly keyword: string;
}

export const partsOf = (subschemas: readonly Subschema[]): Part[] =>
  [...new Set(subschemas.flatMap(conjunctsOf))].flatMap((owner) =>
    assertionsOf(owner).flatMap((keyword) => (isConjunction(keyword) ? [] : { owner, keyword })),
  );

/** A subschema after those that it extends, so that its own annotations win and its keys follow. */
export function basesFirst(subschemas: readonly Subschema[]): Subschema[] {
  const [seen, ordered] = [new Set<Subschema>(), [] as Subschema[]];
  const visit = (at: Subschema): void => {
    if (seen.has(at)) return;
    seen.add(at);
    for (const keyword of at.keywords.filter(isConjunction)) at.children(keyword).forEach(visit);
    ordered.push(at);
  };
  subschemas.forEach(visit);
  return ordered;
}

export const inPlaceUnder = ({ owner, keyword }: Part): Subschema[] =>
  subschemasUnder(owner).flatMap((child) =>
    child.inPlace && mainKeyword(child.keyword) === keyword ? child.subschema : [],
  );

function keysNamedBy({ owner, keyword }: Part): readonly string[] {
  if (keyword === "required") return requiredBy(owner);
  if (keyword === "properties") return keysOf(owner, keyword);
  if (!isDependency(keyword)) return [];
  return dependenciesOf(owner, keyword).flatMap(([key, needs]) =>
    Array.isArray(needs) ? [key, ...needs] : key,
  );
}

/** The keys that parts name, or anything in place under them or under `others`. Declared ones lead. */
export function keysNamed(
  certain: readonly Subschema[],
  parts: readonly Part[],
  others: readonly Subschema[],
): Set<string> {
  const below = new Set([...parts.flatMap(inPlaceUnder), ...others].flatMap(appliedInPlace));
  const all = [
    ...parts,
    ...[...below].flatMap((owner) => assertionsOf(owner).map((keyword) => ({ owner, keyword }))),
  ];
  const declared = certain.flatMap((owner) => keysOf(owner, "properties"));
  return new Set([...declared, ...all.flatMap(keysNamedBy)]);
}

/** The outcomes, dependent schemas and branches under `parts` that surely apply in a case. */
export function appliedUnder(
  parts: readonly Part[],
  prover: Prover,
  implies: (formula: Formula) => boolean,
): Subschema[] {
  const found = new Set<Subschema>();
  const queue = [...parts];
  for (const { owner, keyword } of queue) {
    for (const { keyword: holder, key, subschema } of subschemasUnder(owner)) {
      if (mainKeyword(holder) !== keyword || found.has(subschema)) continue;
      let trigger = FALSE;
      if (isUnion(holder)) trigger = prover.holds(subschema);
      else if (isDependency(holder)) trigger = prover.all([prover.isObject, prover.has(`${key}`)]);
      else if (holder === "then" || holder === "else")
        trigger = prover.holds(owner.child("if")) * (holder === "then" ? 1 : -1);
      if (trigger === FALSE || !implies(trigger)) continue;
      const fresh = basesFirst([subschema]).filter((each) => !found.has(each));
      for (const each of fresh) found.add(each);
      queue.push(...partsOf([subschema]).filter((part) => fresh.includes(part.owner)));
    }
  }
  return [...found];
}

/** A keyword's value, with each subschema that it holds replaced. */
export function mapSubschemas(
  owner: Subschema,
  keyword: string,
  value: unknown,
  change: (child: Subschema) => unknown,
): unknown {
  if (!owner.members?.has(keyword)) return value;
  const only = owner.child(keyword);
  if (only) return change(only);
  const member = (_: unknown, key: string | number): unknown => change(owner.child(keyword, key)!);
  return Array.isArray(value) ? value.map(member) : mapValues(value as SchemaObject, member);
}

/** Unknown keywords count too. */
export function annotationsOf(subschema: Subschema): SchemaObject {
  const asserted = assertionsOf(subschema);
  const isConstraint = (keyword: string): boolean =>
    asserted.includes(keyword) || mainKeyword(keyword) !== keyword;
  return Object.fromEntries(
    Object.entries(subschema.schema).filter(([name]) => !isConstraint(name) && !isStructural(name)),
  );
}

export const described = (schema: SchemaObject, sentences: readonly string[] = []): SchemaObject =>
  sentences.length > 0
    ? overlaid([schema, { description: [...new Set(sentences)].join("\n") }])
    : schema;

/** The parts that a loss at a keyword comes from. All the rules, if it cannot be traced. */
export function partsBehind(parts: readonly Part[], keyword: string, at?: Subschema): Part[] {
  const own = parts.filter((part) => part.owner === at && part.keyword === keyword);
  if (own.length > 0) return own;
  const rules = parts.filter((part) => statesRule(part.keyword));
  const around = rules.filter((rule) => inPlaceUnder(rule).flatMap(appliedInPlace).includes(at!));
  return around.length > 0 ? around : rules;
}

/** The later keyword wins, but descriptions add up: one may state a check that the export lacks. */
export function overlaid(schemas: readonly SchemaObject[]): SchemaObject {
  const descriptions = new Set(schemas.flatMap(({ description }) => description ?? []));
  const entries = schemas.flatMap((schema) => Object.entries(schema));
  if (descriptions.size > 1) entries.push(["description", [...descriptions].join("\n")]);
  return Object.fromEntries(entries);
}
