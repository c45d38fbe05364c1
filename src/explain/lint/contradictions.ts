// Schemas that nothing satisfies, and keys that can never be present.
import { has, ofKind } from "../../emit/vectors/witness/index.js";
import { requiredBy } from "../demands.js";
import { formulasOf, isRule, type Analysis, type Part } from "../logic/analysis.js";
import type { Formula } from "../logic/circuit.js";
import { inBrief } from "../logic/statements.js";
import { isNever, isReference } from "../logic/subschemas.js";
import { quote } from "../words.js";
import { offeredKeys } from "./closed.js";
import { placeOf, placeOfPart, type Draft } from "./finding.js";
import { findWitness, goalsOf, presenceFor } from "./witness.js";

/** Whether a definition rules this out by itself, and so has the finding in its own place. */
const isInherited = ({ site, theory }: Analysis, given: readonly Formula[]): boolean =>
  site.applied.some(
    ({ subschema, keyword, isOwn, isCertain }) =>
      isCertain &&
      !isOwn &&
      isReference(keyword!) &&
      !theory.solve([...given, theory.holds(subschema)]),
  );

const culpritOf = (conflict: readonly Part[]): Part | undefined =>
  conflict.findLast((part) => part.isOwn && isRule(part)) ??
  conflict.findLast(({ isOwn }) => isOwn);

/** `undefined` if some value may be valid. No finding if the contradiction is meant, or told elsewhere. */
export function contradiction(analysis: Analysis): Draft[] | undefined {
  const { site, theory, parts, premise } = analysis;
  if (theory.solve([premise, theory.holds(site.subschema)])) return undefined;
  const isMeant = site.applied.some(({ subschema, isCertain }) => isCertain && isNever(subschema));
  if (isMeant || isInherited(analysis, [premise])) return [];
  const acceptsOthers = theory.solve([theory.holds(site.subschema)]);
  const conflict = theory.conflictAmong(parts, acceptsOthers ? [premise] : []);
  const culprit = culpritOf(conflict);
  return [
    {
      code: "unsatisfiable",
      message: `no ${acceptsOthers ? "object" : "value"} can satisfy this: ${inBrief(conflict)}`,
      ...(culprit ? placeOfPart(culprit) : placeOf(site.subschema)),
    },
  ];
}

/** The keys that the site offers and no valid value has. */
export function deadKeysOf({ site, theory }: Analysis): string[] {
  const open = new Set(
    site.applied.flatMap(({ subschema, isOwn, isCertain }) =>
      isOwn || isCertain ? [...offeredKeys(subschema), ...requiredBy(subschema)] : [],
    ),
  );
  const given = [theory.holds(site.subschema), theory.isObject];
  if (open.size === 0 || !theory.solve(given)) return [];
  // Most keys get along, so they are tried many at a time.
  const search = (keys: readonly string[]): string[] => {
    if (theory.solve([...given, ...keys.map((key) => theory.has(key))])) return [];
    const half = keys.length >> 1;
    return half ? [...search(keys.slice(0, half)), ...search(keys.slice(half))] : [...keys];
  };
  return search([...open]);
}

export function impossibleKey(analysis: Analysis, key: string): Draft[] {
  const { site, theory, parts } = analysis;
  const given = [theory.isObject, theory.has(key)];
  const forbids = (part: Part): boolean =>
    (part.key === key || /^(?:not|propertyNames|patternProperties)$/.test(part.keyword)) &&
    !theory.solve([...given, part.formula]);
  if (parts.some(forbids) || isInherited(analysis, given)) return [];
  const conflict = theory.conflictAmong(parts, given);
  const declaration = site.applied.find(
    ({ subschema, isOwn }) => isOwn && offeredKeys(subschema).includes(key),
  )?.subschema;
  // A schema that narrows a definition may well leave some of that one's keys without a use.
  const isNarrowed =
    !declaration &&
    conflict.some((part) => isRule(part) && !part.isOwn) &&
    conflict.some((part) => part.isOwn && !isRule(part));
  // A lone rule that names a key only to reject it is a roundabout way to forbid it.
  const isOffered = site.applied.some(({ subschema }) => offeredKeys(subschema).includes(key));
  const isRoundabout = conflict.length === 1 && isRule(conflict[0]!) && !conflict[0]!.rule;
  if (isNarrowed || (isRoundabout && !isOffered)) return [];
  const culprit = culpritOf(conflict);
  // The value breaks one part only, which shows that no way round the others helps.
  const rest = parts.filter((part) => part !== (culprit ?? conflict[0]));
  const goals = [
    ofKind("object"),
    has(key),
    ...goalsOf(
      rest.filter(({ keyword }) => keyword !== "properties" || keyword !== culprit?.keyword),
    ),
  ];
  const keys = presenceFor(analysis, [...given, ...formulasOf(rest)]);
  const witness = findWitness(
    theory.validator,
    site.subschema,
    false,
    [...goals, ...keys],
    goals,
    goals.slice(0, 2),
  );
  const place = culprit ? placeOfPart(culprit) : placeOf(site.subschema);
  return [
    {
      code: "impossible-key",
      message: `${quote(key)} can never be present: ${inBrief(conflict)}`,
      ...(declaration ? placeOf(declaration, "properties", key) : place),
      witness,
    },
  ];
}
