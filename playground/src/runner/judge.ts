import { locateIssues } from "../../../src/cli/validate/locate-issues.js";
import { toPointer } from "../../../src/engine/index.js";
import type * as s from "../../../src/index.js";
import { readJsonText } from "../json-text.js";
import type { Mark } from "../shared.js";
import { shown } from "./shown.js";

export interface Verdict {
  readonly outcome: "valid" | "invalid" | "unreadable";
  readonly marks: readonly Mark[];
  readonly notes: readonly string[];
}

export function judge(schema: s.Schema, text: string): Verdict {
  const reading = readJsonText(text);
  if ("message" in reading) return { outcome: "unreadable", marks: [reading], notes: [] };
  const notes = reading.caveats.map(({ message }) => message);
  const result = schema.validate(reading.value);
  if (result.valid)
    return {
      outcome: "valid",
      marks: [],
      notes: [...notes, `parse returns ${shown(result.value)}`],
    };
  const marks = locateIssues(reading, result.issues).map(({ issue, span }) => ({
    start: span.start,
    // A missing key has no text, so its object's brace is marked.
    end: Math.max(span.end, span.start + 1),
    message: issue.message,
    origin: `${issue.rule ?? issue.code} at ${toPointer(issue.path) || "the root"}`,
  }));
  return { outcome: "invalid", marks, notes };
}
