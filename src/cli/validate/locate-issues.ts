import type { Issue } from "../../issues/index.js";
import { locate, type SourceDocument } from "../read/document.js";
import type { LocatedIssue } from "./report.js";

const codesOfKeys = new Set<Issue["code"]>([
  "additionalProperties",
  "unevaluatedProperties",
  "propertyNames",
]);

/** Whether an issue objects to a key being there, whatever its value. */
function blamesKey(issue: Issue): boolean {
  if ("problem" in issue.params) return "other" in issue.params || "others" in issue.params;
  const { code, params } = "demand" in issue.params ? issue.params.demand : issue;
  return code === "not" ? params.forbidden === undefined : codesOfKeys.has(code);
}

/** Each issue with the text to point at, in the order of that text. */
export const locateIssues = ({ root }: SourceDocument, issues: readonly Issue[]): LocatedIssue[] =>
  issues
    .map((issue) => ({
      issue,
      ...locate(root, issue.path, blamesKey(issue) ? "key" : "value"),
    }))
    .sort((a, b) => (a.via ?? a.span).start - (b.via ?? b.span).start || a.span.end - b.span.end);
