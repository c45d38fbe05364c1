// A report as text for a terminal, and as Markdown for a pull request.
import { subjectBelow } from "../../reason/index.js";
import { listOf } from "../../text/index.js";
import { code, inline } from "../explain/markdown.js";
import { count, printable, printableJson, type Colors } from "../io/terminal.js";
import { SEVERITIES, type Entry, type Report, type Severity } from "./report.js";

const MAX_SHOWN_EXAMPLE = 1000;

const WORDS: Readonly<Record<Severity, { readonly heading: string; readonly noun: string }>> = {
  break: { heading: "Breaking", noun: "breaking change" },
  unknown: { heading: "Unknown", noun: "unknown" },
  note: { heading: "Only with undeclared keys", noun: "note" },
  safe: { heading: "Safe", noun: "safe change" },
};

const placeOf = ({ export: name = "", path }: Entry): string =>
  printable(
    path.reduce<string>(
      (above, step) =>
        typeof step === "number"
          ? subjectBelow(above, "items", step)
          : subjectBelow(above, step === "*" ? "additionalProperties" : "properties", step),
      name,
    ),
  );

function detailsOf(
  { kind, example, undeclared, alsoIn }: Entry,
  asCode: (text: string) => string,
): string[] {
  const json = example === undefined ? "" : printableJson(example);
  const shown = json.length > MAX_SHOWN_EXAMPLE ? `${json.slice(0, MAX_SHOWN_EXAMPLE)}…` : json;
  const verdict = kind === "narrows" ? "now rejects" : "now accepts";
  return [
    shown && `${verdict} ${asCode(shown)}${undeclared ? ", which has an undeclared key" : ""}`,
    alsoIn ? `also in ${listOf(alsoIn, "and", (name) => asCode(printable(name)))}` : "",
  ].filter((line) => line);
}

function summaryOf({ changes, schemas }: Report): string {
  const counts = SEVERITIES.flatMap((severity) => {
    const { length } = changes.filter((change) => change.severity === severity);
    return length > 0 ? count(length, WORDS[severity].noun) : [];
  });
  const isProved = schemas.every(({ narrows, widens }) => narrows === "no" && widens === "no");
  if (counts.length === 0) return isProved ? "No changes" : "No breaking changes";
  const isClear = changes.every(({ severity }) => severity === "note" || severity === "safe");
  return [...(isClear ? ["No breaking changes"] : []), ...counts].join(", ");
}

export function asText(report: Report, { bold, dim, red, yellow, green }: Colors): string {
  const paint = { break: red, unknown: yellow, note: dim, safe: green };
  const blocks = report.changes.map((entry) => {
    const { severity, message } = entry;
    const place = placeOf(entry);
    const head = `${paint[severity](severity)}: ${place && `${bold(place)}: `}${printable(message)}`;
    return [head, ...detailsOf(entry, String).map((line) => `  ${line}`)].join("\n");
  });
  return `${[...blocks, summaryOf(report)].join("\n\n")}\n`;
}

export function asMarkdown(report: Report): string {
  const item = (entry: Entry): string => {
    const place = placeOf(entry);
    const head = `- ${place && `${code(place)}: `}${inline(entry.message)}`;
    return [head, ...detailsOf(entry, code).map((line) => `  - ${line}`)].join("\n");
  };
  const sections = SEVERITIES.flatMap((severity) => {
    const entries = report.changes.filter((change) => change.severity === severity);
    return entries.length > 0
      ? [`### ${WORDS[severity].heading}`, entries.map(item).join("\n")]
      : [];
  });
  return `${[`**${summaryOf(report)}**`, ...sections].join("\n\n")}\n`;
}
