import { definitionName, parentInPlace, reachable, type Subschema } from "../../engine/index.js";
import {
  analyse,
  formulasOf,
  GaveUp,
  isBuiltIn,
  isRule,
  subjectBelow,
  surveyOf,
} from "../../reason/index.js";
import type { Analysis, Location, Part, Survey } from "../../reason/index.js";
import type { HasNode } from "../../tree/index.js";
import { invalidAnnotations } from "./annotations.js";
import { deadBranches, overlaps } from "./branches.js";
import { closedObjects } from "./closed.js";
import { unmetComparisons } from "./comparisons.js";
import { conditionalBranches } from "./conditional-branches.js";
import { contradiction, deadKeysOf, emptyTypes, impossibleKey } from "./contradictions.js";
import { dataReferences, quotesDataReference } from "./data-references.js";
import { looseDiscriminator } from "./discriminator.js";
import { duplicateIdentifiers } from "./duplicate-identifiers.js";
import { placeOf, type Draft, type LintFinding } from "./finding.js";
import { slipsPast } from "./ignored-witness.js";
import { ignoredKeywords } from "./ignored.js";
import { looseConditions } from "./loose-if.js";
import { missingCases } from "./missing-cases.js";
import { redundantRules } from "./redundant.js";
import { typeLimits } from "./type-limit.js";
import { holdsOfWhole } from "./witness.js";

/** A fault is told once, by its cause: what merely follows from an earlier finding is left out. */
function* findingsOf(analysis: Analysis): Iterable<Draft> {
  const { prover, parts, premise } = analysis;
  const closed = closedObjects(analysis);
  yield* closed.findings;
  const rules = parts.filter((part) => part.isOwn && isRule(part));
  const overlapping = rules.flatMap((part) => {
    const conditionals = conditionalBranches(analysis, part);
    return conditionals.length > 0 ? conditionals : overlaps(analysis, part);
  });
  const loose = looseConditions(analysis);
  yield* [...overlapping, ...loose];
  const absent = (keys: Iterable<string>): number[] => Array.from(keys, (key) => -prover.has(key));
  const unsatisfiable = contradiction(analysis);
  if (unsatisfiable) {
    const required = formulasOf(parts.filter(({ keyword }) => keyword === "required"));
    const isExplained = !prover.solve([
      premise,
      prover.isObject,
      ...required,
      ...absent(closed.keys),
    ]);
    if (!isExplained && overlapping.length === 0) yield* unsatisfiable;
    return;
  }
  const empty = emptyTypes(analysis);
  if (empty.length > 0) return yield* closed.findings.length + overlapping.length > 0 ? [] : empty;
  const deadKeys = deadKeysOf(analysis);
  const explained = overlapping.length > 0 ? deadKeys : [...closed.keys];
  const impossible = deadKeys.flatMap((key) =>
    explained.includes(key) ? [] : impossibleKey(analysis, key),
  );
  if (deadKeys.length === 0) impossible.push(...unmetComparisons(analysis));
  yield* impossible;
  const missing = rules.flatMap((part) => missingCases(analysis, part));
  yield* missing.map(({ finding }) => finding);
  const known = [
    ...absent([...deadKeys, ...closed.keys]),
    ...missing.map(({ consequence }) => consequence),
  ];
  const dead = rules.map((part) => deadBranches(analysis, part, known));
  yield* dead.flat();
  // Around a key or a tag that cannot be present, rules are idle for that reason alone.
  if ([impossible, closed.findings, overlapping, missing].some(({ length }) => length > 0)) return;
  const hasDeadBranch = (part: Part): boolean => !!dead[rules.indexOf(part)]?.length;
  yield* redundantRules(
    analysis,
    parts.filter((part) => part.isPrivate && isRule(part) && !hasDeadBranch(part)),
  );
}

