// Sees the rules in the usual hand-written spellings, so that they get a builder's sentences.
import { isObject, memberOf, type Json } from "../engine/core/json.js";
import { areDisjoint, conjunctsOf, isFalse, saysOnly, valuesOf } from "../engine/index.js";
import type { Failure, Outcome, Subschema } from "../engine/index.js";
import { isDependency, isUnion, statesRule } from "../engine/keywords/describe.js";
import { dependenciesOf, keysOf, requiredBy } from "../engine/read/members.js";
import { forbidding, type Lifted, liftedRuleHolds, liftKeyword } from "../rules/index.js";
import { includes } from "./branches.js";
import { chooser } from "./choose-branch.js";
import { follow, type Finding, type Place, type Recogniser, type Step } from "./context.js";
import { ABSENT, conditionsOf, PRESENT } from "./demands.js";
import {
  compoundCondition,
  forbiddenCombination,
  guardedBranch,
  implication,
} from "./implications.js";
import type { Condition, Demand } from "./issue.js";
import { byDiscriminator, despiteNullable } from "./openapi.js";
import { isPresent } from "./premises.js";
import { because, hasIn, isListed, ruleFindings, tagFinding, under } from "./rules.js";
import { shorten } from "./shorten.js";
import { clashes } from "./undecided-unions.js";

/** `oneOf` or `anyOf` of `required`. */
function choiceOfKeys(place: Place, failure: Failure): Step[] | undefined {
  if (!isUnion(place.keyword)) return undefined;
  const branches = [...failure.outcomes];
  const groups = branches.map(({ subschema }) => conjunctsOf(subschema).flatMap(requiredBy));
  const isChoice = branches.every(
    ({ subschema }, index) => groups[index]!.length > 0 && saysOnly(subschema, "required"),
  );
  if (!isChoice) return undefined;
  const has = hasIn(place.outcome);
  const code = place.keyword === "oneOf" ? "exactlyOneOf" : "atLeastOneOf";
  const whole = groups.filter((group) => group.every(has));
  return whole.length > 0
    ? clashes(place, whole)
    : ruleFindings(place, { code: "atLeastOneOf", groups }, undefined, code);
}

/** Programs rely on the code `ifThen` for a document's "not all of these". */
const asTold = (rule: Lifted["rules"][number]): Lifted["rules"][number] =>
  rule.code === "notTogether" ? forbidding(rule.keys) : rule;

/** Any other keyword that looks only at which keys are present. */
function rulesOnPresence(place: Place): Step[] | undefined {
  const { outcome, keyword } = place;
  if (!statesRule(keyword) && keyword !== "allOf") return undefined;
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
    ...lifted.rules.map(asTold).flatMap((rule): Step[] => {
      if (rule.code !== "ifThen") return ruleFindings(place, rule);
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

/** "Not all keys are among these" asks for a key of the author's own. */
function extraKeyWanted(place: Place): Step[] | undefined {
  const negated = place.keyword === "not" ? place.outcome.subschema.child("not") : undefined;
  const names = negated && saysOnly(negated, "propertyNames") && negated.child("propertyNames");
  if (!names || !saysOnly(names, "enum", "const") || !valuesOf(names)) return undefined;
  const demand: Demand = { code: "minProperties", params: { limit: 1, extraOnly: true } };
  return [{ place, demand, found: { count: 0 } }];
}

function tagTestedBy(subschema: Subschema): readonly [string, readonly Json[]] | undefined {
  const [condition, ...more] = conditionsOf(subschema);
  const params = condition?.demands.length === 1 && condition.demands[0]!.params;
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
    if (isFalse(rung.subschema)) return [tagFinding(asSwitch(place), key, allowed)];
    step = rung.failures().length === 1 ? rung.failures()[0] : undefined;
  }
  return undefined;
}

/** A union beside `properties`, whose branches each start from another value of one key. */
function casesOfTag(place: Place, failure: Failure): Step[] | undefined {
  const { subschema, value } = place.outcome;
  const branches = isUnion(place.keyword) ? [...failure.outcomes] : [];
  if (branches.length < 2 || branches.some((branch) => branch.valid)) return undefined;
  // A last branch that says "not those tags" takes every other value.
  const fallback = branches.at(-1)!.subschema.child("not");
  const refused = fallback && tagTestedBy(fallback);
  const otherwise = refused && branches.pop();
  for (const key of keysOf(subschema, "properties")) {
    if (refused && refused[0] !== key) continue;
    const lists = branches.map((branch) => {
      const tag = branch.subschema.child("properties", key);
      return tag && valuesOf(tag);
    });
    if (!lists.every((list) => !!list) || !areDisjoint(lists)) continue;
    const tag = memberOf(value, key);
    const chosen = lists.findIndex((list) => includes(list, tag));
    const isRequired = branches.every((branch) => requiredBy(branch.subschema).includes(key));
    if (chosen >= 0) {
      if (otherwise && !lists[chosen]!.every((each) => includes(refused[1], each)))
        return undefined;
      return follow([branches[chosen]!], asSwitch(place, isListed(key, lists[chosen]!)).scope);
    }
    if (otherwise) {
      // Without the tag, a case that does not require it would do as well.
      const needsTag = isRequired || requiredBy(subschema).includes(key);
      if (!needsTag || includes(refused[1], tag)) return undefined;
      const conditions = isListed(key, lists.flat());
      return follow([otherwise], because(place, { code: "switchOn", conditions, unless: true }));
    }
    if (tag !== undefined || isRequired) return [tagFinding(asSwitch(place), key, lists.flat())];
  }
  return undefined;
}

/** `dependencies`, `dependentRequired` and `dependentSchemas`. */
function dependents(place: Place, failure: Failure): Step[] | undefined {
  if (!isDependency(place.keyword)) return undefined;
  const dependencies = dependenciesOf(place.outcome.subschema, place.keyword).flatMap(
    ([key, needs]) => (Array.isArray(needs) ? [[key, needs] as const] : []),
  );
  return [
    ...ruleFindings(place, { code: "dependentRequired", dependencies }),
    ...Array.from(failure.outcomes, (outcome) => ({
      outcomes: [outcome],
      scope: under(place, [isPresent(outcome.key as string)], false),
    })),
  ];
}

const SPELLINGS = [
  byDiscriminator,
  choiceOfKeys,
  rulesOnPresence,
  implication,
  forbiddenCombination,
  extraKeyWanted,
  ladder,
  casesOfTag,
  guardedBranch,
  compoundCondition,
  dependents,
];

/** The demands that say which keys an object has. */
const ON_KEYS: readonly Demand["code"][] = [
  "required",
  "not",
  "additionalProperties",
  "unevaluatedProperties",
  "minProperties",
  "maxProperties",
];

export const recogniser: Recogniser = {
  explain(place, failure) {
    if (place.outcome.value === null) return despiteNullable(place, failure);
    if (!isObject(place.outcome.value)) return undefined;
    for (const recognise of SPELLINGS) {
      const steps = recognise(place, failure);
      if (steps?.length) return steps;
    }
    return undefined;
  },

  chooser,
  shorten,

  // A condition often just picks a whole schema by reference. It then explains which keys that
  // object has, and nothing deeper.
  onlyPicks({ owner, unless }, place, demand, path) {
    const route = place.outcome.keywordLocation().slice(owner.keywordLocation().length);
    if (!route.includes("/$")) return false;
    if (path.length !== owner.path().length + 1) return true;
    const isOnKey = ON_KEYS.includes(demand.code) && !unless;
    return !isOnKey && !/^[^$]*\/properties\//.test(route);
  },
};
