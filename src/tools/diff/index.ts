// Whether a new version of a schema rejects what the old one accepts, and the reverse.
import { Search, SharedNumbering, waysToFail } from "../../reason/index.js";
import type { Answer, Doubt, Question } from "../../reason/index.js";
import { expect, isSchema, readOptions, type HasNode } from "../../tree/index.js";
import { ChangeList } from "./changes.js";
import { FunctionIdentities } from "./identities.js";
import type { Diff, DiffOptions, Difference, Direction, OpenChange } from "./result.js";
import { versionOf, type Version } from "./version.js";
import { doubtSentence } from "./wording.js";

function openChanges(doubts: readonly Doubt[], versions: readonly Version[]): OpenChange[] {
  const notes = versions.map((version) => version.notes);
  const changes = doubts.map((doubt): [string, OpenChange] => {
    const change = { path: doubt.path, message: doubtSentence(doubt, notes) };
    return [JSON.stringify(change), { ...change, undeclared: false }];
  });
  return [...new Map(changes).values()];
}

function differenceOf(
  search: Search,
  accepting: Version,
  rejecting: Version,
  direction: Direction,
): Difference {
  const list = new ChangeList(search, accepting, rejecting);
  const doubts: Doubt[] = [];

  function gather(question: Question): Answer["is"] {
    const answer = search.answer(question);
    if (answer.is === "none") return answer.is;
    for (const way of [...waysToFail(search, question), answer]) {
      if (way.is === "value") list.add(way.value, !!question.declaring);
      else if (way !== answer || doubts.length === 0) doubts.push(way.doubt);
    }
    return answer.is;
  }

  const question = { pass: [accepting.root], fail: [rejecting.root] };
  if (gather(question) === "none") return { answer: "no", changes: [] };
  // An example that happens to use an undeclared key must not hide a change that needs none.
  const areAllUndeclared =
    list.hasUndeclared && gather({ ...question, declaring: [accepting.root] }) === "none";
  const changes = list.changes(direction);
  const undecided = openChanges(areAllUndeclared ? [] : doubts, [accepting, rejecting]);
  if (changes.length === 0) return { answer: "unknown", changes: undecided };
  return { answer: "yes", changes, ...(undecided.length > 0 && { undecided }) };
}

/** Each direction is worked out when it is asked for. */
export function comparing(
  older: HasNode,
  newer: HasNode,
  options?: DiffOptions,
): (direction: Direction) => Difference {
  for (const schema of [older, newer])
    expect(isSchema(schema), "diff", "two schemas (load a document with fromJsonSchema)", schema);
  const { io = "input" } = readOptions("diff", options, ["io"]);
  expect(io === "input" || io === "output", "diff", 'io to be "input" or "output"', io);
  const [before, after] = [versionOf(older, io), versionOf(newer, io)];
  const identities = new FunctionIdentities([before.notes, after.notes]);
  const search = new Search(new SharedNumbering([before.root, after.root], identities));
  return (direction) =>
    direction === "narrows"
      ? differenceOf(search, before, after, direction)
      : differenceOf(search, after, before, direction);
}

/**
 * Tells whether `newer` rejects a value that `older` accepts, and the reverse. `"no"` is proved,
 * `"yes"` comes with examples that both schemas have judged, and all else is `"unknown"`.
 *
 * @example
 * ```ts
 * const Old = s.object({ host: s.string().optional(), port: s.integer().optional() });
 * const { narrows } = s.diff(Old, Old.dependentRequired({ host: ["port"] }));
 * console.log(narrows.changes[0]?.message); // '"port" is now required when "host" is present'
 * ```
 */
export function diff(older: HasNode, newer: HasNode, options?: DiffOptions): Diff {
  const differenceIn = comparing(older, newer, options);
  return { narrows: differenceIn("narrows"), widens: differenceIn("widens") };
}
