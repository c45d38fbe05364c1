// All that a link shares.
import stringify from "json-stringify-pretty-compact";
import { PROVIDERS } from "../../../src/adapters/model/providers.js";
import { MONGODB } from "../../../src/adapters/mongodb/write.js";
import { dialects } from "../../../src/emit/index.js";
import examples from "../../examples.json";
import type { ExportChoice } from "../shared.js";

export interface State extends ExportChoice {
  readonly code: string;
  readonly value: string;
  /** Which of the code's schemas is shown: the default export, or else the last, unless set. */
  readonly schema?: string | undefined;
}

export interface Example {
  readonly name: string;
  readonly title: string;
  readonly summary: string;
  readonly code: string;
  readonly invalid: readonly unknown[];
  readonly valid: readonly unknown[];
}

export const EXAMPLES: readonly Example[] = examples;

export const TARGETS = [
  ...Object.keys(dialects()),
  MONGODB,
  ...Object.keys(PROVIDERS),
] as ExportChoice["target"][];

export const DEFAULT_CHOICE: ExportChoice = {
  target: "draft-2020-12",
  spelling: "keywords",
  io: "input",
};

export const valueText = (value: unknown): string => stringify(value, { maxLength: 32 });

export const exampleWith = (code: string): Example | undefined =>
  EXAMPLES.find((example) => example.code === code);

export const stateOf = ({ code, invalid }: Example): State => ({
  ...DEFAULT_CHOICE,
  code,
  value: valueText(invalid[0]),
});
