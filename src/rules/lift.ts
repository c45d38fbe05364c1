// Finds, by truth table, the rules that a formula on presence amounts to, however it was spelt.
import { cached, remembered, type Subschema } from "../engine/index.js";
import type { Clause } from "./clause.js";
import { presenceFormula, type PresenceFormula } from "./formula.js";
import { absenceOf, presenceOf, type Group } from "./groups.js";
import type { IfThen } from "./if-then.js";
import { faultsOfRule, type PresenceRule } from "./table.js";

/** The table has 2 to the power of this many rows. */
const MAX_LIFTED_KEYS = 12;

/** Together these hold exactly where the formula does. */
export interface Lifted {
  readonly required: readonly string[];
  readonly forbidden: readonly string[];
  /** An `ifThen` here tests presence alone, and has no `else`. */
  readonly rules: readonly (PresenceRule | IfThen)[];
}

/** Rows and sets of keys are bit masks. */
interface Table {
  readonly keys: readonly string[];
  readonly valid: readonly number[];
  readonly invalid: readonly number[];
  /** The keys that some valid rows have and others lack, a bit each. */
  readonly free: readonly number[];
}

const namesOf = ({ keys }: Table, mask: number): string[] =>
  keys.filter((_, index) => mask & (1 << index));

const unite = (masks: readonly number[]): number => masks.reduce((all, mask) => all | mask, 0);

export function liftedRuleHolds(
  rule: PresenceRule | IfThen,
  has: (key: string) => boolean,
): boolean {
  if (rule.code !== "ifThen") return faultsOfRule(rule, has).length === 0;
  const holds = (clause: Clause): boolean =>
    clause.every(({ key, test }) => has(key) === (test === "present"));
  return !holds(rule.condition) || holds(rule.consequence);
}

/** The free keys that every valid row with `bit` has, itself included. */
const impliedBy = ({ valid, free }: Table, bit: number): number =>
  valid.reduce((shared, row) => (row & bit ? shared & row : shared), unite(free));

/** Sets of keys that are always present together, lone keys included. */
const partnersOf = (table: Table): number[] => [
  ...new Set(
    table.free.map((bit) =>
      unite(table.free.filter((other) => impliedBy(table, bit) === impliedBy(table, other))),
    ),
  ),
];

/** Covers the pairs of keys that never meet with lists of groups that exclude each other. */
function exclusions({ free, valid }: Table): number[][] {
  const excludes = (a: number, b: number): boolean => !valid.some((row) => row & a && row & b);
  const lists: number[][] = [];
  for (const first of free) {
    for (const second of free.filter((bit) => bit > first && excludes(first, bit))) {
      const separates = (groups: number[]): boolean =>
        groups.some((group) => group & first && unite(groups) & ~group & second);
      if (lists.some(separates)) continue;
      const groups = [first, second];
      for (const bit of free.filter((other) => !(other & (first | second)))) {
        const compatible = groups.filter((group) => !excludes(group, bit));
        if (compatible.length === 0) groups.push(bit);
        if (compatible.length === 1) groups[groups.indexOf(compatible[0]!)]! |= bit;
      }
      lists.push(groups);
    }
  }
  return lists;
}

/** The smallest sets of keys of which every valid row has a whole one. */
function minimalRows({ valid, free }: Table): number[] {
  const rows = [...new Set(valid.map((row) => row & unite(free)))].sort((a, b) => a - b);
  const minimal: number[] = [];
  for (const row of rows) if (!minimal.some((less) => (less & row) === less)) minimal.push(row);
  return minimal;
}

