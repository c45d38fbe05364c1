import { ABSENT, ANY, PRESENT } from "../../tools/explain/cells.js";
import type { Section } from "../../tools/explain/sections.js";
import type { Table } from "../../tools/explain/tables.js";
import { printable, type Colors } from "../io/terminal.js";
import { headingOf, NO_RULES, ruleLine, sentence, type Explained } from "./wording.js";

export interface Layout {
  readonly colors: Colors;
  readonly width: number;
}

const GAP = "  ";

/** Ideographs, kana, hangul and emoji take two columns, and marks none. */
const widthOf = (text: string): number =>
  [
    ...text
      .replace(/\p{M}/gu, "")
      .replace(/[\p{sc=Han}\u3040-\u30ff\uac00-\ud7a3\p{EPres}]/gu, ".."),
  ].length;

/** Breaks between words, and never inside a quoted key or value. */
function wrapped(text: string, start: string, width: number): string[] {
  const [first, ...words] = printable(text).match(/(?:"(?:[^"\\]|\\.)*"|\S)+/g) ?? [""];
  const lines = [start + first];
  for (const word of words) {
    const longer = `${lines.at(-1)} ${word}`;
    if (widthOf(longer) <= width) lines[lines.length - 1] = longer;
    else lines.push(" ".repeat(start.length) + word);
  }
  return lines;
}

/** For a table too wide to draw: a line for each row, without the keys that it leaves free. */
function rowsAsList({ keys, rows }: Table, width: number): string[] {
  const lines = rows.flatMap((row) => {
    const keysWith = (cell: string): string[] => keys.filter((_, at) => row[at] === cell);
    const valued = keys.flatMap((key, at) =>
      [ANY, PRESENT, ABSENT].includes(row[at]!) ? [] : `${key}: ${row[at]}`,
    );
    const absent = keysWith(ABSENT);
    const isRestAbsent = absent.length > 3 && !row.includes(ANY);
    const parts = [
      ...valued,
      ...(row.includes(PRESENT) ? [`${keysWith(PRESENT).join(", ")} present`] : []),
      ...(absent.length > 0 ? [`${isRestAbsent ? "the rest" : absent.join(", ")} absent`] : []),
    ];
    return wrapped(parts.join("; ") || "any", "    - ", width);
  });
  return [...wrapped(`Allowed combinations of ${keys.join(", ")}:`, GAP, width), ...lines];
}

function tableLines(table: Table, { colors, width }: Layout): string[] {
  const head = table.keys.map(printable);
  const rows = table.rows.map((row) => row.map(printable));
  const widths = head.map((key, at) =>
    Math.max(widthOf(key), ...rows.map((row) => widthOf(row[at]!))),
  );
  if (widths.reduce((sum, each) => sum + each + GAP.length, 0) > width)
    return rowsAsList(table, width);
  const tints = new Map([
    [PRESENT, colors.green],
    [ABSENT, colors.red],
    [ANY, colors.dim],
  ]);
  const line = (cells: readonly string[], tint: (cell: string) => string): string =>
    cells
      .map((cell, at) => GAP + tint(cell) + " ".repeat(widths[at]! - widthOf(cell)))
      .join("")
      .trimEnd();
  return [
    line(head, colors.bold),
    line(
      widths.map((each) => "-".repeat(each)),
      colors.dim,
    ),
    ...rows.map((row) => line(row, (cell) => tints.get(cell)?.(cell) ?? cell)),
  ];
}

function sectionBlocks(name: string, section: Section, layout: Layout): string[][] {
  const { facts, rules, tables, notes } = section;
  const { colors, width } = layout;
  return [
    [
      colors.bold(printable(headingOf(name, section))),
      ...(facts.length > 0 ? wrapped(facts.map(sentence).join(" "), GAP, width) : []),
      ...rules.flatMap((rule) => [
        ...wrapped(ruleLine(rule), "  - ", width),
        ...(rule.cases ?? []).flatMap((text) => wrapped(sentence(text), "    - ", width)),
      ]),
    ],
    ...tables.map((table) => tableLines(table, layout)),
    ...notes.map((note) => wrapped(sentence(note), GAP, width)),
  ];
}

export function asText(schemas: readonly Explained[], layout: Layout): string {
  const blocks = schemas.flatMap(({ name, sections }) =>
    sections.length > 0
      ? sections.flatMap((section) => sectionBlocks(name, section, layout))
      : [[layout.colors.bold(printable(name)), GAP + NO_RULES]],
  );
  return `${blocks.map((lines) => lines.join("\n")).join("\n\n")}\n`;
}
