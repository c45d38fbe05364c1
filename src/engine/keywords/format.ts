import { js } from "../generate/code.js";
import type { Writer } from "../generate/demands.js";
import type { PatternFormat } from "../load/custom-formats.js";
import type { FormatTest } from "../contract.js";
import type { Keyword } from "../keyword.js";
import { STRING } from "../kinds.js";
import { aString } from "../shapes.js";

export const format: Keyword<FormatTest, string> = {
  shape: aString,
  appliesTo: STRING,
  prepare: (node) => node.format,
  evaluate: (test, text) => !!test(text),
};

export const writeFormat: Writer = (demands, node, name) => {
  const test = node.format;
  if (!test) return;
  demands.condition(STRING, ({ program, value }) => {
    if (!Object.hasOwn(test, "expression")) {
      return js`!!${program.external(test, `the format ${JSON.stringify(node.keyword(name))} (at #${node.pointer})`)}(${value})`;
    }
    const { source, flags } = (test as PatternFormat).expression;
    return js`${program.regExp(source, flags)}.test(${value})`;
  });
};