/** A rule against one invalid row, with as few keys as still rule out no valid row. */
function ruleAgainst(table: Table, row: number): PresenceRule | IfThen {
  let kept = unite(table.free);
  for (const bit of table.free.toReversed()) {
    const fewer = kept & ~bit;
    if (!table.valid.some((other) => (other & fewer) === (row & fewer))) kept = fewer;
  }
  const [present, absent] = [namesOf(table, kept & row), namesOf(table, kept & ~row)];
  if (present.length === 0) return { code: "atLeastOneOf", groups: absent.map((key) => [key]) };
  if (absent.length === 0) return { code: "notTogether", keys: present };
  const consequence = presenceOf(absent.splice(-1));
  const condition = [...presenceOf(present), ...absenceOf(absent)];
  return { code: "ifThen", condition, consequence, alternative: [] };
}

/** Rules that every valid row obeys, the most telling first. */
function candidates(table: Table): PresenceRule[] {
  const groupsOf = (masks: readonly number[]): Group[] => masks.map((mask) => namesOf(table, mask));
  const partners = partnersOf(table);
  const lists = exclusions(table);
  const isChoice = (groups: number[]): boolean =>
    table.valid.every((row) => groups.some((group) => (row & group) === group));
  const minimal = minimalRows(table);
  const dependencies = partners.flatMap((set) => {
    const needs = namesOf(table, impliedBy(table, set & -set) & ~set);
    return needs.length > 0 ? [[namesOf(table, set)[0]!, needs] as const] : [];
  });
  // Overlapping minimal rows are as a rule the product of independent choices, told better apart.
  const isOneChoice = minimal.every(
    (row) => row && minimal.every((other) => other === row || !(other & row)),
  );
  return [
    ...lists
      .filter(isChoice)
      .map((groups) => ({ code: "exactlyOneOf", groups: groupsOf(groups) }) as const),
    ...groupsOf(partners).map((keys) => ({ code: "requireTogether", keys }) as const),
    ...lists.map((groups) => ({ code: "exclusiveGroups", groups: groupsOf(groups) }) as const),
    ...(isOneChoice ? [{ code: "atLeastOneOf", groups: groupsOf(minimal) } as const] : []),
    { code: "dependentRequired", dependencies },
  ];
}

/** `undefined` where nothing satisfies the formula, or it has too many keys. */
export function liftRules({ keys, holds }: PresenceFormula): Lifted | undefined {
  if (keys.length > MAX_LIFTED_KEYS) return undefined;
  const bitOf = new Map(keys.map((key, index) => [key, 1 << index]));
  const hasIn = (row: number) => (key: string) => (row & bitOf.get(key)!) !== 0;
  const rows = Array.from({ length: 2 ** keys.length }, (_, row) => row);
  const verdicts = rows.map((row) => holds(hasIn(row)));
  const valid = rows.filter((row) => verdicts[row]);
  if (valid.length === 0) return undefined;

  const always = valid.reduce((shared, row) => shared & row);
  const sometimes = unite(valid);
  const table: Table = {
    keys,
    valid,
    invalid: rows.filter(
      (row) => !verdicts[row] && (row & always) === always && !(row & ~sometimes),
    ),
    free: [...bitOf.values()].filter((bit) => bit & sometimes & ~always),
  };

  const rules: (PresenceRule | IfThen)[] = [];
  let passing = table.invalid;
  const addIfUseful = (rule: PresenceRule | IfThen): void => {
    const left = passing.filter((row) => liftedRuleHolds(rule, hasIn(row)));
    if (left.length < passing.length) rules.push(rule);
    passing = left;
  };
  candidates(table).forEach(addIfUseful);
  while (passing.length > 0) addIfUseful(ruleAgainst(table, passing[0]!));

  return { required: namesOf(table, always), forbidden: namesOf(table, ~sometimes), rules };
}

const liftedByKeyword = /* @__PURE__ */ remembered(() => new Map<string, Lifted | undefined>());

/** The rules that a keyword amounts to for an object, if it looks only at which keys that has. */
export function liftKeyword(subschema: Subschema, keyword: string): Lifted | undefined {
  return cached(liftedByKeyword(subschema), keyword, () => {
    const formula = presenceFormula(subschema, [keyword]);
    return formula && liftRules(formula);
  });
}
