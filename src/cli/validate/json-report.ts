import { toPointer } from "../../engine/index.js";
import type { CliError, Position } from "../io/errors.js";
import { printableJson } from "../io/terminal.js";
import type { SourceDocument } from "../read/document.js";
import { statusOf, summarize, type FileResult, type LocatedIssue, type Report } from "./report.js";

/** An object's members without its braces. */
const membersOf = (object: object): string => printableJson(object).slice(1, -1);

/** One JSON object, written as the run goes so that a long report is never held in memory. */
export class JsonReport implements Report {
  #files = 0;
  #issues = 0;
  #errors: object[] = [];

  startFile(file: string): string {
    this.#issues = 0;
    this.#errors = [];
    return `${this.#files++ === 0 ? '{"files":[' : ","}\n{${membersOf({ file })},"issues":[`;
  }

  issues({ source }: SourceDocument, issues: readonly LocatedIssue[]): string {
    const position = (offset: number): Position => {
      const { line, column } = source.place(offset);
      return { line, column };
    };
    const lines = issues.map(({ issue, span, via, wholeDocument }) => {
      const entry = {
        ...position(span.start),
        pointer: toPointer(issue.path),
        ...issue,
        alias: via && position(via.start),
        wholeDocument,
      };
      return `${this.#issues++ === 0 ? "" : ","}\n  ${printableJson(entry)}`;
    });
    return lines.join("");
  }

  noteError({ place, message }: CliError): void {
    this.#errors.push({ line: place?.line, column: place?.column, message });
  }

  endFile(result: FileResult): string {
    const { documents, invalidDocuments, truncated } = result;
    const status = statusOf(result);
    const counts = { documents, invalidDocuments, truncated };
    return `],${membersOf({ errors: this.#errors, status, valid: status === "valid", ...counts })}}`;
  }

  end(results: readonly FileResult[]): string {
    const summary = summarize(results);
    return `\n],${membersOf({ valid: summary.valid === summary.files, summary })}}\n`;
  }
}
