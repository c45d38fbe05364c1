// What a rule asks of a partial update: just that which no stored object could mend.
import type { StatedRule } from "../tree/index.js";
import type { Clause } from "./clause.js";
import { absenceOf, keysBeside, presenceOf, type Group } from "./groups.js";
import type { IfThen } from "./if-then.js";
import { clausesOfRule, presenceKind, stated, type Rule } from "./table.js";

const keysThatAre = (state: string, clause: Clause): string[] =>
  clause.filter(({ test }) => test === state).map(({ key }) => key);

const isOnPresence = ({ test }: Clause[number]): boolean => test === "present" || test === "absent";

/** With `orAbsent`, what the given keys must obey. Without, what they decide by themselves. */
const ofGivenKeys = (clause: Clause, orAbsent: boolean): Clause =>
  clause
    .filter(({ test }) => !orAbsent || test !== "present")
    .map((each) =>
      each.test === "schema"
        ? { ...each, node: { ...each.node, presence: orAbsent ? "optional" : "required" } }
        : { ...each, orAbsent },
    );

const implication = (condition: Clause, consequence: Clause, alternative: Clause = []): IfThen => ({
  code: "ifThen",
  condition,
  consequence,
  alternative,
});

/** `notTogether`, as a condition: the last of the keys is absent where the others are present. */
export const forbidding = (keys: Group): IfThen =>
  implication(presenceOf(keys.slice(0, -1)), absenceOf(keys.slice(-1)));

/** Forbids each smallest set of keys that rules out all the ways in which a whole object may pass. */
function againstAll(ways: readonly Clause[], required: Group): IfThen[] {
  let sets: Group[] = [[]];
  for (const way of ways) {
    const absent = keysThatAre("absent", way);
    if ([...required, ...keysThatAre("present", way)].some((key) => absent.includes(key))) continue;
    const grown = sets.flatMap((set) => absent.map((key) => [...new Set([...set, key])]));
    sets = [];
    for (const set of grown.sort((a, b) => a.length - b.length)) {
      if (!sets.some((less) => less.every((key) => set.includes(key)))) sets.push(set);
    }
  }
  // An empty set is left where no object passes, and the ways then contradict each other as well.
  return sets.map((set) =>
    set.length > 0 ? forbidding(set) : implication([], [...presenceOf(required), ...ways.flat()]),
  );
}

function patchIfThen(rule: IfThen, required: Group): IfThen[] {
  const { condition, consequence, alternative } = rule;
  if (clausesOfRule(rule).flat().every(isOnPresence)) {
    const failing = condition.map(({ key, test }) => [
      ...(test === "absent" ? presenceOf : absenceOf)([key]),
      ...alternative,
    ]);
    return againstAll([[...condition, ...consequence], ...failing], required);
  }
  // A key that the patch lacks may be stored, so its absence decides nothing.
  const met = keysThatAre("absent", condition).length > 0 ? [] : ofGivenKeys(consequence, true);
  const possible = ofGivenKeys(condition, true);
  return [
    implication(ofGivenKeys(condition, false), met),
    implication(possible, [], possible.length > 0 ? ofGivenKeys(alternative, true) : []),
  ].filter((each) => each.consequence.length + each.alternative.length > 0);
}

function remainsOf(rule: Rule, required: Group): Rule[] {
  if (rule.code === "ifThen") return patchIfThen(rule, required);
  if (rule.code === "switchOn") {
    const { key, cases, otherwise } = rule;
    return [
      {
        ...rule,
        cases: cases.map(([tag, clause]) => [tag, ofGivenKeys(clause, true)]),
        otherwise: otherwise && [...presenceOf([key]), ...ofGivenKeys(otherwise, true)],
      },
    ];
  }
  const code = presenceKind(rule.code)!.inPatch;
  if (!code) return [];
  const groups = clausesOfRule(rule).map((clause) => keysThatAre("present", clause));
  if (!groups.flat().some((key) => required.includes(key))) return [{ ...rule, code } as Rule];
  const absences =
    code === "notTogether"
      ? groups.flat().map((key) => [key])
      : groups.map((group) => keysBeside(group, groups));
  return againstAll(absences.map(absenceOf), required);
}

/** Every stored object has the `required` keys. */
export function patchRule(rule: Rule, required: Group): StatedRule[] {
  const { name, message, patchOf = rule.code } = rule;
  return remainsOf(rule, required).map((each) => stated({ ...each, name, message, patchOf }));
}
