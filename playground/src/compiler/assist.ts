import { ts } from "ts-morph";
import type { Span } from "../../../src/cli/read/source.js";
import { FILE, serviceFor } from "./project.js";

export interface Hover extends Span {
  readonly signature: string;
  readonly documentation: string;
}

export interface Suggestion {
  readonly label: string;
  readonly kind: string;
  readonly sortText: string;
}

export function hoverAt(code: string, offset: number): Hover | undefined {
  const info = serviceFor(code).getQuickInfoAtPosition(FILE, offset);
  return (
    info && {
      start: info.textSpan.start,
      end: ts.textSpanEnd(info.textSpan),
      signature: ts.displayPartsToString(info.displayParts),
      documentation: ts.displayPartsToString(info.documentation),
    }
  );
}

/** `span` is the text that a suggestion replaces, where that is not the word being typed. */
export function completionsAt(
  code: string,
  offset: number,
): { suggestions: Suggestion[]; span: Span | undefined } {
  const { entries = [], optionalReplacementSpan } =
    serviceFor(code).getCompletionsAtPosition(FILE, offset, {}) ?? {};
  const replaced = entries[0]?.replacementSpan ?? optionalReplacementSpan;
  return {
    suggestions: entries.map(({ name, kind, sortText }) => ({ label: name, kind, sortText })),
    span: replaced && { start: replaced.start, end: ts.textSpanEnd(replaced) },
  };
}
