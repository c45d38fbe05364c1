import type { Writer } from "../code/merged-schema.js";
import { patternTest } from "../code/pattern-test.js";
import type { Keyword } from "../core/keyword.js";
import { STRING } from "../core/kinds.js";
import { compilePattern } from "../core/pattern.js";
import { isString, withPatterns } from "../core/shapes.js";

export const pattern: Keyword<RegExp, string> = {
  role: "constraint",
  shape: withPatterns(
    "a regular expression in JavaScript's syntax",
    (value) => isString(value) && [value],
  ),
  appliesTo: STRING,
  prepare: (node, name) => compilePattern(node.keyword(name)!),
  evaluate: (expression, text) => expression.test(text),
};

export const writePattern: Writer = (merged, node, name) =>
  merged.condition(STRING, ({ program, value }) =>
    patternTest(node.keyword(name)!, value, program),
  );
