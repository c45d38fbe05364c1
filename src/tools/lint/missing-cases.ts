// Without `otherwise`, a `switchOn` rejects every tag that it does not list.
import { jsonEqual, tagValuesOf } from "../../engine/index.js";
import { formulasOf, isRule, type Analysis, type Formula, type Part } from "../../reason/index.js";
import { listOf, quote } from "../../text/index.js";
import { placeOfPart, type Draft } from "./finding.js";

interface MissingCases {
  readonly finding: Draft;
  /** That the key has none of the values without a case. */
  readonly consequence: Formula;
}

export function missingCases({ prover, parts }: Analysis, part: Part): MissingCases[] {
  const { rule, owner, keyword } = part;
  if (rule?.code !== "switchOn" || rule.otherwise) return [];
  const { key } = rule;
  const literals = [...prover.root.member(key).literals.values()];
  const present = [prover.isObject, prover.has(key)];
  const declared = [...present, ...formulasOf(parts.filter((other) => !isRule(other)))];
  // Of a key that takes any string, the cases are what lists the values.
  if (prover.solve([...declared, ...literals.map(({ formula }) => -formula)])) return [];
  const tags = owner.children(keyword).flatMap((branch) => tagValuesOf(branch, key) ?? []);
  // A value that another kind of rule forbids needs no case.
  const others = formulasOf(parts.filter((other) => other.rule?.code !== "switchOn"));
  const missing = literals.filter(
    ({ value, formula }) =>
      !tags.some((tag) => jsonEqual(tag, value)) && prover.solve([...present, ...others, formula]),
  );
  if (missing.length === 0) return [];
  const values = listOf(missing, "or", ({ value }) => quote(value));
  const message = `${quote(key)} can never be ${values}, as switchOn has no such case; add one, which may be {}, or "otherwise"`;
  const isMissing = prover.any(missing.map(({ formula }) => formula));
  return [
    {
      finding: { code: "missing-case", message, ...placeOfPart(part) },
      consequence: -prover.all([...present, isMissing]),
    },
  ];
}
