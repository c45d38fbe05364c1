import { js } from "../code/code.js";
import type { Writer } from "../code/merged-schema.js";
import type { FormatTest, PatternFormat } from "../core/contract.js";
import type { Keyword } from "../core/keyword.js";
import { STRING } from "../core/kinds.js";
import { aString } from "../core/shapes.js";

export const format: Keyword<FormatTest, string> = {
  role: "constraint",
  shape: aString,
  appliesTo: STRING,
  prepare: (node) => node.format,
  evaluate: (test, text) => !!test(text),
};

export const writeFormat: Writer = (merged, node, name) => {
  const test = node.format;
  if (!test) return;
  merged.condition(STRING, ({ program, value }) => {
    if (!Object.hasOwn(test, "expression")) {
      return js`!!${program.external(test, `the format ${JSON.stringify(node.keyword(name))} (at #${node.pointer})`)}(${value})`;
    }
    const { source, flags } = (test as PatternFormat).expression;
    return js`${program.regExp(source, flags)}.test(${value})`;
  });
};
