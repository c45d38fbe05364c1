// Changes the values of an object's keys until they obey the comparisons between them.
import { comparisonHolds, type Comparison, type Json } from "../../engine/index.js";

type Entries = ReadonlyMap<string, Json>;
/** The values that each key may still take, the preferred first. */
type Choices = ReadonlyMap<string, readonly Json[]>;

/** What the schemas of the keys allow. */
export interface KeyValues {
  some(key: string, count: number): readonly Json[];
  allows(key: string, value: Json): boolean;
}

const MAX_CHOICES = 60;
const MAX_TRIES = 200;

const keysOf = ({ sides }: Comparison): string[] => sides.map(([key]) => key);

/** Values on either side of this one, up to `reach` steps away. */
function around(value: Json, reach: number): Json[] {
  const steps = Array.from({ length: reach }, (_, index) => [index + 1, -index - 1]).flat();
  // The small steps are for fractions, where the bounds leave no room for whole ones.
  if (typeof value === "number")
    return [1, 1 / 16, 1 / 1024].flatMap((size) => steps.map((step) => value + step * size));
  // The year of a date, or the hour of a time.
  const lead = typeof value === "string" && /^(?:\d{4}(?=-)|\d\d(?=:))/.exec(value)?.[0];
  if (!lead) return [];
  return steps.map(
    (step) => `${Number(lead) + step}`.padStart(lead.length, "0") + value.slice(lead.length),
  );
}

/** Leaves out each value that no value of another key goes with. */
function pruned(start: Choices, comparisons: readonly Comparison[]): Choices | undefined {
  const choices = new Map(start);
  for (let hasChanged = true; hasChanged;) {
    hasChanged = false;
    for (const comparison of comparisons) {
      const keys = keysOf(comparison);
      for (const [key, other] of [keys, keys.toReversed()] as [string, string][]) {
        const partners = choices.get(other) ?? [undefined];
        const kept = choices
          .get(key)
          ?.filter((value) =>
            partners.some((each) => comparisonHolds({ [key]: value, [other]: each }, comparison)),
          );
        if (!kept || kept.length === choices.get(key)!.length) continue;
        if (kept.length === 0) return undefined;
        choices.set(key, kept);
        hasChanged = true;
      }
    }
  }
  return choices;
}

/** The entries as they are, if they obey already or no change is found that does. */
export function obeying(
  entries: Entries,
  comparisons: readonly Comparison[],
  values: KeyValues,
): Entries {
  if (comparisons.every((each) => comparisonHolds(Object.fromEntries(entries), each)))
    return entries;
  const keys = [...new Set(comparisons.flatMap(keysOf))].filter((key) => entries.has(key));
  const own = keys.map((key) => [entries.get(key)!, ...values.some(key, keys.length + 4)]);
  const defaults = comparisons.flatMap(({ sides }) => sides.flatMap(([, each]) => each ?? []));
  const known = [...new Set([...defaults, ...own.flat()])];
  const shared = [...known, ...known.flatMap((value) => around(value, keys.length))];
  let tries = MAX_TRIES;

  function choose(given: Choices): Choices | undefined {
    const choices = tries-- > 0 ? pruned(given, comparisons) : undefined;
    const open = choices && keys.find((key) => choices.get(key)!.length > 1);
    if (open === undefined) return choices;
    for (const value of choices!.get(open)!) {
      const chosen = choose(new Map(choices).set(open, [value]));
      if (chosen) return chosen;
    }
    return undefined;
  }

  const choicesOf = (key: string, index: number): [string, Json[]] => {
    const allowed = [...new Set([...own[index]!, ...shared])].filter((value) =>
      values.allows(key, value),
    );
    return [key, allowed.slice(0, MAX_CHOICES)];
  };
  const chosen = choose(new Map(keys.map(choicesOf)));
  return new Map(
    Array.from(entries, ([key, value]) => {
      const [changed = value] = chosen?.get(key) ?? [];
      return [key, changed];
    }),
  );
}
