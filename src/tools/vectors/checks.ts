// Lists what a schema checks: its rules, and its plain constraints.
import type { Subschema } from "../../engine/core/contract.js";
import { toPointer } from "../../engine/core/json.js";
import { keysOf, requiredBy } from "../../issues/demands.js";
import { presenceFormula } from "../../rules/formula.js";
import { keysOfRule } from "../../rules/table.js";
import type { Rule } from "../../rules/rule.js";
import type { ExtraKeyCount, Notes } from "../../emit/document/emitter.js";
import { otherDependencies, stepsFrom, type Route } from "./routes.js";
import { assertionsOf, dependency, kindsJudgedBy } from "../../reason/values/expand.js";
import {
  all,
  any,
  has,
  invalid,
  keywordGoal,
  lacks,
  ofKind,
  valid,
  type Goal,
} from "../../reason/values/goals.js";
import { goalKeyword } from "../../reason/values/finder.js";

export interface Check {
  readonly route: Route;
  readonly label: string;
  /** A rule is tried in each way that it can hold or fail, and a plain constraint in one. */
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

/** Where the subschema is written, as a URI fragment would say it. */
export const locationOf = ({ pointer }: Subschema, ...steps: string[]): string =>
  `#${pointer}${toPointer(steps)}`;

function dataPath({ from }: Route): string {
  if (!from) return "";
  const isMember = /properties$|items$/i.test(from.keyword);
  return dataPath(from.route) + (isMember ? toPointer([from.key!]) : "");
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
  const limit = subschema.keyword(keyword);
  if (typeof limit !== "number") return all([]);
  if (/imum$/.test(keyword)) {
    const inward = /min/i.test(keyword) ? 1 : -1;
    return { is: "hint", values: [limit, limit + inward / 2, limit + inward] };
  }
  if (limit < 1 || limit > MAX_EDGE_SIZE) return all([]);
  if (keyword === "maxLength") return { is: "hint", values: ["a".repeat(limit)] };
  return keyword === "maxItems" ? has(limit - 1) : all([]);
}

function checksOfKeyword(route: Route, keyword: string): Check[] {
  const { subschema } = route;
  const isRule = /^(?:if|not|anyOf|oneOf|dependen.*)$/.test(keyword);
  const whole = checkOf(route, [keyword], locationOf(subschema, keyword), isRule);
  if (keyword === "required") {
    return requiredBy(subschema).map((key, _, keys) => ({
      ...whole,
      label: `${JSON.stringify(key)} in ${whole.label}`,
      fails: all([ofKind("object"), lacks(key)]),
      rest: all(keys.filter((other) => other !== key).map(has)),
    }));
  }
  if (keyword.startsWith("dependen")) {
    return keysOf(subschema, keyword).map((key) => ({
      ...whole,
      label: locationOf(subschema, keyword, key),
      holds: dependency(subschema, keyword, key, true),
      fails: dependency(subschema, keyword, key, false),
      rest: otherDependencies(subschema, keyword, key),
    }));
  }
  if (isRule) return [{ ...whole, keys: presenceFormula(subschema, [keyword])?.keys ?? [] }];
  if (keyword !== "type" && !kindsJudgedBy(keyword)) return [];
  return [{ ...whole, holds: all([edgeOf(subschema, keyword), whole.holds]) }];
}

/** A target is tried in full once. At each further reference, it is only shown to apply. */
function checkOfReference(route: Route, keyword: string): Check {
  const target = route.subschema.child(keyword)!;
  const check = checkOf(route, [keyword], locationOf(route.subschema, keyword), false);
  return { ...check, holds: valid(target), fails: invalid(target) };
}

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
        ...checkOf(route, [], locationOf(subschema), false),
        fails: invalid(subschema),
      });
    }
    const left = new Set(assertionsOf(subschema));
    for (const { rule, keywords } of notes.get(schema as object)?.rules ?? []) {
      const own = [...new Set(keywords.map(goalKeyword))];
      for (const keyword of own) left.delete(keyword);
      checks.push({
        ...checkOf(route, own, labelOf(rule, route), true),
        keys: keysIn(rule),
        rest: ofKind("object"),
      });
    }
    const length = lengths.get(subschema)! + 1;
    for (const keyword of left) {
      for (const check of checksOfKeyword(route, keyword)) checks.push(check);
      for (const step of length > MAX_ROUTE ? [] : stepsFrom(route, keyword)) {
        if (lengths.has(step.subschema)) {
          if (keyword.startsWith("$")) checks.push(checkOfReference(route, keyword));
          continue;
        }
        lengths.set(step.subschema, length);
        routes.push(step);
      }
    }
  }
  return { checks, routes };
}
