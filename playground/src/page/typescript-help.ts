// Completion and hovers, from the compiler's worker.
import { acceptCompletion, autocompletion, type CompletionSource } from "@codemirror/autocomplete";
import type { Extension } from "@codemirror/state";
import {
  activateHover,
  closeHoverTooltips,
  hoverTooltip,
  keymap,
  type Command,
} from "@codemirror/view";
import { element, paragraph } from "./dom.js";
import { compiler } from "./workers.js";

const complete: CompletionSource = async (context) => {
  const isAsked =
    context.explicit || context.matchBefore(/[\w$.]/) || context.tokenBefore(["String"]);
  if (!isAsked) return null;
  const { state, pos } = context;
  const { suggestions, span } = await compiler.call((api) =>
    api.completionsAt(state.doc.toString(), pos),
  );
  return {
    from: span?.start ?? context.matchBefore(/[\w$]+/)?.from ?? pos,
    options: suggestions.map(({ label, kind, sortText }) => ({ label, sortText, detail: kind })),
    validFor: /^[\w$]*$/,
  };
};

const hover = hoverTooltip(
  async ({ state }, offset) => {
    const found = await compiler.call((api) => api.hoverAt(state.doc.toString(), offset));
    if (!found) return null;
    const dom = element(
      "div",
      { className: "hover", role: "status" },
      element("pre", {}, found.signature),
      found.documentation !== "" && paragraph(found.documentation),
    );
    return { pos: found.start, end: found.end, create: () => ({ dom }) };
  },
  { hideOnChange: true },
);

const hoverAtCursor: Command = (view) => {
  activateHover(view, view.state.selection.main.head, 1, {
    until: ({ selection }) => selection !== undefined,
  });
  return true;
};

const closeHover: Command = (view) => {
  view.dispatch({ effects: closeHoverTooltips });
  return false;
};

export const typeScriptHelp: Extension = [
  autocompletion({ override: [complete], icons: false }),
  hover,
  keymap.of([
    { key: "Mod-k", run: hoverAtCursor },
    { key: "Escape", run: closeHover },
    { key: "Tab", run: acceptCompletion },
  ]),
];
