// Fills in a sketch of an array, by a question for each place in it.
import { ARRAY, conjunctsOf, containmentOf, evaluates, evaluatorsOf } from "../../engine/index.js";
import { kindsJudgedBy, schemasAt, tupleLength } from "../../engine/index.js";
import type { Json, Subschema } from "../../engine/index.js";
import { declaringAt } from "./declared.js";
import { doubtAt, type Question } from "./question.js";
import { firstOf, formulasOfNeeds, MAX_MEMBERS, sizesOf } from "./sketch.js";
import type { Asker, Attempt, Need, Sketch } from "./sketch.js";

const ANYTHING: Question = { pass: [], fail: [] };

const both = (a: Question, b: Question): Question => ({
  pass: [...a.pass, ...b.pass],
  fail: [...a.fail, ...b.fail],
  declaring: a.declaring,
});

/** What a branch evaluates depends on the value, so a demand is taken at its least, an aim at its most. */
function schemasOf({ subschema, keyword, holds }: Need, index: number): Subschema[] {
  if (keyword === "additionalItems") {
    const tuple = subschema.keyword("items");
    return Array.isArray(tuple) && index >= tuple.length ? subschema.children(keyword) : [];
  }
  if (keyword !== "unevaluatedItems") return schemasAt(subschema, keyword, index);
  const takes = (part: Subschema): unknown =>
    (holds
      ? evaluates(part, index) || part.child("contains")
      : index < tupleLength(part) || part.child("items")) ||
    (part !== subschema && part.child(keyword));
  const parts = (holds ? evaluatorsOf : conjunctsOf)(subschema);
  return parts.some(takes) ? [] : subschema.children(keyword);
}

/** What a need asks of every item at an index. */
function demandAt(need: Need, index: number): Question {
  if (need.keyword !== "contains")
    return need.holds ? { pass: schemasOf(need, index), fail: [] } : ANYTHING;
  const { schema, min, max } = containmentOf(need.subschema);
  const forbids = need.holds ? max === 0 : min === 1 && max === Infinity;
  return forbids ? { pass: [], fail: [schema] } : ANYTHING;
}

/** How many items a need calls for, at least. */
function countOf({ subschema, keyword, holds }: Need): number {
  if (keyword === "contains") return holds ? containmentOf(subschema).min : 0;
  return holds || keyword === "uniqueItems" ? 0 : 1;
}

/** What it asks of such an item, if that can be at this index. */
function aimAt(need: Need, index: number): Question | undefined {
  if (need.keyword === "contains") return { pass: need.subschema.children("contains"), fail: [] };
  const fail = schemasOf(need, index);
  return fail.length > 0 ? { pass: [], fail } : undefined;
}

/** Whether what holds of an array keeps the count of a `contains` within its limits. */
function isCounted(aim: Need, needs: readonly Need[], longest: number, asker: Asker): boolean {
  const { schema, min, max } = containmentOf(aim.subschema);
  const implies = (a: Subschema, b: Subschema): boolean =>
    asker.ask({ pass: [a], fail: [b] }).is === "none";
  const counts = needs.flatMap(({ subschema, keyword, holds }) =>
    holds && keyword === "contains" ? containmentOf(subschema) : [],
  );
  return (
    (min === 0 || counts.some((each) => each.min >= min && implies(each.schema, schema))) &&
    (max >= longest || counts.some((each) => each.max <= max && implies(schema, each.schema)))
  );
}

export function fillArray(sketch: Sketch, asker: Asker): Attempt {
  const { min, max, because: sizes } = sizesOf(sketch);
  if (max === 0) return { is: "guesses", guesses: [[]], areAll: true };
  const needs = sketch.needs.filter(({ keyword }) => kindsJudgedBy(keyword) === ARRAY);
  const { declared } = sketch;
  const general = needs.filter(({ holds, keyword }) => holds || keyword === "contains");
  const reasonsWith = (...more: Need[]): number[] => [
    ...sizes,
    ...formulasOfNeeds([...general, ...more]),
    ...declared.because,
  ];
  const uniqueness = needs.find(({ keyword }) => keyword === "uniqueItems");
  const repeats = uniqueness?.holds === false;
  if (repeats && max < 2) return { is: "none", because: reasonsWith(uniqueness) };
  const uncounted = general.filter(({ holds }) => !holds);
  if (uncounted.some((aim) => isCounted(aim, needs, max, asker)))
    return { is: "none", because: reasonsWith() };

  // From this index on, every item is asked the same.
  const speakers = [
    ...needs.flatMap(({ subschema }) => evaluatorsOf(subschema)),
    ...(declared.parts ?? []),
  ];
  const rest = speakers.reduce((most, each) => Math.max(most, tupleLength(each)), 0);
  const questionAt = (index: number): Question =>
    needs
      .map((need) => demandAt(need, index))
      .reduce(both, {
        ...ANYTHING,
        declaring: declared.parts && declaringAt(declared.parts, index),
      });
  const places = Array.from({ length: Math.min(rest + 1, max) }, (_, index) => index);
  const end = places.find((index) => asker.ask(questionAt(index)).is === "none") ?? max;
  if (end < min) return { is: "none", because: reasonsWith() };

  const aims = new Map<number, Question>();
  for (const need of needs.filter(countOf)) {
    const found = firstOf(places.slice(0, end), (index) => {
      const aim = aimAt(need, index);
      const answer = aim ? asker.ask(both(questionAt(index), aim)) : ({ is: "none" } as const);
      return { ...answer, index, aim };
    });
    if (found.is === "none" || countOf(need) > end)
      return { is: "none", because: reasonsWith(need) };
    if (found.is === "doubt")
      return { is: "doubt", because: reasonsWith(need), doubt: doubtAt(found.index, found.doubt) };
    for (let count = Math.min(countOf(need), MAX_MEMBERS), at = found.index; count > 0; count--) {
      while (aims.has(at) && at + 1 < end && aimAt(need, at + 1)) at++;
      aims.set(at, both(aims.get(at) ?? ANYTHING, aimAt(need, at)!));
    }
  }

  const length = Math.max(min, repeats ? 2 : 0, ...Array.from(aims.keys(), (index) => index + 1));
  if (length > MAX_MEMBERS) return { is: "guesses", guesses: [] };
  const slots = Array.from({ length }, (_, key) => ({
    key,
    question: both(questionAt(key), aims.get(key) ?? ANYTHING),
  }));
  const items: Json[] = [];
  for (const { key, question } of slots) {
    const earlier = uniqueness?.holds && key > 0 ? [asker.made({ enum: [...items] })] : [];
    const answer = asker.ask(both(question, { pass: [], fail: earlier }));
    if (answer.is === "doubt")
      return { is: "doubt", because: reasonsWith(...needs), doubt: doubtAt(key, answer.doubt) };
    if (answer.is === "none") return { is: "guesses", guesses: [] };
    items.push(answer.value);
  }
  return { is: "guesses", guesses: repeats ? [items, [...items, items.at(-1)!]] : [items], slots };
}
