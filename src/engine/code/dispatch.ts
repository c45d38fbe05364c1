import { cached } from "../core/memo.js";
import { js, type Code } from "./code.js";

/** A string, and the statements for it, which must end by leaving the switch for good. */
export type Case = readonly [text: string, statements: Code];

/** Engines try the cases of a string `switch` one by one, which is quickest up to about this many. */
const MAX_SEQUENTIAL = 12;
const MAX_POSITIONS_TRIED = 32;

function groupBy(cases: readonly Case[], feature: (text: string) => number): Map<number, Case[]> {
  const groups = new Map<number, Case[]>();
  for (const entry of cases) cached(groups, feature(entry[0]), () => []).push(entry);
  return groups;
}

const sequential = (subject: Code, cases: readonly Case[]): Code =>
  js`switch (${subject}) {\n${cases.map(([text, statements]) => js`case ${text}: ${statements}`)}\n}`;

const jump = (feature: Code, groups: Map<number, Case[]>, write: (cases: Case[]) => Code): Code =>
  js`switch (${feature}) {\n${[...groups].map(([key, cases]) => js`case ${key}: ${write(cases)} break;`)}\n}`;

/** Splits strings of one length by the character that tells most of them apart. */
function byCharacter(subject: Code, cases: readonly Case[]): Code {
  if (cases.length <= MAX_SEQUENTIAL) return sequential(subject, cases);
  const { length } = cases[0]![0];
  let best = { position: 0, groups: new Map<number, Case[]>() };
  for (let position = Math.max(0, length - MAX_POSITIONS_TRIED); position < length; position++) {
    const groups = groupBy(cases, (text) => text.charCodeAt(position));
    if (groups.size > best.groups.size) best = { position, groups };
  }
  if (best.groups.size < 2) return sequential(subject, cases);
  return jump(js`${subject}.charCodeAt(${best.position})`, best.groups, (group) =>
    byCharacter(subject, group),
  );
}

/** Runs the case for a string, if it has one. A `switch` on small integers is a jump, unlike a hash. */
export function dispatch(subject: Code, cases: readonly Case[]): Code {
  if (cases.length <= MAX_SEQUENTIAL) return sequential(subject, cases);
  return jump(
    js`${subject}.length`,
    groupBy(cases, (text) => text.length),
    (group) => byCharacter(subject, group),
  );
}
