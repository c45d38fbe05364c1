// Sees the rules in the usual hand-written spellings, so that they get a builder's sentences.
import type { Failure, Outcome, Subschema } from "../engine/contract.js";
import { activeKeywords } from "../engine/index.js";
import { isObject, type Json } from "../engine/json.js";
import { presenceFormula } from "../rules/formula.js";

import { faultsOfRule } from "../rules/index.js";
import { liftedRuleHolds, liftRules, type Lifted } from "../rules/lift.js";
import { includes } from "./branches.js";
import { follow, type Finding, type Place, type Recogniser, type Step } from "./context.js";
import {
  conditionsOf,
  conjunctsOf,
  rejectsAll,
  remembered,
  requiredBy,
  valuesOf,
} from "./demands.js";
import type { Condition, Demand } from "./issue.js";
import {
  because,
  hasIn,
  isListed,
  memberOf,
  presenceFindings,
  tagFinding,
  under,
} from "./rules.js";
import { clashes } from "./ties.js";

const PRESENT: Demand = { code: "required", params: {} };
const ABSENT: Demand = { code: "not", params: {} };

const isUnion = ({ keyword }: Place): boolean => keyword === "anyOf" || keyword === "oneOf";

const saysOnly = (subschema: Subschema, keywords: RegExp): boolean =>
  subschema.schema !== false &&
  conjunctsOf(subschema).every((part) =>
    activeKeywords(part).every(
      (keyword) =>
        keywords.test(keyword) ||
        /^(?:\$ref|allOf|type|title|description|\$comment)$/.test(keyword),
    ),
  );

/** `oneOf` or `anyOf` of `required`. */
function choiceOfKeys(place: Place, failure: Failure): Step[] | undefined {
  if (!isUnion(place)) return undefined;
  const branches = [...failure.outcomes];
  const groups = branches.map(({ subschema }) => conjunctsOf(subschema).flatMap(requiredBy));
  const isChoice = branches.every(
    ({ subschema }, index) => groups[index]!.length > 0 && saysOnly(subschema, /^required$/),
  );
  if (!isChoice) return undefined;
  const has = hasIn(place.outcome);
  const code = place.keyword === "oneOf" ? "exactlyOneOf" : "atLeastOneOf";
  const whole = groups.filter((group) => group.every(has));
  return whole.length > 0
    ? clashes(place, whole)
    : presenceFindings(place, code, faultsOfRule({ code: "atLeastOneOf", groups }, has));
}

const liftedByKeyword = /* @__PURE__ */ remembered(() => new Map<string, Lifted | undefined>());

function liftKeyword(subschema: Subschema, keyword: string): Lifted | undefined {
  const known = liftedByKeyword(subschema);
  if (!known.has(keyword)) {
    const formula = presenceFormula(subschema, [keyword]);
    known.set(keyword, formula && liftRules(formula));
  }
  return known.get(keyword);
}

/** Any other keyword that looks only at which keys are present. */
function rulesOnPresence(place: Place): Step[] | undefined {
  const { outcome, keyword } = place;
  if (!/^(?:...Of|not|dependen.*)$/.test(keyword)) return undefined;
  // An `if` names its rule already, and its own words are the author's.
  if (keyword === "allOf" && conjunctsOf(outcome.subschema).some((part) => part.child("if"))) {
    return undefined;
  }
  const lifted = liftKeyword(outcome.subschema, keyword);
  if (!lifted) return undefined;
  const has = hasIn(outcome);
  const demandOn = (key: string, demand: Demand, at = place): Finding => ({
    place: at,
    below: [key],
    demand,
  });
  return [
    ...lifted.required.filter((key) => !has(key)).map((key) => demandOn(key, PRESENT)),
    ...lifted.forbidden.filter(has).map((key) => demandOn(key, ABSENT)),
    ...lifted.rules.flatMap((rule): Step[] => {
      if (rule.code !== "ifThen")
        return presenceFindings(place, rule.code, faultsOfRule(rule, has));
      if (liftedRuleHolds(rule, has)) return [];
      const demandOf = (test: string): Demand => (test === "present" ? PRESENT : ABSENT);
      const conditions = rule.condition.map(({ key, test }) => ({
        path: [key],
        demands: [demandOf(test)],
      }));
      const scope = because(place, { code: "ifThen", conditions, unless: false });
      return rule.consequence.map(({ key, test }) =>
        demandOn(key, demandOf(test), { ...place, scope }),
      );
    }),
  ];
}

const isWorded = (conditions: readonly Condition[]): boolean =>
  conditions.length > 0 && conditions.every(({ path, demands }) => path.length && demands.length);

/** "Not the condition, or the consequence", and "the exception, or the consequence". */
function implication(place: Place, failure: Failure): Step[] | undefined {
  const branches = place.keyword === "anyOf" ? [...failure.outcomes] : [];
  if (branches.length !== 2) return undefined;
  for (const [index, { subschema }] of branches.entries()) {
    const other = branches[1 - index]!;
    const negated = saysOnly(subschema, /^not$/) && subschema.child("not");
    const conditions = conditionsOf(negated || subschema);
    const isException =
      conditions.every(({ demands }) => demands.some(({ params }) => "allowed" in params)) &&
      saysOnly(other.subschema, /^required$/);
    if (isWorded(conditions) && (negated || isException)) {
      return follow([other], under(place, conditions, !negated));
    }
  }
  return undefined;
}

