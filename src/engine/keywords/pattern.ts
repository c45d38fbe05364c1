import type { Writer } from "../generate/demands.js";
import { patternTest } from "../generate/pattern-test.js";
import type { Keyword } from "../keyword.js";
import { STRING } from "../kinds.js";
import { compilePattern, tryPattern } from "../pattern.js";
import { isString } from "../shapes.js";

export const pattern: Keyword<RegExp, string> = {
  shape: [
    "a regular expression in JavaScript's syntax",
    (value) => isString(value) && !!tryPattern(value),
  ],
  appliesTo: STRING,
  prepare: (node, name) => compilePattern(node.keyword(name)!),
  evaluate: (expression, text) => expression.test(text),
};

export const writePattern: Writer = (demands, node, name) =>
  demands.condition(STRING, ({ program, value }) =>
    patternTest(node.keyword(name)!, value, program),
  );
