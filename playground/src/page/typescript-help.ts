// Completion and hovers, from the compiler's worker.
import {
  acceptCompletion,
  autocompletion,
  closeCompletion,
  selectedCompletion,
  type CompletionSource,
} from "@codemirror/autocomplete";
import { Prec, type Extension } from "@codemirror/state";
import {
  activateHover,
  closeHoverTooltips,
  hoverTooltip,
  keymap,
  type Command,
} from "@codemirror/view";
import { element, type Child } from "./dom.js";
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

const withCode = (markdown: string): Child[] =>
  markdown.split(/`+/).map((piece, index) => (index % 2 ? element("code", {}, piece) : piece));

const hover = hoverTooltip(
  async ({ state }, offset) => {
    const found = await compiler.call((api) => api.hoverAt(state.doc.toString(), offset));
    if (!found) return null;
    const dom = element(
      "div",
      { className: "hover", role: "status" },
      element("p", {}, ...withCode(found.documentation)),
      element("pre", {}, found.signature),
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

/** Where the word is already whole, Enter is meant to break the line. */
const dropFinishedCompletion: Command = (view) => {
  const { state } = view;
  const [label, { head }] = [selectedCompletion(state)?.label, state.selection.main];
  if (label && state.sliceDoc(Math.max(0, head - label.length), head) === label)
    closeCompletion(view);
  return false;
};

export const typeScriptHelp: Extension = [
  Prec.highest(keymap.of([{ key: "Enter", run: dropFinishedCompletion }])),
  autocompletion({ override: [complete], icons: false }),
  hover,
  keymap.of([
    { key: "Mod-k", run: hoverAtCursor },
    { key: "Escape", run: closeHover },
    { key: "Tab", run: acceptCompletion },
  ]),
];
