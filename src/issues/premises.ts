// A reason must be true, so an issue names all that led to its demand, or nothing.
import { distinct, type Path } from "../engine/index.js";
import type { Place, Premise, Scope, WholeScope } from "./context.js";
import { ABSENT, PRESENT } from "./demands.js";
import type { Circumstances, Condition } from "./issue.js";

/** More than a sentence can carry. It also bounds the work for each level of recursive data. */
const MAX_PREMISES = 6;

export const isPresent = (key: string): Condition => ({ path: [key], demands: [PRESENT] });
export const isAbsent = (key: string): Condition => ({ path: [key], demands: [ABSENT] });

/** The scope for what holds only given these conditions. Without them, it rests on a guess. */
export const given = (
  { scope, outcome }: Place,
  conditions?: Premise["conditions"],
  unless?: boolean,
  rivalKeyParams = scope.rivalKeyParams,
): WholeScope => ({
  // Spelt out, as spreading and then adding a key is slow.
  notes: scope.notes,
  recogniser: scope.recogniser,
  reason: scope.reason,
  decider: scope.decider,
  rivalKeyParams,
  premises: [...(scope.premises?.slice(-MAX_PREMISES) ?? []), { outcome, conditions, unless }],
});

/**
 * Nothing, if some premise cannot be named. `path` is the issue's, and `because` a key that it names.
 * `base` is how many steps of that path lead to where the conditions' paths start.
 */
export function locateCircumstances(
  { premises = [], recogniser }: Scope,
  path: Path,
  because?: string,
): [Circumstances, base: number | undefined] | undefined {
  if (premises.length > MAX_PREMISES) return undefined;
  let conditions: Condition[] = [];
  let exceptions: Condition[][] = [];
  let base: number | undefined;
  for (const { outcome, conditions: find, unless } of premises) {
    const at = outcome.path();
    // The path shows that the keys on it are present, and its demand what the last one is.
    const isNews = ({ path: [key, ...below], demands: [demand] }: Condition): boolean =>
      below.length > 0 ||
      (demand !== PRESENT && demand !== ABSENT) ||
      (key !== path[at.length] && (key !== because || at.length + 1 < path.length));
    const found = find?.()?.filter((each) => unless !== undefined || isNews(each));
    if (!found) return undefined;
    if (found.length === 0 && !unless) continue;
    const steps = at.slice((base ??= at.length)).map(String);
    const stated = found.map((each) => ({ ...each, path: [...steps, ...each.path] }));
    if (unless) exceptions.push(stated);
    else conditions.push(...stated);
  }
  conditions = distinct(conditions);
  if (recogniser) [conditions, exceptions] = recogniser.shorten(conditions, exceptions);
  const unless = conditions.length === 0 && exceptions.length > 0;
  if (unless) conditions = exceptions.shift()!;
  return [{ conditions, unless, ...(exceptions.length > 0 && { exceptions }) }, base];
}

export const circumstancesOf = (
  scope: Scope,
  path: Path,
  because?: string,
): Circumstances | undefined => locateCircumstances(scope, path, because)?.[0];
