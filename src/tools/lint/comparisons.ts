// Comparisons that hold only where a key has no value, and defaults that break one.
import { NULL, type Json } from "../../engine/index.js";
import { clustersOf, formulasOf, shareKey } from "../../reason/index.js";
import type { Analysis, Formula, Part } from "../../reason/index.js";
import { keyList } from "../../text/index.js";
import { inBrief } from "../describe/statements.js";
import { placeOfPart, type Draft } from "./finding.js";

const keysOf = ({ comparison }: Part): string[] => comparison!.sides.map(([key]) => key);

export function unmetComparisons({ prover, parts }: Analysis): Draft[] {
  // Rules on presence are left out: one that keeps two compared keys apart is no contradiction.
  const declarations = parts.filter(({ keyword }) => keyword === "properties");
  const comparisons = parts.filter(({ comparison }) => comparison);
  const hasValue = (key: string, { comparison }: Part): Formula[] => {
    const member = prover.root.member(key);
    const blanks = comparison!.blanks.map((blank) => -member.equals(blank as Json));
    return [member.present, -member.is(NULL), ...blanks];
  };
  function conflictOf(suspects: readonly Part[], premises: readonly Formula[]): Part[] {
    const given = [prover.isObject, ...premises];
    const declared = [...given, ...formulasOf(declarations)];
    if (!prover.solve(declared) || prover.solve([...declared, ...formulasOf(suspects)])) return [];
    return prover.conflictAmong([...declarations, ...suspects], given);
  }

  function brokenByDefaults(part: Part): Draft[] {
    const filled = part.comparison!.sides.flatMap(([key, fallback]) =>
      fallback === undefined ? [] : [key],
    );
    if (!part.isOwn || filled.length === 0) return [];
    const conflict = conflictOf(
      [part],
      keysOf(part).flatMap((key) =>
        filled.includes(key) ? -prover.has(key) : hasValue(key, part),
      ),
    );
    if (conflict.length === 0) return [];
    const message = `the default${filled.length > 1 ? "s" : ""} of ${keyList(filled)} can never satisfy this: ${inBrief(conflict)}`;
    return [{ code: "invalid-default", message, ...placeOfPart(part) }];
  }

  const areLinked = (one: Part, other: Part): boolean => shareKey(keysOf(one), keysOf(other));
  return clustersOf(comparisons, areLinked).flatMap((cluster): Draft[] => {
    const conflict = conflictOf(
      cluster,
      cluster.flatMap((part) => keysOf(part).flatMap((key) => hasValue(key, part))),
    );
    if (conflict.length === 0) return cluster.flatMap(brokenByDefaults);
    const clashing = conflict.filter(({ comparison }) => comparison);
    const culprit = clashing.findLast(({ isOwn }) => isOwn);
    if (!culprit) return [];
    const keys = [...new Set(clashing.flatMap(keysOf))];
    const message = `${keyList(keys)} can never ${keys.length > 2 ? "all" : "both"} have a value: ${inBrief(conflict)}`;
    return [{ code: "impossible-key", message, ...placeOfPart(culprit) }];
  });
}
