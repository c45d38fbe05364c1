// The routes from the root of a document to its subschemas, and what a value must do to go there.
import { assertionsOf, subschemasUnder, dependenciesOf, OBJECT } from "../../engine/index.js";
import type { Key, Subschema } from "../../engine/index.js";
import {
  appliesToMembers,
  describeKeyword,
  isDependency,
  mainKeyword,
} from "../../engine/keywords/describe.js";
import {
  all,
  dependencyGoal,
  examplesOf,
  has,
  holding,
  invalid,
  keywordGoal,
  ofKind,
  sampleMembers,
  valid,
  validMembers,
  type Goal,
} from "../../reason/index.js";

/** A subschema, and the last step of the route to it. */
export interface Route {
  readonly subschema: Subschema;
  readonly from?: { readonly route: Route; readonly keyword: string; readonly key?: Key };
}

/**
 * `obey`: the value is valid. `isolate`: all is well but for one fault. `break`: the fault may
 * bring others with it, as a tag of the wrong type also fails the rule that switches on it.
 */
export type Aim = "obey" | "isolate" | "break";

/** What gives a value its form, and so is kept even where a fault brings others with it. */
const givesForm = (keyword: string): boolean =>
  ["type", "required", "properties", "items", "prefixItems"].includes(keyword) ||
  (describeKeyword(keyword).bound === "lower" && !describeKeyword(keyword).exclusive);

/** The routes one step longer, by this keyword. */
export function stepsFrom(route: Route, keyword: string): Route[] {
  const parent = route.subschema;
  const to = (subschema: Subschema, by: string, key?: Key): Route => ({
    subschema,
    from: { route, keyword: by, key },
  });
  if (appliesToMembers(keyword)) {
    return sampleMembers(parent, keyword).map(({ subschema, key }) => to(subschema, keyword, key));
  }
  const followed = keyword === "if" ? ["then", "else"] : keyword === "not" ? [] : [keyword];
  return subschemasUnder(parent)
    .filter((child) => child.inPlace && followed.includes(child.keyword))
    .map((child) => to(child.subschema, child.keyword, child.key));
}

/** The subschema passes, but for these keywords. */
export function passesBeside(subschema: Subschema, keywords: readonly string[], aim: Aim): Goal {
  const goals = assertionsOf(subschema)
    .filter((keyword) => !keywords.includes(keyword) && (aim !== "break" || givesForm(keyword)))
    .map((keyword) =>
      // A branch that fails evaluates nothing, so the engine would fail these along with it.
      describeKeyword(keyword).readsEvaluated
        ? validMembers(subschema, keyword)
        : keywordGoal(subschema, keyword, true),
    );
  return all([examplesOf(subschema), ...goals]);
}

export const otherDependencies = (at: Subschema, keyword: string, except: Key): Goal =>
  all(
    dependenciesOf(at, keyword).flatMap((each) =>
      each[0] === except ? [] : dependencyGoal(each, true),
    ),
  );

function through({ subschema, from }: Required<Route>, inner: Goal, aim: Aim): Goal[] {
  const { keyword, key } = from;
  const parent = from.route.subschema;
  if (appliesToMembers(keyword)) return [validMembers(parent, keyword, key), holding(key!, inner)];
  if (keyword === "then") return [valid(parent.child("if")!), inner];
  if (keyword === "else") return [invalid(parent.child("if")!), inner];
  if (isDependency(keyword)) {
    return [ofKind(OBJECT), has(key!), inner, otherDependencies(parent, keyword, key!)];
  }
  const others = parent.children(keyword).filter((branch) => branch !== subschema);
  if (keyword === "allOf") return [inner, ...(aim === "break" ? [] : others.map(valid))];
  return [inner, ...(keyword === "anyOf" && aim === "obey" ? [] : others.map(invalid))];
}

/** A goal for the root's value: the route is taken, and the value at its end meets `goal`. */
export function fromRoot(route: Route, goal: Goal, aim: Aim): Goal {
  let whole = goal;
  for (let { subschema, from } = route; from; { subschema, from } = from.route) {
    whole = all([
      passesBeside(from.route.subschema, [mainKeyword(from.keyword)], aim),
      ...through({ subschema, from }, whole, aim),
    ]);
  }
  return whole;
}
