import { copyJson, expect } from "../builder/arguments.js";
import type { Subschema, Validator } from "../engine/contract.js";
import { MAX_DEPTH } from "../engine/index.js";
import { toPointer, type Path } from "../engine/json.js";
import type { Finding, Scope, Step } from "./context.js";
import type { Issue, Problem, ValidateOptions } from "./issue.js";
import { explainOutcome } from "./keywords.js";
import { reword } from "./messages.js";
import { problemOf } from "./problem.js";
import { sentenceOf } from "./sentences.js";

import { explainUnion } from "./unions.js";

const DEFAULT_MAX_ISSUES = 100;

interface Entry {
  readonly issue: Issue;
  readonly pointer: string;
  /** It comes from a rule, and so gives way to the key's own schema. */
  readonly isRule: boolean;
  readonly isHandWritten: boolean;
  readonly hasOwnMessage: boolean;
  readonly deciders: readonly Path[];
}

/** Depth first, without recursion: the data may be nested hundreds of levels deep. */
function* findings(first: Step): Iterable<Finding> {
  const stack: Iterator<Step>[] = [[first].values()];
  while (stack.length > 0) {
    const next = stack.at(-1)!.next();
    if (next.done) stack.pop();
    else if (!("outcomes" in next.value)) yield next.value;
    else {
      const { outcomes, scope, union } = next.value;
      const steps = union ? explainUnion(union, outcomes) : explainOutcome(outcomes[0]!, scope);
      stack.push(steps[Symbol.iterator]());
    }
  }
}

/** Params hold parts of the schema, which the caller must not be able to change. */
function detached(params: object): object {
  const copy: Record<string, unknown> = { ...params };
  for (const name of Object.keys(copy)) {
    if (typeof copy[name] === "object") copy[name] = copyJson("validate", copy[name]);
  }
  return copy;
}

function entryOf(finding: Finding, root: Subschema): Entry {
  const { outcome, keyword, scope, below = [] } = finding;
  const path = [...outcome.path(), ...below];
  const problem = problemOf(finding, path, root);
  const labels = finding.labels ?? scope.reason?.labels;
  const isRule = "problem" in finding || "demand" in problem.params;
  const issue = {
    code: problem.code,
    path,
    message: labels?.message ?? sentenceOf(problem),
    params: detached(problem.params),
    keywordLocation: outcome.keywordLocation() + (keyword === "false" ? "" : `/${keyword}`),
    ...(labels?.name !== undefined && { rule: labels.name }),
  } as Issue;
  return {
    issue,
    pointer: toPointer(path),
    isRule,
    isHandWritten: isRule && !labels,
    hasOwnMessage: labels?.message !== undefined,
    deciders: scope.deciders ?? [],
  };
}

/** Whether `entry` adds nothing to `other`, which has the same path. */
function repeats(entry: Entry, other: Entry): boolean {
  const { message, rule, code } = entry.issue;
  if (message === other.issue.message && rule === other.issue.rule) return true;
  if (entry.isRule) return !other.isRule || entry.isHandWritten;
  return other.issue.code === "type" && code !== "refine";
}

function collect(first: Step, root: Subschema, maxIssues: number): Entry[] {
  const byPointer = new Map<string, Entry[]>();
  const kept = new Set<Entry>();
  const isMoot = ({ deciders, pointer }: Entry): boolean =>
    deciders
      .map(toPointer)
      .some(
        (at) =>
          at !== pointer &&
          byPointer.get(at)?.some((e) => e.issue.code === "required" && !e.deciders.length),
      );

  for (const finding of findings(first)) {
    const entry = entryOf(finding, root);
    const others = byPointer.get(entry.pointer) ?? [];
    if (isMoot(entry) || others.some((other) => repeats(entry, other))) continue;
    for (const other of others) if (repeats(other, entry)) kept.delete(other);
    byPointer.set(entry.pointer, [...others, entry]);
    if (kept.add(entry).size >= maxIssues) break;
  }
  return [...kept].filter((entry) => !isMoot(entry));
}

/** For a value that the validator rejects. */
export function findIssues(
  validator: Validator,
  scope: Scope,
  value: unknown,
  options: ValidateOptions | undefined,
): Issue[] {
  const maxIssues = options?.maxIssues ?? DEFAULT_MAX_ISSUES;
  expect(maxIssues >= 1, "validate", "maxIssues of 1 or more", maxIssues);
  const alone = (problem: Problem, path: Path): Issue[] => [
    reword({ ...problem, path, message: sentenceOf(problem), keywordLocation: "" }, options),
  ];

  const outcome = validator.examine(value);
  if ("limitAt" in outcome) {
    return alone({ code: "limit", params: { limit: MAX_DEPTH } }, outcome.limitAt);
  }
  // The engine may pass what `is` refused: `undefined`, or by a refinement that changed its mind.
  const entries = outcome.valid
    ? []
    : collect({ outcomes: [outcome], scope }, validator.root, maxIssues);
  return entries.length > 0
    ? entries.map(({ issue, hasOwnMessage }) => (hasOwnMessage ? issue : reword(issue, options)))
    : alone({ code: value === undefined ? "required" : "refine", params: {} }, []);
}
