// What the terminal and Markdown share.
import { capitalised, quoteInFull } from "../../text/index.js";
import type { ExplainedRule, Section } from "../../tools/explain/sections.js";

export interface Explained {
  readonly name: string;
  readonly sections: readonly Section[];
}

export const NO_RULES = "No rules tie its keys together.";

export const sentence = (text: string): string => `${capitalised(text)}.`;

export const ruleLine = ({ text, cases, name, message }: ExplainedRule): string =>
  (name === undefined ? capitalised(text) : `${name}: ${text}`) +
  (message === undefined ? "" : ` (message: ${quoteInFull(message)})`) +
  (cases ? ":" : ".");

export const headingOf = (name: string, { subject, branch }: Section): string =>
  (subject ? `${name}: ${subject}` : name) + (branch ? `, ${branch}` : "");
