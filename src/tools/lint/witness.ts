import { parentInPlace, remembered, type Subschema, type Validator } from "../../engine/index.js";
import {
  all,
  has,
  invalid,
  isRule,
  keysIn,
  keywordGoal,
  lacks,
  valid as passes,
  ValueFinder,
} from "../../reason/index.js";
import type { Analysis, Formula, Goal, Part, Survey } from "../../reason/index.js";
import { copyOf, type LintFinding } from "./finding.js";

const finderOf = /* @__PURE__ */ remembered((validator: Validator) => new ValueFinder(validator));

/** A value that meets one of the lists of goals, the earlier the better, and has this verdict. */
export function findWitness(
  validator: Validator,
  subschema: Subschema,
  valid: boolean,
  ...attempts: readonly (readonly Goal[])[]
): LintFinding["witness"] {
  try {
    for (const goals of attempts) {
      const [value] = finderOf(validator).find(
        all([...goals, (valid ? passes : invalid)(subschema)]),
      );
      const isConfirmed = value !== undefined && validator.at(subschema).test(value) === valid;
      if (isConfirmed) return { value: copyOf(value), valid };
    }
  } catch {
    // A `refine` function may throw on a value that its author never expected. The finding stands.
  }
  return undefined;
}

/** A value that was found for one branch may fare differently with the schema around it. */
export function holdsOfWhole(
  { validator }: Survey,
  subschema: Subschema,
  { value, valid }: NonNullable<LintFinding["witness"]>,
): boolean {
  let whole = subschema;
  while (parentInPlace(whole)) whole = whole.parent!;
  try {
    return validator.at(whole).test(value) === valid;
  } catch {
    // As above, a `refine` function may throw.
    return false;
  }
}

export const goalsOf = (parts: readonly Part[]): Goal[] =>
  parts.flatMap(({ owner, keyword, key, comparison }, index) => {
    if (comparison) return [];
    if (keyword === "required") return has(key!);
    const isRepeat = parts[index - 1]?.owner === owner && parts[index - 1]?.keyword === keyword;
    return isRepeat ? [] : keywordGoal(owner, keyword, true);
  });

/** Which of the ruled keys to use. The solver is better than the finder at a web of rules. */
export function presenceFor({ prover, parts }: Analysis, formulas: readonly Formula[]): Goal[] {
  const ruled = keysIn(prover, prover.all(parts.filter(isRule).map(({ formula }) => formula)));
  const model = prover.solve(formulas);
  return model ? ruled.map((key) => (model(prover.has(key)) ? has : lacks)(key)) : [];
}
