// Text that cannot be read is left for the schema to reject. Its issue then gains the cause, and so
// keeps all that issues have: their order, custom messages, and the hiding of secrets.
import type { Key, Path } from "../../engine/index.js";
import { keyLabelsOf, sentenceOf, type Issue, type TextCause } from "../../issues/index.js";
import { quotePath } from "../../text/index.js";
import { LIMITS, type PastLimit } from "./limits.js";
import { isShapeless, type Reading } from "./reading.js";

const ADVICE: Partial<Record<TextCause, string>> = {
  notDecimal: "write only a decimal number",
  comma: "write it without a comma",
  tooLarge: "it is too large to be held exactly",
  notBoolean: "write true, false, 1, 0, yes, no, on or off",
  notJson: "the text is not a JSON object or array",
};

const nameOf = (path: Path): string => (path.length > 0 ? quotePath(path) : "the input");

export function limitIssue({ limit: cause, path }: PastLimit): Issue {
  const limit = LIMITS[cause];
  const message = {
    depth: `the input must not be nested deeper than ${limit} levels`,
    fields: `the input must have at most ${limit} fields`,
    index: `${nameOf(path)} must have no index above ${limit}`,
  }[cause];
  return { code: "limit", path, message, params: { limit, cause }, keywordLocation: "" };
}

const givenKey = ({ indexes }: Reading, key: Key): Key =>
  typeof key === "number" ? (indexes?.[key] ?? key) : key;

/** The reading at a path of the value, and the path under which it was given. */
function locate(root: Reading, path: Path): { reading: Reading | undefined; given: Path } {
  let reading: Reading | undefined = root;
  const given = path.map((key) => {
    const step = reading ? givenKey(reading, key) : key;
    reading = reading?.members?.get(key);
    return step;
  });
  return { reading, given };
}

/** Such a key has an issue of its own, which `shapeIssues` makes. */
export function isOnShapeless(issue: Issue, root: Reading): boolean {
  const { reading } = locate(root, issue.path);
  return !!reading && isShapeless(reading);
}

/** The issue as the sender of the text needs it: at the index that was given, and with the cause. */
export function restate(issue: Issue, root: Reading): Issue {
  const { reading, given: path } = locate(root, issue.path);
  const params: Record<string, unknown> = { ...issue.params };
  if (typeof params.key === "number") params.key = path.at(-1);
  // Only an issue on the value itself is explained by how that was read.
  const { code } = "demand" in issue.params ? issue.params.demand : issue;
  const cause = ["type", "enum", "const", "anyOf", "oneOf"].includes(code) && reading?.cause;
  if (!cause && path.every((key, index) => key === issue.path[index])) return issue;

  if (cause) params.cause = cause;
  if (cause === "repeated" || cause === "gap") delete params.actualType;
  // Broken JSON may hold a secret under any of its keys.
  if (cause === "notJson" || /^\s*[[{]/.test(`${params.actual}`)) delete params.actual;
  const restated = { ...issue, path, params } as Issue;
  let ending = "";
  if (cause === "repeated") ending = ", but is given more than once";
  else if (cause === "gap") ending = ", but is missing";
  else if (cause) ending = `; ${ADVICE[cause]}`;
  return { ...restated, message: sentenceOf(restated, keyLabelsOf.get(issue)) + ending };
}

/** For the names that give no one value, which even a schema that accepts anything must refuse. */
export function* shapeIssues(reading: Reading, path: Path = []): Iterable<Issue> {
  const { cause, members } = reading;
  if (cause && isShapeless(reading)) {
    const isConflict = cause === "conflict";
    const message = isConflict
      ? `${nameOf(path)} is given both as a value and with keys of its own`
      : `${nameOf(path)} is an array, so its items must be numbered`;
    const params = { key: path.at(-1), expected: isConflict ? [] : ["array"], cause };
    yield { code: "type", path, message, params, keywordLocation: "" };
  }
  for (const [key, member] of members ?? []) {
    if (member.cause || member.members)
      yield* shapeIssues(member, [...path, givenKey(reading, key)]);
  }
}

export function splitsSecret(reading: Reading): boolean {
  if (reading.members) {
    for (const member of reading.members.values()) if (splitsSecret(member)) return true;
  }
  return !!reading.splitsSecret;
}
