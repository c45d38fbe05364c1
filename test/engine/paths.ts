import { expect } from "vitest";
import { generateTest } from "../../src/engine/generate/in-process.js";
import { generateModule, loadDocument } from "../../src/engine/index.js";
import { evaluateVerdict } from "../../src/engine/evaluate/validator.js";

export const standalone = (validator) =>
  new Function(`"use strict"; ${generateModule(validator).replace(/^export /m, "return ")}`)();

/** The verdict on a value, once the evaluator, an examination and generated code have agreed on it. */
export function judge(validator) {
  const evaluate = (value) => evaluateVerdict(validator.root, value) === true;
  const generated = generateTest(validator.root, evaluate);
  return (value) => {
    const verdict = evaluate(value);
    const outcome = validator.examine(value);
    const isExplained = !!outcome.limitAt || outcome.failures().length > 0;
    expect([generated(value), !isExplained]).toEqual([verdict, verdict]);
    return verdict;
  };
}

export const judgeOf = (document, options?) => judge(loadDocument(document, options));

export function nest(levels, wrap, innermost) {
  let value = innermost;
  for (let level = 0; level < levels; level++) value = wrap(value);
  return value;
}
