// What `proviso explain` has to say, before it is laid out.
import { noteOf } from "../../emit/index.js";
import { discriminatorOf, isUnion, rejectsAll, tagValuesOf } from "../../engine/index.js";
import type { Subschema } from "../../engine/index.js";
import { CLOSING_KEYWORDS, keysOf } from "../../engine/read/members.js";
import { analyse, GaveUp, isRule, keysIn, surveyOf } from "../../reason/index.js";
import type { Analysis, Location, Part, Survey } from "../../reason/index.js";
import { keyList } from "../../text/index.js";
import { refinementClaims } from "../describe/refinements.js";
import { statementsOf, valueList, type Statement } from "../describe/statements.js";
import { wordingOf } from "../describe/wording.js";
import { tablesOf, type Table } from "./tables.js";

export interface ExplainedRule extends Statement {
  readonly name?: string | undefined;
  /** The author's own wording of a breach. */
  readonly message?: string | undefined;
}

/** One object that has rules. */
export interface Section {
  /** As in `servers[].tls`. Empty for the root. */
  readonly subject: string;
  /** Which of a union's branches this is. */
  readonly branch?: string | undefined;
  /** What holds beside the rules. */
  readonly facts: readonly string[];
  readonly rules: readonly ExplainedRule[];
  readonly tables: readonly Table[];
  readonly notes: readonly string[];
}

function isRuleOnKeys({ prover }: Analysis, part: Part): boolean {
  if (part.rule || ["minProperties", "maxProperties", "propertyNames"].includes(part.keyword))
    return true;
  if (!isRule(part)) return false;
  if (!isUnion(part.keyword))
    return (
      prover.root.members.size > 0 ||
      part.owner.children("not").some((at) => at.child("propertyNames"))
    );
  // A union in which one branch alone is an object only lists the types of a value.
  const objects = part.owner
    .children(part.keyword)
    .map((branch) => prover.holds(branch))
    .filter((holds) => prover.solve([holds, prover.isObject]));
  return objects.length > 1 && keysIn(prover, part.formula).length > 0;
}

function branchOf({ role, subschema }: Location): string | undefined {
  if (role !== "branch") return undefined;
  const { parent, steps } = subschema;
  const siblings = parent!.children(steps[0] as string);
  const tag = discriminatorOf(siblings);
  if (tag !== undefined)
    return `when ${keyList([tag])} is ${valueList(tagValuesOf(subschema, tag)!)}`;
  const objects = siblings.filter((sibling) => (sibling.keyword("type") ?? "object") === "object");
  return objects.length > 1 ? `alternative ${Number(steps[1]) + 1}` : undefined;
}

function factsOf({ parts }: Analysis): string[] {
  const keys = (wanted: (part: Part) => boolean): string[] => [
    ...new Set(parts.filter(wanted).map(({ key }) => key!)),
  ];
  const required = keys(({ keyword }) => keyword === "required");
  const forbidden = keys(
    ({ keyword, owner, key }) => keyword === "properties" && rejectsAll(owner.child(keyword, key)),
  );
  const isClosed = parts.some(
    ({ keyword, owner }) => CLOSING_KEYWORDS.includes(keyword) && rejectsAll(owner.child(keyword)),
  );
  return [
    ...(required.length > 0 ? [`always required: ${keyList(required)}`] : []),
    ...(forbidden.length > 0 ? [`never allowed: ${keyList(forbidden)}`] : []),
    ...(isClosed ? ["undeclared keys are not allowed"] : []),
  ];
}

function tabled(analysis: Analysis, rules: readonly Part[]): Pick<Section, "tables" | "notes"> {
  const { location, prover } = analysis;
  if (!prover.solve([prover.holds(location.subschema), prover.isObject])) {
    return { tables: [], notes: ['no object can satisfy these rules; "proviso lint" says why'] };
  }
  const { tables, isSplit, untabled } = tablesOf(analysis, rules);
  const notes = [
    isSplit &&
      "these keys have too many combinations for one table, so an object must fit a row of each",
    tables.length > 0 &&
      untabled.length > 0 &&
      `not shown in a table: ${untabled.length} of the rules above`,
    tables.length === 0 &&
      untabled.some(({ formula }) => keysIn(prover, formula).length > 1) &&
      "these rules do not fit a table",
  ];
  return { tables, notes: notes.filter((note) => note !== false) };
}

/** The comparisons and custom checks of an object, which no table can show. */
function refinementsOf({ notes }: Survey, subschema: Subschema): ExplainedRule[] {
  const stated = noteOf(notes, subschema)?.refined?.refinements ?? [];
  const claims = refinementClaims(subschema, { ...wordingOf("must"), notes });
  return stated.map((each, index) => ({
    text: each.keys ? claims[index]! : "a custom check (refine) must pass, which no table can show",
    name: each.code === "compare" ? each.name : undefined,
    message: each.message,
  }));
}

/** `told` gathers the subschemas whose rules have been told. */
function sectionOf(survey: Survey, location: Location, told: Set<Subschema>): Section[] {
  // A branch that is no whole object is told in full by its rule's sentence.
  const isWhole =
    isUnion(location.subschema.steps[0] as string) && location.subschema.keyword("type");
  if (location.role === "branch" && !isWhole) return [];
  const { subject, applied } = location;
  const analysis = analyse(survey, location);
  const checks = applied.flatMap(({ subschema, isCertain }) =>
    isCertain && keysOf(subschema, "properties").length > 0 ? refinementsOf(survey, subschema) : [],
  );
  const keywordParts = analysis.parts.filter(({ comparison }) => !comparison);
  let ruled = keywordParts.filter(isRule);
  let rest: Pick<Section, "tables" | "notes">;
  try {
    ruled = keywordParts.filter((part) => isRuleOnKeys(analysis, part));
    // A definition's rules are told again only where something is added to them.
    const owners = new Set(ruled.map(({ owner }) => owner));
    if (ruled.length === 0 ? checks.length === 0 : subject && owners.size === 1 && !ruled[0]!.isOwn)
      return [];
    const isRetold = ruled.length > 0 && [...owners].every((owner) => told.has(owner));
    if (location.role === "definition" && isRetold) return [];
    for (const owner of owners) told.add(owner);
    rest = tabled(analysis, ruled);
  } catch (error) {
    if (!(error instanceof GaveUp)) throw error;
    rest = { tables: [], notes: ["the search gave up on these rules, so they have no table"] };
  }
  const rules = ruled
    .filter(({ rule }, index) => !rule || ruled.findIndex((other) => other.rule === rule) === index)
    .flatMap((part) => {
      const { name, message } = part.rule?.code === "extraKeys" ? {} : (part.rule ?? {});
      return statementsOf(part).map((statement): ExplainedRule => ({
        ...statement,
        name,
        message,
      }));
    });
  rules.push(...checks);
  if (rules.length === 0) return [];
  return [{ subject, branch: branchOf(location), facts: factsOf(analysis), rules, ...rest }];
}

export function explain(schema: unknown): Section[] {
  const survey = surveyOf("explain", schema);
  const told = new Set<Subschema>();
  return survey.locations.flatMap((location) => sectionOf(survey, location, told));
}
