// Recognises unions and chains of conditionals that choose by the value of one key.
import { areDisjoint, OBJECT } from "../../../engine/index.js";
import { passesAll, possibleKinds } from "../plain/facts.js";
import { ANYTHING, hasOnly, omit, type Plain } from "../plain/plain.js";
import { ABSENT, clauseOf, without, type Clause, type Need } from "./clause.js";
import type { Case, Switch } from "./rule.js";
import { listedValues } from "./values.js";

/** What the object itself is known to ask of a key. */
export type Declared = (key: string) => { readonly kinds: number; readonly required: boolean };

function caseOf(
  key: string,
  need: Need | undefined,
  clause: Clause,
  declared: Declared,
): Case | undefined {
  const { kinds, required } = declared(key);
  const values = need && listedValues(need.schemas, kinds);
  return values && { values, orAbsent: !need.required && !required, clause };
}

/** No value of the key, nor its absence, is in two cases. */
export const excludeEachOther = (cases: readonly Omit<Case, "clause">[]): boolean =>
  areDisjoint(cases.map(({ values, orAbsent }) => (orAbsent ? [...values, undefined] : values)));

/** A schema that tests the value of one key and nothing else. */
function tagTest(
  schema: Plain | undefined,
  clause: Clause,
  declared: Declared,
): [string, Case] | undefined {
  const [first, ...more] = (schema && clauseOf(schema)) ?? [];
  const found = first && more.length === 0 ? caseOf(...first, clause, declared) : undefined;
  return found && [first![0], found];
}

/** The last branch may be "none of the tags, and this clause". */
function withRemainder(branches: readonly Plain[], declared: Declared): Switch | undefined {
  const last = branches.at(-1)!;
  const otherwise = clauseOf(omit(last, ["not"]));
  const [key, excluded] = (otherwise && tagTest(last.not, otherwise, declared)) ?? [];
  const cases = excluded && casesOn(key!, branches.slice(0, -1), declared);
  if (!cases || cases.length === 0) return undefined;
  const tags = cases.flatMap(({ values }) => values);
  const hasAbsent = cases.some(({ orAbsent }) => orAbsent);
  if (!tags.every((tag) => excluded.values.includes(tag)) || (hasAbsent && !excluded.orAbsent))
    return undefined;
  // What the last branch shuts out and no other lets in is a case that nothing meets.
  const barred: Case = {
    values: excluded.values.filter((value) => !tags.includes(value)),
    orAbsent: excluded.orAbsent && !hasAbsent,
    clause: new Map([[key!, { ...ABSENT, required: true }]]),
  };
  return { code: "switchOn", key: key!, cases: [...cases, barred], otherwise };
}

function casesOn(key: string, branches: readonly Plain[], declared: Declared): Case[] | undefined {
  const cases = branches.map((branch) => {
    const clause = clauseOf(branch);
    return clause && caseOf(key, clause.get(key), without(clause, key), declared);
  });
  return cases.every((one) => one !== undefined) && excludeEachOther(cases) ? cases : undefined;
}

/** Branches that exclude each other mean the same under `anyOf` and `oneOf`. */
export function switchOfUnion(branches: readonly Plain[], declared: Declared): Switch | undefined {
  for (const key of clauseOf(branches[0]!)?.keys() ?? []) {
    const cases = casesOn(key, branches, declared);
    if (cases) return { code: "switchOn", key, cases, otherwise: undefined };
  }
  return withRemainder(branches, declared);
}

/** `if`, `else if` and so on, where every condition tests the same key. */
export function switchOfChain(start: Plain, declared: Declared): Switch | undefined {
  const cases: Case[] = [];
  let key: string | undefined;
  let rest = start;
  while (rest.if && hasOnly(rest, ["if", "then", "else"])) {
    const then = clauseOf(rest.then ?? ANYTHING);
    const [tested, found] = (then && tagTest(rest.if, then, declared)) ?? [];
    if (!found || tested !== (key ??= tested)) break;
    cases.push(found);
    rest = rest.else ?? ANYTHING;
  }
  const isClosed = !(possibleKinds(rest) & OBJECT);
  const otherwise = passesAll(rest, OBJECT) ? new Map() : clauseOf(rest);
  if (cases.length < (isClosed ? 1 : 2) || !excludeEachOther(cases) || !(isClosed || otherwise))
    return undefined;
  return { code: "switchOn", key: key!, cases, otherwise };
}
