// Schemas that nothing satisfies, and keys that can never be present.
import { kindsByType, OBJECT } from "../../engine/core/kinds.js";
import { conjunctsOf, listsValues, rejectsAll, requiredBy } from "../../engine/index.js";
import { describeKeyword, isReference, kindsJudgedBy } from "../../engine/keywords/describe.js";
import { formulasOf, has, isRule, ofKind, TRUE } from "../../reason/index.js";
import type { Analysis, Formula, Part } from "../../reason/index.js";
import { quote } from "../../text/index.js";
import { inBrief } from "../describe/statements.js";
import { offeredKeys } from "./closed.js";
import { placeOf, placeOfPart, type Draft } from "./finding.js";
import { findWitness, goalsOf, presenceFor } from "./witness.js";

/** Whether a definition rules this out by itself, and so has the finding in its own place. */
const isInherited = ({ location, prover }: Analysis, given: readonly Formula[]): boolean =>
  location.applied.some(
    ({ subschema, keyword, isOwn, isCertain }) =>
      isCertain &&
      !isOwn &&
      isReference(keyword!) &&
      !prover.solve([...given, prover.holds(subschema)]),
  );

const culpritOf = (conflict: readonly Part[]): Part | undefined =>
  conflict.findLast((part) => part.isOwn && isRule(part)) ??
  conflict.findLast(({ isOwn }) => isOwn);

function unsatisfiable({ location }: Analysis, noun: string, conflict: readonly Part[]): Draft {
  const culprit = culpritOf(conflict);
  return {
    code: "unsatisfiable",
    message: `no ${noun} can satisfy this: ${inBrief(conflict)}`,
    ...(culprit ? placeOfPart(culprit) : placeOf(location.subschema)),
  };
}

/** `undefined` if some value may be valid. No finding if the contradiction is meant, or told elsewhere. */
export function contradiction(analysis: Analysis): Draft[] | undefined {
  const { location, prover, parts, premise } = analysis;
  if (prover.solve([premise, prover.holds(location.subschema)])) return undefined;
  const isMeant = location.applied.some(
    ({ subschema, isCertain }) => isCertain && rejectsAll(subschema),
  );
  if (isMeant || isInherited(analysis, [premise])) return [];
  return [
    unsatisfiable(
      analysis,
      premise === TRUE ? "value" : "object",
      prover.conflictAmong(parts, [premise]),
    ),
  ];
}

const isList = ({ keyword }: Part): boolean => listsValues(keyword);

/** Whether a keyword could be one of two that leave no value of a type. */
function mayEmpty(type: string, keyword: string): boolean {
  if (type === "object") return keyword !== "type";
  const isOfType = kindsJudgedBy(keyword) === kindsByType[type];
  return isOfType && (type === "array" || !!describeKeyword(keyword).bound);
}

/** Where values of another type pass, as `null` may, while the keywords for one type shut it out. */
export function emptyTypes(analysis: Analysis): Draft[] {
  const { prover, parts } = analysis;
  const types = parts.filter(({ keyword }) => keyword === "type");
  return ["number", "string", "array", "object"].flatMap((noun) => {
    const kind = kindsByType[noun]!;
    // Without a `type` that names objects, a union may well be there to allow other types only.
    if (kind === OBJECT && (types.length === 0 || prover.root.members.size === 0)) return [];
    // A list of values may narrow a definition on purpose, but not the keys declared beside it.
    const suspects = parts.filter(
      (part) =>
        mayEmpty(noun, part.keyword) && (!isList(part) || offeredKeys(part.owner).length > 0),
    );
    const given = [prover.root.is(kind), ...formulasOf(types)];
    if (suspects.length < 2 || prover.solve([...given, ...formulasOf(suspects)])) return [];
    const conflict = prover.conflictAmong(suspects, given);
    const isNews = (conflict.length > 1 || conflict.some(isList)) && culpritOf(conflict);
    return isNews ? unsatisfiable(analysis, noun, conflict) : [];
  });
}

/** The keys that the location offers and no valid value has. */
export function deadKeysOf({ location, prover }: Analysis): string[] {
  const open = new Set(
    location.applied.flatMap(({ subschema, isOwn, isCertain }) =>
      isOwn || isCertain ? [...offeredKeys(subschema), ...requiredBy(subschema)] : [],
    ),
  );
  const given = [prover.holds(location.subschema), prover.isObject];
  if (open.size === 0 || !prover.solve(given)) return [];
  // Most keys get along, so they are tried many at a time.
  const search = (keys: readonly string[]): string[] => {
    if (prover.solve([...given, ...keys.map((key) => prover.has(key))])) return [];
    const half = keys.length >> 1;
    return half ? [...search(keys.slice(0, half)), ...search(keys.slice(half))] : [...keys];
  };
  return search([...open]);
}

export function impossibleKey(analysis: Analysis, key: string): Draft[] {
  const { location, prover, parts } = analysis;
  const given = [prover.isObject, prover.has(key)];
  // A limit on names may be there to hide the keys of another schema, but hardly its own.
  const isFilter = ({ keyword, owner }: Part): boolean =>
    (keyword === "propertyNames" || keyword === "patternProperties") &&
    !offeredKeys(owner).includes(key);
  const forbids = (part: Part): boolean =>
    (part.key === key || part.keyword === "not" || isFilter(part)) &&
    !prover.solve([...given, part.formula]);
  // Such a key is told at the branch that declares it.
  const isLostInBranch = location.applied.some(
    ({ subschema, isCertain }) =>
      !isCertain &&
      conjunctsOf(subschema).some((part) => offeredKeys(part).includes(key)) &&
      !prover.solve([...given, prover.holds(subschema)]),
  );
  if (parts.some(forbids) || isLostInBranch || isInherited(analysis, given)) return [];
  const conflict = prover.conflictAmong(parts, given);
  const declaration = location.applied.find(
    ({ subschema, isOwn }) => isOwn && offeredKeys(subschema).includes(key),
  )?.subschema;
  // A schema that narrows a definition may well leave some of that one's keys without a use.
  const isNarrowed =
    !declaration &&
    conflict.some((part) => isRule(part) && !part.isOwn) &&
    conflict.some((part) => part.isOwn && !isRule(part));
  // A lone rule that names a key only to reject it is a roundabout way to forbid it.
  const isOffered = location.applied.some(({ subschema }) => offeredKeys(subschema).includes(key));
  const isRoundabout = conflict.length === 1 && isRule(conflict[0]!) && !conflict[0]!.rule;
  if (isNarrowed || (isRoundabout && !isOffered)) return [];
  const culprit = culpritOf(conflict);
  // The value breaks one part only, which shows that no way round the others helps.
  const rest = parts.filter((part) => part !== (culprit ?? conflict[0]));
  const goals = [
    ofKind(OBJECT),
    has(key),
    ...goalsOf(
      rest.filter(({ keyword }) => keyword !== "properties" || keyword !== culprit?.keyword),
    ),
  ];
  const keys = presenceFor(analysis, [...given, ...formulasOf(rest)]);
  const witness = findWitness(
    prover.validator,
    location.subschema,
    false,
    [...goals, ...keys],
    goals,
    goals.slice(0, 2),
  );
  const place = culprit ? placeOfPart(culprit) : placeOf(location.subschema);
  return [
    {
      code: "impossible-key",
      message: `${quote(key)} can never be present: ${inBrief(conflict)}`,
      ...(declaration ? placeOf(declaration, "properties", key) : place),
      witness,
    },
  ];
}
