import { toPointer } from "../engine/index.js";
import { quoteInFull } from "../text/index.js";
import type { Issue } from "./issue.js";

const MAX_LINES = 10;

function lineOf({ path, message, rule }: Issue): string {
  const place = path.length > 0 ? `${quoteInFull(toPointer(path)).replace(/^"|"$/g, "")}: ` : "";
  return `${place}${message}${rule === undefined ? "" : ` (rule ${quoteInFull(rule)})`}`;
}

/** What `parse` throws. Its message has a line for each of the first issues. */
export class ValidationError extends Error {
  override name = "ValidationError";
  declare readonly issues: Issue[];

  constructor(issues: Issue[]) {
    const lines = issues.slice(0, MAX_LINES).map(lineOf);
    if (issues.length > MAX_LINES) lines.push(`and ${issues.length - MAX_LINES} more`);
    super(lines.join("\n"));
    this.issues = issues;
  }
}
