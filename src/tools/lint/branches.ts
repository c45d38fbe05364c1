// Conditions and alternatives that no valid value ever takes.
import { conjunctsOf, isUnion, OBJECT, rejectsAll, saysNothing } from "../../engine/index.js";
import type { Subschema } from "../../engine/index.js";
import {
  formulasOf,
  isRule,
  keysIn,
  lacks,
  ofKind,
  presenceFormula,
  TRUE,
  valid,
} from "../../reason/index.js";
import type { Analysis, Formula, Part } from "../../reason/index.js";
import { listOf } from "../../text/index.js";
import { claimsOf } from "../describe/claims.js";
import { inBrief, shortened } from "../describe/statements.js";
import { together, wordingOf } from "../describe/wording.js";
import { offeredKeys } from "./closed.js";
import { placeOf, placeOfPart, type Draft } from "./finding.js";
import { findWitness, goalsOf } from "./witness.js";

const asFact = (subschema: Subschema): string =>
  shortened(together(claimsOf(subschema, wordingOf("is"))));

/** `known` holds of every valid value, and has been reported already. */
function deadBranch(
  { prover, parts, premise }: Analysis,
  part: Part,
  taken: readonly Formula[],
  known: readonly Formula[],
  offered: readonly string[],
): string | undefined {
  const given = [premise, ...taken];
  if (prover.solve([...given, ...formulasOf(parts)]) || !prover.solve([...given, ...known])) {
    return undefined;
  }
  const conflict = prover.conflictAmong(parts, given);
  // That a branch of `oneOf` loses to its rivals is another finding.
  if (part.keyword === "oneOf" && conflict.includes(part)) return undefined;
  // A key that the branch offers and cannot have is a finding of its own.
  const isKeyLost =
    conflict.length > 0 &&
    conflict.every(({ keyword, key }) => keyword === "required" && offered.includes(key!));
  return isKeyLost ? undefined : inBrief(conflict);
}

/** All that it says of keys is which values they do not have. */
function isFallback(branch: Subschema): boolean {
  const tests = branch.children("properties");
  return tests.length > 0 && tests.every((test) => test.child("not") && !rejectsAll(test));
}

export function deadBranches(analysis: Analysis, part: Part, known: readonly Formula[]): Draft[] {
  const { prover } = analysis;
  const findings: Draft[] = [];
  const report = (branch: Subschema, what: string, taken: readonly Formula[]): void => {
    const why = deadBranch(
      analysis,
      part,
      taken,
      known,
      part.keyword === "if" ? [] : conjunctsOf(branch).flatMap(offeredKeys),
    );
    if (why === undefined) return;
    const message = `${what} (${asFact(branch)}) holds of no valid value, since ${why}`;
    findings.push({ code: "dead-branch", message, ...placeOfPart(part), ...placeOf(branch) });
  };
  if (part.keyword === "if") {
    const earlier: Formula[] = [];
    for (
      let rung: Subschema | undefined = part.owner;
      rung?.child("if");
      rung = rung.child("else")
    ) {
      const condition = rung.child("if")!;
      // `then: false` is how one forbids the condition.
      if (!rejectsAll(rung.child("then")))
        report(condition, "the condition", [...earlier, prover.holds(condition)]);
      earlier.push(-prover.holds(condition));
    }
  } else if (part.rule ? part.rule.code === "switchOn" : isUnion(part.keyword)) {
    const branches = part.owner.children(part.keyword);
    // A fallback is there for whatever may come.
    if (part.rule?.code === "switchOn") branches.splice(part.rule.cases.length);
    else if (isFallback(branches.at(-1)!)) branches.pop();
    for (const branch of branches) report(branch, "the branch", [prover.holds(branch)]);
  }
  return findings;
}

export function overlaps(analysis: Analysis, part: Part): Draft[] {
  const { location, prover, parts, premise } = analysis;
  if (part.keyword !== "oneOf" || part.rule) return [];
  const branches = part.owner.children("oneOf");
  // `{}` beside lists of keys is an old way to say "none of these".
  if (branches.some(saysNothing) && presenceFormula(part.owner, ["oneOf"])?.keys.length) return [];
  const declarations = parts.filter((other) => !isRule(other));
  const declared = [premise, ...formulasOf(declarations)];
  const keysOfEach = branches.map((branch) => keysIn(prover, prover.holds(branch)));
  const required = parts.flatMap(({ keyword, key }) => (keyword === "required" ? [key] : []));
  const allKeys = [...new Set(keysOfEach.flat())];
  const losers: number[] = [];
  let first: Draft | undefined;
  for (const [index, branch] of branches.entries()) {
    const taken = [...declared, prover.holds(branch)];
    // A branch that wins only when a rival's key holds a wrong value does not work either.
    const own = new Set([...keysOfEach[index]!, ...required]);
    const foreign = allKeys.filter((key) => !own.has(key));
    const modest = [...taken, prover.all(foreign.map((key) => -prover.has(key)))];
    const model = prover.solve([...modest, part.formula]) ? undefined : prover.solve(modest);
    if (!model || losers.push(index) > 1) continue;
    const rivals = branches.filter((other) => other !== branch && model(prover.holds(other)));
    const isTotal = !prover.solve([...taken, part.formula]);
    const given = isTotal ? taken : modest;
    const covering = rivals.find((other) => !prover.solve([...given, -prover.holds(other)]));
    const rival = covering ?? rivals[0]!;
    const number = branches.indexOf(rival);
    const values = `every value that matches branch ${index}${isTotal ? "" : " and has no key of the others"}`;
    const other = covering ? `branch ${number}` : `another, such as branch ${number}`;
    const goals = [valid(branch), valid(rival), ...(premise === TRUE ? [] : [ofKind(OBJECT)])];
    const fitting = [...goals, ...goalsOf(declarations), ...foreign.map(lacks)];
    first = {
      code: "overlapping-one-of",
      message: `${values} also matches ${other}, so "oneOf" rejects it`,
      ...placeOf(branch),
      witness: findWitness(prover.validator, location.subschema, false, fitting, goals),
    };
  }
  if (!first) return [];
  const more = losers.slice(1).map(String);
  const likewise =
    more.length > 0
      ? ` (likewise ${more.length > 1 ? "branches" : "branch"} ${listOf(more, "and")})`
      : "";
  const advice = 'use "anyOf", or tell the branches apart with "required" or a tag';
  return [{ ...first, message: `${first.message}${likewise}; ${advice}` }];
}
