// JSON Schema to builder source: from the dialog, or pasted straight into the editor.
import { syntaxTree } from "@codemirror/language";
import type { EditorState, Extension } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import { messageOf } from "../shared.js";
import { byId, fill } from "./dom.js";
import { compiler } from "./workers.js";

type OnImport = (source: string, remarks: readonly string[]) => void;

const dialog = byId<HTMLDialogElement>("import-dialog");
const input = byId<HTMLTextAreaElement>("import-text");
const failure = byId("import-failure");

/** Within a statement, as in `s.fromJsonSchema()`, JSON is meant to stay JSON. */
function isBetweenStatements(state: EditorState): boolean {
  const { from, to } = state.selection.main;
  return [from, to].every((offset) => syntaxTree(state).resolve(offset).parent === null);
}

/** Gives the editor's share of the work. */
export function offerImport(onImport: OnImport): Extension {
  async function convert(): Promise<void> {
    fill(failure);
    try {
      const { source, remarks } = await compiler.call((api) => api.importText(input.value));
      if (!dialog.open) return;
      dialog.close();
      input.value = "";
      onImport(source, remarks);
    } catch (error) {
      fill(failure, `Not imported: ${messageOf(error)}`);
    }
  }

  byId("import-open").onclick = () => dialog.showModal();
  byId("import-cancel").onclick = () => dialog.close();
  byId("import-convert").onclick = convert;

  return EditorView.domEventHandlers({
    paste({ clipboardData }, { state }) {
      const text = clipboardData?.getData("text/plain") ?? "";
      if (!/^\s*\{\s*"/.test(text) || !isBetweenStatements(state)) return false;
      input.value = text;
      dialog.showModal();
      void convert();
      return true;
    },
  });
}
