// Writes a case of strings or of numbers, less the values that must be kept out of it.
import { NUMBER, STRING, type SchemaObject } from "../../engine/index.js";
import type { Fact } from "../../reason/index.js";
import { boundsOf, holdersOf, loseOpposites, loseRepeats } from "./facts.js";
import { MAX_EXCLUDED_LENGTH, patternExcluding, patternOfAll, refersToGroups } from "./patterns.js";
import type { Writing } from "./slot.js";

export function writeStrings(
  facts: readonly Fact[],
  excluded: readonly string[],
  writing: Writing,
): SchemaObject[] {
  const schema: SchemaObject = { type: "string", ...boundsOf(facts, STRING) };
  loseOpposites(facts, writing);
  if (excluded.includes("")) schema.minLength = 1;
  if (schema.minLength && schema.maxLength === 0) return [];

  const formats = holdersOf(facts, "format");
  if (formats[0]) schema.format = formats[0].keyword("format");
  const rivals = formats.filter((holder) => holder.keyword("format") !== schema.format);
  loseRepeats(rivals, "format", writing);

  const words = excluded.filter((word) => word && word.length <= MAX_EXCLUDED_LENGTH);
  if (excluded.some((word) => word.length > MAX_EXCLUDED_LENGTH))
    writing.lose("const", "the opposite of so long a string");
  const holders = holdersOf(facts, "pattern");
  const apart = holders.filter(
    (holder, at) => at > 0 && refersToGroups(holder.keyword("pattern")!),
  );
  loseRepeats(apart, "pattern", writing);
  const patterns = holders.flatMap((at) =>
    apart.includes(at) ? [] : at.keyword<string>("pattern")!,
  );
  if (words.length > 0) patterns.push(patternExcluding(words));
  if (patterns.length > 0) schema.pattern = patternOfAll(patterns);
  return [schema];
}

const greatestDivisor = (one: number, other: number): number =>
  other === 0 ? one : greatestDivisor(other, one % other);

function stepOf(facts: readonly Fact[], writing: Writing): SchemaObject {
  let multipleOf: number | undefined;
  for (const holder of holdersOf(facts, "multipleOf")) {
    const [step, earlier] = [holder.keyword<number>("multipleOf")!, multipleOf];
    if (earlier === undefined) multipleOf = step;
    else if ([step, earlier, step * earlier].every(Number.isSafeInteger))
      multipleOf = (step * earlier) / greatestDivisor(step, earlier);
    else loseRepeats([holder], "multipleOf", writing);
  }
  return multipleOf === undefined ? {} : { multipleOf };
}

/** Each excluded number cuts the range in two. */
export function writeNumbers(
  facts: readonly Fact[],
  excluded: readonly number[],
  writing: Writing,
): SchemaObject[] {
  loseOpposites(facts, writing);
  const isInteger = facts.some(({ is, holds }) => is === "integer" && holds);
  const step = stepOf(facts, writing);
  const cuts = excluded.toSorted((one, other) => one - other);
  const cut = (limit: number | undefined, holds: boolean): Fact[] =>
    limit === undefined ? [] : [{ is: "reaching", limit, isStrict: holds, holds, formula: 0 }];
  return [undefined, ...cuts].flatMap((after, at) => {
    const bounds = boundsOf([...facts, ...cut(after, true), ...cut(cuts[at], false)], NUMBER);
    const { minimum, exclusiveMinimum, maximum, exclusiveMaximum } = bounds as Record<
      string,
      number
    >;
    const width =
      (maximum ?? exclusiveMaximum ?? Infinity) - (minimum ?? exclusiveMinimum ?? -Infinity);
    const isBetweenCuts = after === exclusiveMinimum && cuts[at] === exclusiveMaximum;
    const isEmpty = cuts.length > 0 && (width <= 0 || (isInteger && isBetweenCuts && width === 1));
    return isEmpty ? [] : [{ type: isInteger ? "integer" : "number", ...bounds, ...step }];
  });
}
