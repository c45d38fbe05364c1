import { CliError } from "../../src/cli/io/errors.js";
import type { SourceDocument } from "../../src/cli/read/document.js";
import { readJson } from "../../src/cli/read/json.js";
import { Source } from "../../src/cli/read/source.js";
import type { Mark } from "./shared.js";

export interface JsonMistake extends Mark {
  readonly line: number;
}

/** Reads JSON as the command reads a `.jsonc` file. */
export function readJsonText(text: string): SourceDocument | JsonMistake {
  if (text.trim() === "") return { start: 0, end: 0, line: 1, message: "there is no JSON here" };
  try {
    // A space keeps the offsets.
    return readJson(new Source("", text.replace(/^\uFEFF/, " ")), "jsonc");
  } catch (error) {
    if (!(error instanceof CliError)) throw error;
    const { line = 1, column = 1 } = error.place ?? {};
    const start = text
      .split("\n", line - 1)
      .reduce((sum, { length }) => sum + length + 1, column - 1);
    // The page has neither files nor flags.
    const message = error.message
      .replace("the file", "the text")
      .replace(/;[^;]*--format \w+$/, "");
    return { start, end: Math.min(start + 1, text.length), line, message };
  }
}
