// Fills in a sketch of an object, by a question for each key.
import { kindsJudgedBy, OBJECT } from "../../engine/index.js";
import type { Comparison, Json, Operator } from "../../engine/index.js";
import type { Formula } from "../prover/circuit.js";
import type { Test } from "../prover/value-facts.js";
import { obeying } from "../values/comparisons.js";
import { all, invalid, valid, type Goal } from "../values/goals.js";
import { declaresKey, declaringAt } from "./declared.js";
import { otherKeys, type OtherKey } from "./other-keys.js";
import { doubtAt, type Question } from "./question.js";
import { firstOf, formulasOfNeeds, MAX_MEMBERS, needed, sizesOf } from "./sketch.js";
import type { Asker, Attempt, Need, Sketch, Slot } from "./sketch.js";

const OPPOSITES: Readonly<Record<Operator, Operator>> = {
  "<": ">=",
  "<=": ">",
  ">": "<=",
  ">=": "<",
  "==": "!=",
  "!=": "==",
};

type Failure = Exclude<Attempt, { is: "guesses" }>;
type Entry = Slot & { readonly key: string; readonly value: Json };

function namedEntries(sketch: Sketch, asker: Asker): (Entry | Failure)[] {
  const { declared } = sketch;
  const results: (Entry | Failure)[] = [];
  const members = [...sketch.prover.root.members].filter(([, { present }]) =>
    sketch.reasons.has(present),
  );
  for (const [key, { present, tests }] of members) {
    const where = (sign: number): Test[] =>
      [...tests.values()].filter(({ formula }) => sketch.reasons.has(sign * formula));
    const [passed, failed] = [where(1), where(-1)];
    const reasonsWith = (some: readonly Test[]): Formula[] => [
      present,
      ...passed.map(({ formula }) => formula),
      ...some.map(({ formula }) => -formula),
    ];
    const questionWith = (some: readonly Test[]): Question => ({
      pass: passed.map(({ subschema }) => subschema),
      fail: some.map(({ subschema }) => subschema),
    });
    if (declared.parts?.every((part) => !declaresKey(part, key)))
      return [{ is: "none", because: [present, ...declared.because] }];
    // The fewer the reasons, the more assignments are ruled out at once.
    const implied = failed.find((test) => asker.ask(questionWith([test])).is === "none");
    if (implied) return [{ is: "none", because: reasonsWith([implied]) }];
    const declaring = declared.parts && declaringAt(declared.parts, key);
    const question = { ...questionWith(failed), declaring };
    const answer = asker.ask(question);
    const because = [...reasonsWith(failed), ...declared.because];
    if (answer.is === "none") return [{ is: "none", because }];
    results.push(
      answer.is === "value"
        ? { key, question, value: answer.value }
        : { is: "doubt", because, doubt: doubtAt(key, answer.doubt) },
    );
  }
  return results;
}

function otherEntries(sketch: Sketch, asker: Asker, named: number): (Entry | Failure)[] {
  const { hasOthers, members } = sketch.prover.root;
  if (!sketch.reasons.has(hasOthers)) return [];
  const needs = sketch.needs.filter(({ keyword }) => kindsJudgedBy(keyword) === OBJECT);
  const demands = needs.filter(({ holds }) => holds);
  const { declared } = sketch;
  const entries = new Map<string, Entry>();
  const find = (aim: Need | undefined, used: readonly string[]): OtherKey => {
    const taken = [...members.keys(), ...used];
    const others = { demands, declaring: declared.parts, taken };
    return firstOf(otherKeys(aim, others, asker), (found) => found);
  };
  const aims = needs.filter(({ holds }) => !holds);
  const doubts: Failure[] = [];
  for (const aim of aims.length > 0 ? aims : [undefined]) {
    const found = find(aim, []);
    const because = [
      hasOthers,
      ...formulasOfNeeds(aim ? [aim, ...demands] : demands),
      ...declared.because,
    ];
    if (found.is === "none") return [{ is: "none", because }];
    if (found.is === "doubt") doubts.push({ ...found, because });
    else {
      // One key may meet two aims, so to find no second key proves nothing.
      const fresh = entries.has(found.key) ? find(aim, [...entries.keys()]) : found;
      if (fresh.is === "value") entries.set(fresh.key, fresh);
    }
  }
  const { min } = sizesOf(sketch);
  while (named + entries.size < min && min <= MAX_MEMBERS) {
    const found = find(undefined, [...entries.keys()]);
    if (found.is !== "value") break;
    entries.set(found.key, found);
  }
  return [...doubts, ...entries.values()].map((each) =>
    "key" in each ? { key: each.key, question: each.question, value: each.value } : each,
  );
}

/** Changes the values until each comparison holds or fails as the sketch needs. */
function compared(entries: readonly Entry[], sketch: Sketch, { finder }: Asker): Json {
  const comparisons = [...sketch.prover.comparisons].flatMap(([formula, each]): Comparison[] =>
    needed(sketch, formula).map((reason) =>
      reason === formula ? each : { ...each, operator: OPPOSITES[each.operator] },
    ),
  );
  const goalAt = (key: string): Goal => {
    const { pass, fail } = entries.find((entry) => entry.key === key)!.question;
    return all([...pass.map(valid), ...fail.map(invalid)]);
  };
  return Object.fromEntries(
    obeying(new Map(entries.map(({ key, value }) => [key, value])), comparisons, {
      some: (key, count) => finder.find(goalAt(key), count),
      allows: (key, value) => finder.meets(goalAt(key), value),
    }),
  );
}

export function fillObject(sketch: Sketch, asker: Asker): Attempt {
  const { max, because } = sizesOf(sketch);
  if (max === 0) return { is: "guesses", guesses: [{}], areAll: true };
  const { members, hasOthers } = sketch.prover.root;
  const present = [hasOthers, ...Array.from(members.values(), (member) => member.present)].filter(
    (each) => sketch.reasons.has(each),
  );
  if (present.length > max) return { is: "none", because: [...because, ...present] };
  const named = namedEntries(sketch, asker);
  const isNone = (each: Entry | Failure): each is Failure => "is" in each && each.is === "none";
  const results = named.some(isNone)
    ? named
    : [...named, ...otherEntries(sketch, asker, named.length)];
  const failure = results.find(isNone) ?? results.find((each) => "is" in each);
  if (failure) return failure;
  const entries = results.filter((each) => "key" in each);
  return { is: "guesses", guesses: [compared(entries, sketch, asker)], slots: entries };
}
