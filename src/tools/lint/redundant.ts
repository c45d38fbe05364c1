import { discriminatorOf, holdingOf, isUnion } from "../../engine/index.js";
import { formulasOf, isRule, keysIn, TRUE, type Analysis, type Part } from "../../reason/index.js";
import { fillsDefaults, inBrief } from "../describe/statements.js";
import { placeOfPart, type Draft } from "./finding.js";

/** Rules that reject nothing which the rest allows. All that are reported can go at once. */
export function redundantRules(analysis: Analysis, candidates: readonly Part[]): Draft[] {
  const { location, prover, parts, premise } = analysis;
  // There a rule may exist only to mark keys as evaluated.
  if (location.applied.some(({ subschema }) => subschema.child("unevaluatedProperties"))) {
    candidates = candidates.filter(
      ({ keyword, rule }) => rule || keyword === "not" || !holdingOf(keyword),
    );
  }
  let kept = parts;
  const findings: Draft[] = [];
  for (const part of candidates.toReversed()) {
    // One without keys lists types or values, as a rule to describe each.
    if (!isRule(part) || part.formula === TRUE || keysIn(prover, part.formula).length === 0)
      continue;
    // A default has its use, and what `patch` made is not the author's to remove.
    if (fillsDefaults(part) || (part.rule?.code !== "extraKeys" && part.rule?.patchOf)) continue;
    // A union by tag often exists to give an editor a description for each case.
    if (!part.rule && isUnion(part.keyword) && discriminatorOf(part.owner.children(part.keyword)))
      continue;
    const others = kept.filter((other) => other !== part);
    const broken = [premise, -part.formula];
    if (prover.solve([...broken, ...formulasOf(others)])) continue;
    kept = others;
    const reasons = prover
      .conflictAmong(others, broken)
      .filter(({ keyword }) => keyword !== "type");
    const why = reasons.length > 0 ? `it follows from: ${inBrief(reasons)}` : "it always holds";
    findings.unshift({
      code: "redundant-rule",
      message: `the rule (${inBrief([part])}) adds nothing, as ${why}`,
      ...placeOfPart(part),
      ...(!part.comparison && {
        body: (part.keyword === "if" ? ["then", "else"] : [part.keyword]).flatMap((keyword) =>
          part.owner.children(keyword),
        ),
      }),
    });
  }
  return findings;
}
