import { MAX_DEPTH, type Path, type Validator } from "../engine/index.js";

import type { Finding, Scope, Step } from "./context.js";
import { maxIssuesOf, RootCauseList } from "./issue-list.js";
import type { Issue, Problem, ValidateOptions } from "./issue.js";
import { explainOutcome } from "./keywords.js";
import { reword } from "./messages.js";
import { problemOf } from "./problem.js";
import { sentenceOf } from "./sentences.js";
import { explainUnion } from "./unions.js";
import { asksForObject, unreadText } from "./unread-text.js";
import { worded, type Unworded } from "./wording.js";
import { isWriteOnly } from "./write-only.js";

export function entryOf(finding: Finding, hides: (path: Path) => boolean): Unworded {
  const { outcome, keyword, scope } = finding.place;
  const path = finding.below ? [...outcome.path(), ...finding.below] : outcome.path();
  const problem = problemOf(finding, path, hides);
  const labels = finding.labels ?? scope.reason?.labels;
  const issue: Record<string, unknown> = {
    code: problem.code,
    path,
    message: labels?.message ?? sentenceOf(problem),
    params: problem.params,
    keywordLocation: outcome.keywordLocation() + (keyword === "false" ? "" : `/${keyword}`),
  };
  if (labels?.name !== undefined) issue.rule = labels.name;
  const isRule = "problem" in finding || "demand" in problem.params;
  return {
    issue: issue as unknown as Issue,
    finding,
    isRule,
    labels,
    decider: scope.decider,
  };
}

/** Depth first, without recursion: the data may be nested hundreds of levels deep. */
function collect(first: Step, hides: (path: Path) => boolean, maxIssues: number): Unworded[] {
  const list = new RootCauseList<Unworded>();
  const stack: Iterator<Step>[] = [[first].values()];
  while (stack.length > 0 && list.size < maxIssues) {
    const next = stack[stack.length - 1]!.next();
    if (next.done) stack.pop();
    else if ("place" in next.value) list.add(entryOf(next.value, hides));
    else {
      const { outcomes, scope, union } = next.value;
      const lists = union ? [explainUnion(union, outcomes)] : explainOutcome(outcomes[0]!, scope);
      while (lists.length > 0) stack.push(lists.pop()![Symbol.iterator]());
    }
  }
  return list.entries();
}

/** For a value that the validator rejects. `verdict` is what its `judge` said, if it was asked. */
export function findIssues(
  validator: Validator,
  scope: Scope,
  value: unknown,
  verdict: false | undefined,
  options: ValidateOptions | undefined,
): Issue[] {
  const maxIssues = maxIssuesOf(options);
  const alone = (problem: Problem, path: Path, hint = ""): Issue[] => {
    const { code, params } = problem;
    const issue = { code, path, message: sentenceOf(problem) + hint, params, keywordLocation: "" };
    return [reword(issue as Issue, options)];
  };
  const hides = (path: Path): boolean =>
    options?.showValues === false || isWriteOnly(validator.root, path);

  const actualType = unreadText(value);
  if (actualType && asksForObject(validator.root)) {
    const params = { expected: ["object"], actualType };
    return alone({ code: "type", params }, [], "; read it with fromText");
  }

  const maxParts = Math.max(maxIssues, 1000);
  const outcome = validator.examine(value, maxParts, value === undefined ? undefined : verdict);
  if ("limitAt" in outcome) {
    return alone({ code: "limit", params: { limit: MAX_DEPTH } }, outcome.limitAt);
  }
  // The engine may pass what `is` refused: `undefined`, or by a refinement that changed its mind.
  const entries = outcome.valid ? [] : collect({ outcomes: [outcome], scope }, hides, maxIssues);
  return entries.length > 0
    ? entries.map((entry) => worded(entry, scope, options))
    : alone({ code: value === undefined ? "required" : "refine", params: {} }, []);
}
