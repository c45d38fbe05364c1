// Lists what a schema checks: its rules, and its plain constraints.
import { noteOf, type ExtraKeyCount, type Notes } from "../../emit/index.js";
import { boundOf, NUMBER, OBJECT, toPointer, type Subschema } from "../../engine/index.js";
import {
  appliesToMembers,
  isDependency,
  isReference,
  kindsJudgedBy,
  mainKeyword,
  roleOf,
  statesRule,
} from "../../engine/keywords/describe.js";
import { dependenciesOf, requiredBy } from "../../engine/read/members.js";
import { assertionsOf, fragmentOf } from "../../engine/read/subschemas.js";
import {
  all,
  any,
  dependencyGoal,
  has,
  invalid,
  keywordGoal,
  missing,
  ofKind,
  presenceFormula,
  valid,
  type Goal,
} from "../../reason/index.js";
import { keysOfRule, type Rule } from "../../rules/index.js";
import { otherDependencies, stepsFrom, type Route } from "./routes.js";

export interface Check {
  readonly route: Route;
  readonly label: string;
  /** A rule is tried in each of its alternatives, and a plain constraint once. */
  readonly isRule: boolean;
  /** The keywords that it takes charge of, at the end of the route. */
  readonly keywords: readonly string[];
  /** The keys of the value that a rule speaks of, where they are known. */
  readonly keys: readonly string[];
  readonly holds: Goal;
  readonly fails: Goal;
  /** What those keywords ask apart from this check. */
  readonly rest: Goal;
}

/** No subschema further from the root than this is tried. */
const MAX_ROUTE = 60;
/** No string or array is made longer than this just to meet its limit. */
const MAX_EDGE_SIZE = 300;

function dataPath({ from }: Route): string {
  if (!from) return "";
  return dataPath(from.route) + (appliesToMembers(from.keyword) ? toPointer([from.key!]) : "");
}

const keysIn = (rule: Rule | ExtraKeyCount): string[] =>
  rule.code === "extraKeys" ? [] : [...new Set(keysOfRule(rule))];

function labelOf(rule: Rule | ExtraKeyCount, route: Route): string {
  const at = dataPath(route) && ` at ${dataPath(route)}`;
  if (rule.code === "extraKeys") return `the count of extra keys${at}`;
  const name = rule.name === undefined ? "" : `${JSON.stringify(rule.name)}, `;
  return `${name}${rule.code}(${keysIn(rule).join(", ")})${at}`;
}

function checkOf(route: Route, keywords: readonly string[], label: string, isRule: boolean): Check {
  const goals = (holds: boolean): Goal[] =>
    keywords.map((keyword) => keywordGoal(route.subschema, keyword, holds));
  const [holds, fails] = [all(goals(true)), any(goals(false))];
  return { route, label, isRule, keywords, keys: [], holds, fails, rest: all([]) };
}

/** What brings a valid value to the edge of a limit, where validators most often part. */
function edgeOf(subschema: Subschema, keyword: string): Goal {
  const bound = boundOf(subschema, keyword);
  if (!bound) return all([]);
  const { limit, isLower } = bound;
  if (kindsJudgedBy(keyword) === NUMBER) {
    const inward = isLower ? 1 : -1;
    return { is: "hint", values: [limit, limit + inward / 2, limit + inward] };
  }
  if (limit < 1 || limit > MAX_EDGE_SIZE) return all([]);
  if (keyword === "maxLength") return { is: "hint", values: ["a".repeat(limit)] };
  return keyword === "maxItems" ? has(limit - 1) : all([]);
}

function checksOfKeyword(route: Route, keyword: string): Check[] {
  const { subschema } = route;
  const isRule = statesRule(keyword);
  const whole = checkOf(route, [keyword], fragmentOf(subschema, keyword), isRule);
  if (keyword === "required") {
    return requiredBy(subschema).map((key, _, keys) => ({
      ...whole,
      label: `${JSON.stringify(key)} in ${whole.label}`,
      fails: missing(key),
      rest: all(keys.filter((other) => other !== key).map(has)),
    }));
  }
  if (isDependency(keyword)) {
    return dependenciesOf(subschema, keyword).map((dependency) => ({
      ...whole,
      label: fragmentOf(subschema, keyword, dependency[0]),
      holds: dependencyGoal(dependency, true),
      fails: dependencyGoal(dependency, false),
      rest: otherDependencies(subschema, keyword, dependency[0]),
    }));
  }
  if (isRule) return [{ ...whole, keys: presenceFormula(subschema, [keyword])?.keys ?? [] }];
  if (roleOf(keyword) !== "constraint") return [];
  return [{ ...whole, holds: all([edgeOf(subschema, keyword), whole.holds]) }];
}

/** A target is tried in full once. At each further reference, it is only shown to apply. */
function checkOfReference(route: Route, keyword: string): Check {
  const target = route.subschema.child(keyword)!;
  const check = checkOf(route, [keyword], fragmentOf(route.subschema, keyword), false);
  return { ...check, holds: valid(target), fails: invalid(target) };
}

/** No document holds a comparison, so a check of one has no way to fail. */
export const comparisonsAt = (route: Route): Check[] =>
  (route.subschema.refinements ?? []).flatMap(({ comparison }) => {
    if (!comparison) return [];
    const keys = comparison.sides.map(([key]) => key);
    const at = dataPath(route) && ` at ${dataPath(route)}`;
    const label = `compare(${keys.join(` ${comparison.operator} `)})${at}`;
    return { ...checkOf(route, [], label, true), holds: all([ofKind(OBJECT), ...keys.map(has)]) };
  });

/** Breadth first, and each subschema once, by the shortest route. */
export function listChecks(root: Subschema, notes: Notes): { checks: Check[]; routes: Route[] } {
  const checks: Check[] = [];
  const routes: Route[] = [{ subschema: root }];
  const lengths = new Map([[root, 0]]);
  for (const route of routes) {
    const { subschema } = route;
    const { schema } = subschema;
    if (schema === false) {
      checks.push({
        ...checkOf(route, [], fragmentOf(subschema), false),
        fails: invalid(subschema),
      });
    }
    const left = new Set(assertionsOf(subschema));
    for (const { rule, keywords } of noteOf(notes, subschema)?.rules ?? []) {
      const own = [...new Set(keywords.map(mainKeyword))];
      for (const keyword of own) left.delete(keyword);
      checks.push({
        ...checkOf(route, own, labelOf(rule, route), true),
        keys: keysIn(rule),
        rest: ofKind(OBJECT),
      });
    }
    const length = lengths.get(subschema)! + 1;
    for (const keyword of left) {
      for (const check of checksOfKeyword(route, keyword)) checks.push(check);
      for (const step of length > MAX_ROUTE ? [] : stepsFrom(route, keyword)) {
        if (lengths.has(step.subschema)) {
          if (isReference(keyword)) checks.push(checkOfReference(route, keyword));
          continue;
        }
        lengths.set(step.subschema, length);
        routes.push(step);
      }
    }
  }
  return { checks, routes };
}
