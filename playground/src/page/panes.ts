// How each result is shown.
import { javascript } from "@codemirror/lang-javascript";
import { json } from "@codemirror/lang-json";
import { count } from "../../../src/cli/io/terminal.js";
import type { Exported } from "../runner/export.js";
import type { Verdict } from "../runner/judge.js";
import { byId, element, fill, paragraph, type Child } from "./dom.js";
import { Editor, readOnly } from "./editor.js";

/** A pane's result, which remembers the question that it answers. */
export class Pane {
  readonly #section: HTMLElement;
  readonly #result: HTMLElement;
  #question: string | undefined;

  constructor(name: string) {
    this.#section = byId(name);
    this.#result = byId(`${name}-result`);
  }

  answers(question: string): boolean {
    return this.#question === question;
  }

  show(question: string | undefined, children: Child[]): void {
    this.#question = question;
    fill(this.#result, ...children);
    this.#section.ariaBusy = "false";
  }

  /** In place of a result. */
  say(text: string, className = "quiet"): void {
    this.show(undefined, [paragraph(text, className)]);
  }

  /** Until the next result. */
  wait(): void {
    this.#question = undefined;
    this.#section.ariaBusy = "true";
  }
}

function listing(label: string, language: typeof json): (text: string) => HTMLElement {
  const holder = element("div", { className: "listing" });
  const editor = new Editor(holder, label, [readOnly, language()]);
  return (text) => (editor.reset(text), holder);
}

export const typeListing = listing("Inferred type", () => javascript({ typescript: true }));
const exportListing = listing("Exported schema", json);

export const exportView = ({ call, json, losses }: Exported): Child[] => [
  element("p", { className: "quiet" }, element("code", {}, call)),
  ...losses.map((loss) => paragraph(`Lost in this export: ${loss}`, "warning")),
  exportListing(json),
];

export function verdictView({ outcome, marks, notes }: Verdict, editor: Editor): Child[] {
  const headline = {
    valid: "✓ Valid",
    invalid: `✗ ${count(marks.length, "issue")}`,
    unreadable: "✗ Not JSON",
  }[outcome];
  return [
    paragraph(headline, `verdict ${outcome}`),
    editor.mark(marks),
    ...notes.map((note) => paragraph(note, "quiet")),
  ];
}
