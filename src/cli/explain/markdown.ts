import type { Section } from "../../tools/explain/sections.js";
import type { Table } from "../../tools/explain/tables.js";
import { printable } from "../io/terminal.js";
import { headingOf, NO_RULES, ruleLine, sentence, type Explained } from "./wording.js";

/** Keeps schema text from turning into markup, links or HTML. */
const escape = (text: string): string =>
  text.replace(/[\\`*_[\]<>|&~$#@]|:(?=\/\/)|(?<=www)\./g, "\\$&");

export function code(text: string): string {
  const longest = Math.max(0, ...(text.match(/`+/g) ?? []).map((run) => run.length));
  const fence = "`".repeat(longest + 1);
  return longest > 0 ? `${fence} ${text} ${fence}` : fence + text + fence;
}

/** Quoted keys and values are set as code. */
export const inline = (text: string): string =>
  printable(text)
    .split(/("(?:[^"\\]|\\.)*")/)
    .map((piece, index) => (index % 2 ? code(piece) : escape(piece)))
    .join("");

function tableLines({ keys, rows }: Table): string[] {
  // In a table a bar ends the cell even inside code.
  const cell = (text: string): string => inline(text).replace(/(?<!\\)\|/g, "\\|");
  const line = (cells: readonly string[]): string => `| ${cells.join(" | ")} |`;
  return [
    line(keys.map((key) => escape(printable(key)))),
    line(keys.map(() => "---")),
    ...rows.map((row) => line(row.map(cell))),
  ];
}

function sectionBlocks(name: string, section: Section): string[] {
  const { facts, rules, tables, notes } = section;
  const list = rules.flatMap((rule) => [
    `- ${inline(ruleLine(rule))}`,
    ...(rule.cases ?? []).map((text) => `  - ${inline(sentence(text))}`),
  ]);
  return [
    `${section.subject || section.branch ? "##" : "#"} ${inline(headingOf(name, section))}`,
    inline(facts.map(sentence).join(" ")),
    list.join("\n"),
    ...tables.map((table) => tableLines(table).join("\n")),
    ...notes.map((note) => inline(sentence(note))),
  ];
}

export function asMarkdown(schemas: readonly Explained[]): string {
  const blocks = schemas.flatMap(({ name, sections }) => [
    ...(sections[0] && !sections[0].subject && !sections[0].branch ? [] : [`# ${inline(name)}`]),
    ...(sections.length > 0
      ? sections.flatMap((section) => sectionBlocks(name, section))
      : [NO_RULES]),
  ]);
  return `${blocks.filter((block) => block).join("\n\n")}\n`;
}
