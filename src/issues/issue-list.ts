// Keeps one issue for each mistake.
import { cached, toPointer, type Path } from "../engine/index.js";

import { quote } from "../text/index.js";
import { refuse } from "../tree/index.js";
import type { Decider } from "./context.js";
import type { Issue, ValidateOptions } from "./issue.js";

export interface Entry {
  readonly issue: Issue;

  /** It comes from a rule, and so gives way to the key's own schema. */
  readonly isRule: boolean;
  /** A hand-written rule has none. */
  readonly labels?: unknown;
}

export const DEFAULT_MAX_ISSUES = 100;

export function maxIssuesOf(options: ValidateOptions | undefined): number {
  const maxIssues = options?.maxIssues ?? DEFAULT_MAX_ISSUES;
  if (maxIssues >= 1) return maxIssues;
  refuse("validate", `expected maxIssues of 1 or more, but got ${quote(maxIssues)}`);
}

/** Whether `entry` adds nothing to `other`, which has the same path. */
function repeats(entry: Entry, other: Entry): boolean {
  const { message, rule, code } = entry.issue;
  if (message === other.issue.message && rule === other.issue.rule) return true;
  if (entry.isRule) return !other.isRule || !entry.labels;
  if (entry.issue.code === "enum" && other.issue.code === "enum") {
    const allowed = new Set(entry.issue.params.allowed);
    return other.issue.params.allowed.every((value) => allowed.has(value));
  }
  return other.issue.code === "type" && code !== "refine";
}

export class IssueList<Of extends Entry> {
  size = 0;
  readonly #added: Of[] = [];
  readonly #byPath = new Map<string, Of[]>();
  #replaced: Set<Entry> | undefined;

  add(entry: Of): void {
    const others = this.at(entry.issue.path);
    if (others.some((other) => repeats(entry, other))) return;
    for (const other of others)
      if (repeats(other, entry)) (this.#replaced ??= new Set()).add(other);
    this.size = this.#added.push(entry) - (this.#replaced?.size ?? 0);
    others.push(entry);
  }

  entries(): Of[] {
    return this.#added.filter((entry) => !this.#replaced?.has(entry));
  }

  /** Equal paths share one list. */
  protected at(path: Path): Of[] {
    return cached(this.#byPath, toPointer(path), () => []);
  }
}

/** It has the keys that would have chosen another branch. */
export interface Decided extends Entry {
  readonly decider: Decider | undefined;
}

const isMissing = ({ issue, decider }: Decided): boolean => issue.code === "required" && !decider;

/** Also leaves out what follows from the absence of a key that is reported missing. */
export class RootCauseList<Of extends Decided> extends IssueList<Of> {
  /** By depth. Deep data may have a decider at each level, and only those here need their paths. */
  readonly #isMissingAt: boolean[] = [];

  override add(entry: Of): void {
    if (isMissing(entry)) this.#isMissingAt[entry.issue.path.length] = true;
    if (!this.#isMoot(entry)) super.add(entry);
  }

  override entries(): Of[] {
    return super.entries().filter((entry) => !this.#isMoot(entry));
  }

  #isMoot({ decider, issue }: Of): boolean {
    for (; decider; decider = decider.outer) {
      const { outcome, below } = decider;
      if (!this.#isMissingAt[outcome.depth + below.length]) continue;
      const others = this.at([...outcome.path(), ...below]);
      if (others.some(isMissing) && others !== this.at(issue.path)) return true;
    }
    return false;
  }
}
