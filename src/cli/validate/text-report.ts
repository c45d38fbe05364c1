import { toPointer, type Subschema } from "../../engine/index.js";
import { formatPlace } from "../io/errors.js";
import { colorsFor, count, printable } from "../io/terminal.js";
import type { SourceDocument } from "../read/document.js";
import { excerpt, reachOf } from "./excerpt.js";
import { summarize, type FileResult, type LocatedIssue, type Report } from "./report.js";
import { findSecrets } from "./secrets.js";

const pipedColumns = 120;
const longestPointer = 200;
const longestMessage = 1000;

const shorten = (text: string, length: number): string =>
  text.length > length ? `${text.slice(0, length / 2)}…${text.slice(-length / 2)}` : text;

const number = (amount: number): string => amount.toLocaleString("en-US");

export class TextReport implements Report {
  readonly #colors = colorsFor(process.stdout);
  readonly #schema: Subschema;
  readonly #excerpts: boolean;

  constructor(schema: Subschema, { excerpts }: { readonly excerpts: boolean }) {
    this.#schema = schema;
    this.#excerpts = excerpts;
  }

  startFile(): string {
    return "";
  }

  noteError(): void {}

  issues(document: SourceDocument, issues: readonly LocatedIssue[]): string {
    const colors = this.#colors;
    const { source } = document;
    const columns = process.stdout.columns || pipedColumns;
    const shown = issues.map(({ span }) => reachOf(span, columns));
    const secrets = this.#excerpts && findSecrets(this.#schema, document, shown);
    const blocks = issues.map(({ issue, span, via, wholeDocument }, index) => {
      const place = colors.bold(printable(`${formatPlace(source.place(span.start))}:`));
      const pointer = shorten(toPointer(issue.path), longestPointer) || "(root)";
      const message = printable(shorten(issue.message, longestMessage));
      const notes = [
        issue.rule === undefined ? "" : ` (rule: ${printable(issue.rule)})`,
        via ? ` (through the alias on line ${source.place(via.start).line})` : "",
      ].join("");
      const heading = `${place} ${colors.cyan(`${printable(pointer)}:`)} ${message}${notes && colors.dim(notes)}\n`;
      // Issues at one place, such as several missing keys, share an excerpt.
      const next = issues[index + 1];
      const isShared = next?.span.start === span.start && next.wholeDocument === wholeDocument;
      if (!secrets || isShared) return heading;
      // The first line is some key's, and that key is not to blame.
      if (wholeDocument) return `${heading}\n`;
      return `${heading}${excerpt(source, span, { secrets, columns, colors })}\n`;
    });
    return blocks.join("");
  }

  endFile({ file, truncated }: FileResult): string {
    const note = `${printable(file)}: more is not shown; --max-issues all shows everything`;
    return truncated ? `${this.#colors.yellow(note)}\n` : "";
  }

  end(results: readonly FileResult[]): string {
    const { green, red, bold } = this.#colors;
    const { files, valid, invalid, errors, documents, invalidDocuments, issues } =
      summarize(results);
    // Where nothing could be checked, the errors have said it all.
    if (documents === 0 && errors === files) return "";

    const only = files === 1 ? printable(results[0]?.file ?? "") : undefined;
    const countsDocuments = results.some(
      ({ documents, errors }) => documents > 1 || (files === 1 && documents + errors === 0),
    );
    if (valid === files) {
      const subject = only === undefined ? `${count(files, "file")} are` : `${only} is`;
      const detail = countsDocuments ? ` (${count(documents, "document")})` : "";
      return `${bold(green(`✓ ${subject} valid`))}${detail}\n`;
    }

    const shown = results.some(({ truncated }) => truncated) ? " shown" : "";
    const verdict =
      only === undefined
        ? [
            invalid > 0 && `${number(invalid)} invalid`,
            errors > 0 && `${number(errors)} not fully checked`,
            `${number(valid)} valid`,
          ]
        : [errors > 0 ? "was not fully checked" : "is invalid"];
    const details = [
      countsDocuments && `${number(invalidDocuments)} of ${count(documents, "document")} invalid`,
      issues > 0 && count(issues, "issue") + shown,
    ].filter(Boolean);
    const headline = `✗ ${only ?? `${count(files, "file")}:`} ${verdict.filter(Boolean).join(", ")}`;
    return `${bold(red(headline))}${details.length > 0 ? ` (${details.join(", ")})` : ""}\n`;
  }
}
