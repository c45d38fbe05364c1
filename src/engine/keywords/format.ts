import type { FormatTest } from "../contract.js";
import type { Keyword } from "../keyword.js";
import { STRING } from "../kinds.js";
import { aString } from "../shapes.js";

export const format: Keyword<FormatTest | undefined, string> = {
  shape: aString,
  appliesTo: STRING,
  prepare: (node) => node.format,
  evaluate: (test, text) => !test || !!test(text),
};
