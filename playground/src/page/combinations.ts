// The sections of `proviso explain`, as elements.
import { headingOf, NO_RULES, ruleLine, sentence } from "../../../src/cli/explain/wording.js";
import { ABSENT, ANY, PRESENT } from "../../../src/tools/explain/cells.js";
import type { ExplainedRule, Section } from "../../../src/tools/explain/sections.js";
import type { Table } from "../../../src/tools/explain/tables.js";
import { element, paragraph, type Child } from "./dom.js";

const cell = (text: string): HTMLElement =>
  element("td", { className: [PRESENT, ABSENT, ANY].includes(text) ? text : "" }, text);

const table = ({ keys, rows }: Table): HTMLElement =>
  element(
    "table",
    {},
    element(
      "thead",
      {},
      element("tr", {}, ...keys.map((key) => element("th", { scope: "col" }, key))),
    ),
    element("tbody", {}, ...rows.map((row) => element("tr", {}, ...row.map(cell)))),
  );

const ruleItem = (rule: ExplainedRule): HTMLElement =>
  element(
    "li",
    {},
    ruleLine(rule),
    rule.cases && element("ul", {}, ...rule.cases.map((text) => element("li", {}, sentence(text)))),
  );

export function combinations(name: string, sections: readonly Section[]): Child[] {
  if (sections.length === 0) return [paragraph(NO_RULES, "quiet")];
  return sections.flatMap((section) => [
    Boolean(section.subject || section.branch) && element("h3", {}, headingOf(name, section)),
    ...section.tables.map(table),
    element(
      "ul",
      {},
      ...section.rules.map(ruleItem),
      ...section.facts.map((fact) => element("li", {}, sentence(fact))),
    ),
    ...section.notes.map((note) => paragraph(sentence(note), "quiet")),
  ]);
}
