// "Some key is not declared", as `additionalProperties` with a `min` of 1 asks. No keyword says so, but
// `minProperties` does wherever it is known how many declared keys are present.
import { assertionsOf, listsValues, valuesOf } from "../../engine/index.js";
import { FALSE, TRUE, type Case, type Fact } from "../../reason/index.js";
import { factsOn } from "./facts.js";

/** Each doubles the variants. */
const MAX_OPTIONAL_KEYS = 4;

/** The same objects, with a count in place of that fact. Other cases stay as they are. */
export function withExtraKeyCounted(given: Case, named: ReadonlySet<string>): Case[] {
  const needs: readonly Fact[] = factsOn(given.facts, "propertyNames", false).filter(
    ({ subschema }) => {
      const names = subschema.child("propertyNames")!;
      const [keyword = "", ...others] = assertionsOf(names);
      return (
        listsValues(keyword) &&
        others.length === 0 &&
        valuesOf(names)!.every((name) => named.has(name as string))
      );
    },
  );
  const keyCases = Array.from(
    named,
    (key) => [key, given.keys.get(key) ?? { mayBeAbsent: true, value: TRUE }] as const,
  );
  const optional = keyCases.filter(([, { mayBeAbsent, value }]) => mayBeAbsent && value !== FALSE);
  if (needs.length === 0 || optional.length > MAX_OPTIONAL_KEYS) return [given];

  return Array.from({ length: 2 ** optional.length }, (_, present) => {
    const keys = new Map(keyCases);
    for (const [at, [key, { value }]] of optional.entries())
      keys.set(
        key,
        (present >> at) & 1 ? { mayBeAbsent: false, value } : { mayBeAbsent: true, value: FALSE },
      );
    const limit = [...keys.values()].filter(({ mayBeAbsent }) => !mayBeAbsent).length + 1;
    const count: Fact = { is: "reaching", limit, isStrict: false, holds: true, formula: TRUE };
    return { ...given, keys, facts: [...given.facts.filter((at) => !needs.includes(at)), count] };
  });
}
