import type { Issue } from "../../issues/index.js";
import type { CliError } from "../io/errors.js";
import type { Location, SourceDocument } from "../read/document.js";

export interface LocatedIssue extends Location {
  readonly issue: Issue;
}

/** The counts for one file. A line of JSON Lines is a document. */
export interface FileResult {
  readonly file: string;
  documents: number;
  invalidDocuments: number;
  /** Those that were reported. */
  issues: number;
  /** Parts of the file, or the whole, that could not be read or checked. */
  errors: number;
  /** Whether `--max-issues` left issues or errors unreported. */
  truncated: boolean;
}

export type Status = "valid" | "invalid" | "error";

export const statusOf = ({ errors, invalidDocuments }: FileResult): Status =>
  errors > 0 ? "error" : invalidDocuments > 0 ? "invalid" : "valid";

/** Each method gives the text to send to standard output. */
export interface Report {
  startFile(file: string): string;
  issues(document: SourceDocument, issues: readonly LocatedIssue[]): string;
  /** Errors go to standard error in any case. */
  noteError(error: CliError): void;
  endFile(result: FileResult): string;
  end(results: readonly FileResult[]): string;
}

/** `valid`, `invalid` and `errors` count files, by their status. */
export type Summary = Record<
  "files" | "valid" | "invalid" | "errors" | "documents" | "invalidDocuments" | "issues",
  number
>;

export function summarize(results: readonly FileResult[]): Summary {
  const files = (status: Status): number =>
    results.filter((result) => statusOf(result) === status).length;
  const total = (key: "documents" | "invalidDocuments" | "issues"): number =>
    results.reduce((sum, result) => sum + result[key], 0);
  return {
    files: results.length,
    valid: files("valid"),
    invalid: files("invalid"),
    errors: files("error"),
    documents: total("documents"),
    invalidDocuments: total("invalidDocuments"),
    issues: total("issues"),
  };
}
