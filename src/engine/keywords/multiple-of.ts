import { js } from "../code/code.js";
import type { Writer } from "../code/merged-schema.js";
import type { Keyword } from "../core/keyword.js";
import { NUMBER } from "../core/kinds.js";
import { isMultiple } from "../core/runtime.js";

export const multipleOf: Keyword<number, number> = {
  role: "constraint",
  shape: ["a number above 0", (value) => Number.isFinite(value) && (value as number) > 0],
  appliesTo: NUMBER,
  evaluate: (divisor, value) => isMultiple(value, divisor),
};

export const writeMultipleOf: Writer = (merged, node, name) => {
  const divisor = node.keyword<number>(name)!;
  merged.condition(NUMBER, ({ program, value }) => program.call(isMultiple, value, js`${divisor}`));
};
