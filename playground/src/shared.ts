// What the page and its two workers agree on.
import type { Span } from "../../src/cli/read/source.js";
import type { ExportOptions, ModelProvider } from "../../src/index.js";

/** A complaint about some text of an editor. */
export interface Mark extends Span {
  readonly message: string;
  /** Where it comes from, such as a rule's name. */
  readonly origin?: string;
}

export interface ExportChoice {
  readonly target: NonNullable<ExportOptions["target"]> | ModelProvider;
  readonly spelling: "keywords" | "variants" | "variants-false";
  readonly io: NonNullable<ExportOptions["io"]>;
}

/** Names in the program that the compiler writes for the runner. */
export const CHOSEN = "__chosenSchema";
export const REACH = "__reach";

export const messageOf = (error: unknown): string =>
  error instanceof Error ? error.message : String(error);
