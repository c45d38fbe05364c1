// Keys that one subschema declares and another, being closed, rejects.
import { conjunctsOf, rejectsAll, type Subschema } from "../../engine/index.js";
import { CLOSING_KEYWORDS, keysOf, requiredBy } from "../../engine/read/members.js";
import { formulasOf, holding, valid, type Analysis, type Applied } from "../../reason/index.js";
import { listOf, quote } from "../../text/index.js";
import { placeOf, type Draft, type LintCode } from "./finding.js";
import { findWitness, goalsOf } from "./witness.js";

export const offeredKeys = (subschema: Subschema): string[] =>
  keysOf(subschema, "properties").filter((key) => !rejectsAll(subschema.child("properties", key)));

const isWithin = (inner: Applied | undefined, outer: Applied): boolean =>
  !!inner && (inner === outer || isWithin(inner.parent, outer));

interface Declarer {
  readonly subschema: Subschema;
  readonly isCertain: boolean;
  /** Missing for a subschema of the same key under another parent. */
  readonly applied?: Applied;
}

function declarersOf({ location }: Analysis): Declarer[] {
  const outside = (subschemas: readonly Subschema[], isCertain: boolean): Declarer[] =>
    subschemas.flatMap(conjunctsOf).map((subschema) => ({ subschema, isCertain }));
  return [
    // A shared definition in a branch may well offer more than this use of it wants.
    ...location.applied
      .filter(({ isPrivate, isCertain }) => isPrivate || isCertain)
      .map((applied) => ({ ...applied, applied })),
    // And a branch may mean to narrow the keys that its parent's schema allows.
    ...(location.isConditional
      ? []
      : [...outside(location.beside, true), ...outside(location.cousins, false)]),
  ];
}

function reasonFor(keyword: string, declarer: Declarer, keys: string): [LintCode, string] {
  const where = `${keys}, declared at ${declarer.subschema.pointer ? `#${declarer.subschema.pointer}` : "the root"}`;
  if (keyword === "unevaluatedProperties") {
    return [
      "unevaluated-cannot-see-cousins",
      `"unevaluatedProperties" rejects ${where}: it sees only what its own schema and the subschemas under that evaluate; declare the key there, or move "unevaluatedProperties" up to where both apply`,
    ];
  }
  return declarer.isCertain
    ? [
        "closed-all-of",
        `this closed object rejects ${where}, since "additionalProperties" does not see the keys of what it is combined with; merge the objects with extend(), or leave them open and put "unevaluatedProperties": false on the whole`,
      ]
    : [
        "impossible-key",
        `this closed object rejects ${where}, since "additionalProperties" sees only the "properties" beside it; declare the key there too`,
      ];
}

/** Also gives the keys concerned, which explain any other finding about them. */
export function closedObjects(analysis: Analysis): { findings: Draft[]; keys: Set<string> } {
  const { location, prover, parts } = analysis;
  const findings: Draft[] = [];
  const shutOut = new Set<string>();
  for (const closed of location.applied) {
    for (const keyword of CLOSING_KEYWORDS) {
      const isJudged = closed.isCertain || (closed.isOwn && keyword === "unevaluatedProperties");
      if (!isJudged || !rejectsAll(closed.subschema.child(keyword))) continue;
      const closure = prover.keyword(closed.subschema, keyword);
      const blocks = (formulas: readonly number[], key: string): boolean =>
        !prover.solve([prover.isObject, prover.has(key), ...formulas]);
      const own = new Set(keysOf(closed.subschema, "properties"));
      const isShutOut = (key: string): boolean =>
        !own.has(key) &&
        !shutOut.has(key) &&
        blocks([closure], key) &&
        (closed.isCertain || blocks(formulasOf(parts), key));
      for (const declarer of declarersOf(analysis)) {
        const { subschema, applied } = declarer;
        if (keyword === "unevaluatedProperties" && isWithin(applied, closed)) continue;
        const keys = offeredKeys(subschema).filter(isShutOut);
        if (keys.length === 0) continue;
        for (const key of keys) shutOut.add(key);
        const [code, message] = reasonFor(keyword, declarer, listOf(keys.map(quote), "and"));
        const key = keys.find((each) => requiredBy(subschema).includes(each)) ?? keys[0]!;
        // All that the parts ask for, but for being closed.
        const open = parts.filter((part) => part.key !== undefined || part.keyword === "type");
        const offered = holding(key, valid(subschema.child("properties", key)!));
        const witness = findWitness(
          prover.validator,
          location.subschema,
          false,
          [offered, ...goalsOf(open), valid(subschema)],
          [offered, ...goalsOf(open)],
          [offered],
        );
        findings.push({
          code,
          message,
          ...placeOf(closed.subschema, keyword),
          witness,
          idles: subschema,
        });
      }
    }
  }
  return { findings, keys: shutOut };
}
