// A change is told in the words of the issue that its example gets, put in the right tense.
import { noteOf, type Notes } from "../../emit/index.js";
import type { Json, Path } from "../../engine/index.js";
import { demandOf, phraseOfAll, sentenceOf } from "../../issues/index.js";
import type { Issue, Problem } from "../../issues/index.js";
import type { Claim, Doubt } from "../../reason/index.js";
import { quote } from "../../text/index.js";
import type { Direction } from "./result.js";

const TENSES: Readonly<Record<string, Readonly<Record<Direction, string>>>> = {
  "is required": { narrows: "is now required", widens: "is no longer required" },
  "are required": { narrows: "are now required", widens: "are no longer required" },
  "is not allowed": { narrows: "is no longer allowed", widens: "is now allowed" },
  cannot: { narrows: "can no longer", widens: "can now" },
  "must not": { narrows: "may no longer", widens: "may now" },
  must: { narrows: "must now", widens: "need no longer" },
};

const VERB_OR_QUOTE = new RegExp(
  `"(?:[^"\\\\]|\\\\.)*"|\\b(?:${Object.keys(TENSES).join("|")}|because)\\b`,
  "g",
);

/** What an issue says of the value is no part of the change. */
const OF_THE_VALUE = ["actual", "actualType", "count", "suggestion", "duplicates"];

function withoutValue({ code, params }: Problem): Problem {
  const kept = Object.entries(params).flatMap(([name, held]) =>
    OF_THE_VALUE.includes(name) ? [] : [[name, name === "demand" ? withoutValue(held) : held]],
  );
  return { code, params: Object.fromEntries(kept) } as Problem;
}

/** `unlisted` are the values that a list has lost or gained. */
export function changeSentence(
  issue: Issue,
  direction: Direction,
  unlisted: readonly Json[],
): string {
  if (unlisted.length > 0) {
    const params = { ...issue.params, allowed: unlisted };
    const demand = sentenceOf(withoutValue({ code: "enum", params } as Problem));
    return inTense(demand, direction, "cannot");
  }
  const sentence = sentenceOf(withoutValue(issue)).replace(
    /^unknown key ("(?:[^"\\]|\\.)*")/,
    "$1 is not allowed",
  );
  if (sentence.startsWith("either "))
    return `${direction === "narrows" ? "now" : "it is no longer so that"} ${sentence}`;
  return inTense(sentence, direction);
}

/** Changes the first verb, or puts another in its place. */
function inTense(sentence: string, direction: Direction, verb?: string): string {
  let isTold = false;
  return sentence.replace(VERB_OR_QUOTE, (words) => {
    if (words === "because") return "when";
    if (isTold || words.startsWith('"')) return words;
    isTold = true;
    return TENSES[verb ?? words]![direction];
  });
}

function nameOf(path: Path): string {
  const step = path.at(-1);
  if (step === undefined) return "the value";
  if (typeof step === "number") return "an item";
  return step === "*" ? "a key or its value" : quote(step);
}

function obstacleOf(
  { subschema, keyword, holds }: Claim,
  name: string,
  notes: readonly Notes[],
): string {
  if (keyword === "refine") {
    return notes.some((each) => noteOf(each, subschema)?.transformed)
      ? `${name} is the result of a transform, which cannot be compared`
      : `${name} has a custom check, which cannot be compared`;
  }
  const demand = demandOf(subschema, keyword);
  const phrase = demand ? phraseOfAll([demand]) : `pass ${quote(keyword)}`;
  return `no example was found in which ${name} would ${holds ? "" : "not "}${phrase}, and none was ruled out`;
}

export function doubtSentence(
  { path, claim, isOutOfSteps }: Doubt,
  notes: readonly Notes[],
): string {
  const name = nameOf(path);
  if (isOutOfSteps) return `comparing ${name} takes more steps than are allowed`;
  return claim
    ? obstacleOf(claim, name, notes)
    : `no example was found for ${name}, and none was ruled out`;
}