/** `not` around several conditions: the last key is to blame, given the others. */
function forbiddenCombination(place: Place, failure: Failure): Step[] | undefined {
  const { outcome, keyword } = place;
  const isDeadEnd =
    keyword === "then" && [...failure.outcomes].some((then) => rejectsAll(then.subschema));
  if (keyword !== "not" && !isDeadEnd) return undefined;
  const conditions = conditionsOf(outcome.subschema.child(isDeadEnd ? "if" : "not")!);
  const blamed = conditions.findLast(
    ({ path }) => path.reduce(memberOf, outcome.value) !== undefined,
  );
  if (!blamed || !isWorded(conditions)) return undefined;
  const others = conditions.filter((condition) => condition !== blamed);
  const demand: Demand =
    blamed.demands[0]!.code === "required"
      ? ABSENT
      : { code: "not", params: { forbidden: blamed.demands } };
  const scope = others.length > 0 ? under(place, others, false) : place.scope;
  return [{ place: { ...place, scope }, below: blamed.path, demand }];
}

/** "Not all keys are among these" asks for a key of the author's own. */
function extraKeyWanted(place: Place): Step[] | undefined {
  const negated = place.keyword === "not" ? place.outcome.subschema.child("not") : undefined;
  const names = negated && saysOnly(negated, /^propertyNames$/) && negated.child("propertyNames");
  if (!names || !saysOnly(names, /^(?:enum|const)$/) || !valuesOf(names)) return undefined;
  const demand: Demand = { code: "minProperties", params: { limit: 1, extraOnly: true } };
  return [{ place, demand, found: { count: 0 } }];
}

function tagTestedBy(subschema: Subschema): readonly [string, readonly Json[]] | undefined {
  const [condition, ...more] = conditionsOf(subschema);
  const params = condition?.demands[0]?.params;
  const isTag = more.length === 0 && condition?.path.length === 1 && params && "allowed" in params;
  return isTag ? [condition.path[0]!, params.allowed] : undefined;
}

const asSwitch = (place: Place, conditions: Condition[] = []): Place => ({
  ...place,
  scope: because(place, { code: "switchOn", conditions, unless: false }),
});

/** A ladder of `if`s on one key, whose last `else` is `false`. */
function ladder(place: Place, failure: Failure): Step[] | undefined {
  const allowed: Json[] = [];
  let key: string | undefined;
  let rung: Outcome = place.outcome;
  for (let step: Failure | undefined = failure; step?.keyword === "else";) {
    const tested = tagTestedBy(rung.subschema.child("if")!);
    if (!tested || (key ??= tested[0]) !== tested[0]) return undefined;
    allowed.push(...tested[1]);
    rung = [...step.outcomes][0]!;
    if (rejectsAll(rung.subschema)) return [tagFinding(asSwitch(place), key, allowed)];
    step = rung.failures().length === 1 ? rung.failures()[0] : undefined;
  }
  return undefined;
}

/** A union beside `properties`, whose branches each start from another value of one key. */
function casesOfTag(place: Place, failure: Failure): Step[] | undefined {
  const { subschema, value } = place.outcome;
  const branches = isUnion(place) ? [...failure.outcomes] : [];
  if (branches.length < 2 || branches.some((branch) => branch.valid)) return undefined;
  // A last branch that says "not those tags" takes every other value.
  const fallback = branches.at(-1)!.subschema.child("not");
  const refused = fallback && tagTestedBy(fallback);
  const otherwise = refused && branches.pop();
  for (const key of Object.keys(subschema.keyword("properties") ?? {})) {
    if (refused && refused[0] !== key) continue;
    const lists = branches.map((branch) => {
      const tag = branch.subschema.child("properties", key);
      return tag && valuesOf(tag);
    });
    if (!lists.every((list) => !!list)) continue;
    const allowed = lists.flat();
    if (new Set(allowed).size < allowed.length) continue;
    const tag = memberOf(value, key);
    const chosen = lists.findIndex((list) => includes(list, tag));
    if (chosen >= 0) {
      return follow([branches[chosen]!], asSwitch(place, isListed(key, lists[chosen]!)).scope);
    }
    if (otherwise) {
      if (includes(refused[1], tag)) return undefined;
      const conditions = isListed(key, refused[1]);
      return follow([otherwise], because(place, { code: "switchOn", conditions, unless: true }));
    }
    const isRequired = branches.every((branch) => requiredBy(branch.subschema).includes(key));
    if (tag !== undefined || isRequired) return [tagFinding(asSwitch(place), key, allowed)];
  }
  return undefined;
}

const SPELLINGS = [
  choiceOfKeys,
  rulesOnPresence,
  implication,
  forbiddenCombination,
  extraKeyWanted,
  ladder,
  casesOfTag,
];

export const recogniser: Recogniser = (place, failure) => {
  if (!isObject(place.outcome.value)) return undefined;
  for (const recognise of SPELLINGS) {
    const steps = recognise(place, failure);
    if (steps?.length) return steps;
  }
  return undefined;
};