function findingsAt(survey: Survey, location: Location): Draft[] {
  const found: Draft[] = [];
  try {
    for (const finding of findingsOf(analyse(survey, location))) found.push(finding);
  } catch (error) {
    if (!(error instanceof GaveUp)) throw error;
    const message =
      "the search gave up on these rules, so they may have faults that are not reported";
    found.push({ code: "not-analysed", message, ...placeOf(location.subschema) });
  }
  return found;
}

/**
 * Finds contradictions and well-known traps in a schema, built or loaded.
 *
 * @example
 * ```ts
 * const Login = s
 *   .object({ user: s.string().optional(), token: s.string().optional() })
 *   .dependentRequired({ token: ["user"] })
 *   .exclusiveGroups(["user", "token"]);
 * s.lint(Login).map((finding) => finding.code); // ["impossible-key"]
 * ```
 */
export function lint(schema: HasNode): LintFinding[] {
  const survey = surveyOf("lint", schema);
  const { root } = survey.validator;
  const subjects = new Map(survey.locations.map(({ subschema, subject }) => [subschema, subject]));
  const subjectOf = (subschema: Subschema): string => {
    const { parent, steps } = subschema;
    const known = subjects.get(subschema) ?? definitionName(subschema);
    if (known !== undefined || !parent) return known ?? "";
    const [keyword, key] = steps as [string, string?];
    return parentInPlace(subschema)
      ? subjectOf(parent)
      : subjectBelow(subjectOf(parent), keyword, key);
  };

  const findings = new Map<string, LintFinding>();
  const idle = new Set<Subschema>();
  const bodies = new Map<LintFinding, readonly Subschema[] | undefined>();
  const add = (at: Subschema, drafts: readonly Draft[]): void => {
    for (const { code, message, witness, idles, body, ...place } of drafts) {
      if (idles) idle.add(idles);
      // A definition's rule is judged at each use, and told at the first.
      const identity = [
        code,
        place.documentUri,
        place.pointer,
        code === "if-without-required" || (code === "redundant-rule" && !!body) || message,
      ].join();
      if (findings.has(identity) || isBuiltIn({ documentUri: place.documentUri ?? "" })) continue;
      const finding = {
        code,
        message,
        ...place,
        subject: subjectOf(at),
        ...(witness &&
          (code.startsWith("invalid-") || holdsOfWhole(survey, at, witness)) && { witness }),
      };
      findings.set(identity, finding);
      bodies.set(finding, body);
    }
  };
  const subschemas = reachable(root);
  const literals = new Map(
    subschemas.flatMap((each) => dataReferences(each).map((draft) => [each, draft] as const)),
  );
  for (const [subschema, draft] of literals) add(subschema, [draft]);
  for (const location of survey.locations) {
    const drafts = findingsAt(survey, location);
    add(
      location.subschema,
      drafts.filter((draft) => literals.size === 0 || !quotesDataReference(draft)),
    );
  }
  for (const ignored of ignoredKeywords(root)) {
    const { subschema, pointer, message } = ignored;
    const witness = slipsPast(survey.validator, ignored);
    add(subschema, [{ code: "ignored-keyword", message, ...placeOf(subschema), pointer, witness }]);
  }
  for (const subschema of subschemas) {
    const drafts = invalidAnnotations(survey, subschema);
    // Meant as a comparison, the literal rejects every sensible value.
    if (drafts.length > 0 && !reachable(subschema).some((each) => literals.has(each)))
      add(subschema, drafts);
  }
  for (const subschema of subschemas) add(subschema, looseDiscriminator(subschema));
  for (const [subschema, draft] of duplicateIdentifiers(subschemas)) add(subschema, [draft]);
  for (const [subschema, draft] of typeLimits(survey)) add(subschema, [draft]);
  const holdsIdle = (finding: LintFinding): boolean =>
    idle.size > 0 &&
    !!bodies
      .get(finding)
      ?.flatMap((each) => reachable(each))
      .some((each) => idle.has(each));
  return [...findings.values()].filter((finding) => !holdsIdle(finding));
}
