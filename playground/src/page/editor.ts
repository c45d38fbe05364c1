import { closeBrackets, closeBracketsKeymap } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap, standardKeymap } from "@codemirror/commands";
import { bracketMatching, indentOnInput, syntaxHighlighting } from "@codemirror/language";
import { lintKeymap, setDiagnostics } from "@codemirror/lint";
import { EditorState, type Extension, type Line } from "@codemirror/state";
import { EditorView, highlightSpecialChars, keymap, lineNumbers, tooltips } from "@codemirror/view";
import { classHighlighter } from "@lezer/highlight";
import type { Mark } from "../shared.js";
import { element } from "./dom.js";

/** Tab is left unbound, so that it leaves the editor. */
export const editable = (onEdit: () => void): Extension => [
  lineNumbers(),
  history(),
  indentOnInput(),
  bracketMatching(),
  closeBrackets(),
  keymap.of([...closeBracketsKeymap, ...defaultKeymap, ...historyKeymap, ...lintKeymap]),
  EditorView.updateListener.of(({ docChanged }) => docChanged && onEdit()),
];

/** The browser's own "select all" would take only the lines that are drawn. */
export const readOnly: Extension = [EditorState.readOnly.of(true), keymap.of(standardKeymap)];

export class Editor {
  readonly #view: EditorView;
  readonly #extensions: Extension;

  constructor(parent: HTMLElement, label: string, extensions: Extension) {
    this.#extensions = [
      extensions,
      highlightSpecialChars(),
      syntaxHighlighting(classHighlighter),
      tooltips({ position: "fixed" }),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ "aria-label": label, tabindex: "0" }),
    ];
    this.#view = new EditorView({ parent, extensions: this.#extensions });
  }

  get text(): string {
    return this.#view.state.doc.toString();
  }

  /** Forgets what could be undone: that may be code from an address, which was never run. */
  reset(text: string): void {
    this.#view.setState(EditorState.create({ doc: text, extensions: this.#extensions }));
  }

  /** As an edit, which can be undone. */
  replace(text: string): void {
    this.#view.dispatch({ changes: { from: 0, to: this.#view.state.doc.length, insert: text } });
  }

  focus(): void {
    this.#view.focus();
  }

  lineAt(offset: number): Line {
    return this.#view.state.doc.lineAt(offset);
  }

  /** Underlines the marks, and lists them for those who have no pointer to hover with. */
  mark(marks: readonly Mark[]): HTMLElement | undefined {
    const view = this.#view;
    const diagnostics = marks.map(({ start, end, message }) => ({
      from: start,
      to: end,
      message,
      severity: "error" as const,
    }));
    view.dispatch(setDiagnostics(view.state, diagnostics));
    const items = marks.map(({ start, message, origin }) => {
      const onclick = (): void => {
        view.dispatch({
          selection: { anchor: Math.min(start, view.state.doc.length) },
          scrollIntoView: true,
        });
        view.focus();
      };
      const place = element("small", {}, origin ?? `line ${this.lineAt(start).number}`);
      return element("li", {}, element("button", { onclick }, element("span", {}, message), place));
    });
    return items.length > 0 ? element("ul", { className: "marks" }, ...items) : undefined;
  }
}
