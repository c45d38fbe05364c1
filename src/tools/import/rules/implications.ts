// Turns conditionals, and the unions and negations that amount to them, into `ifThen` rules.
import { JSON_KINDS, OBJECT } from "../../../engine/index.js";
import { passesAll, possibleKinds } from "../plain/facts.js";
import { ANYTHING, hasOnly, sizeOf, type Plain } from "../plain/plain.js";
import {
  and,
  clauseOf,
  clauseOfKeys,
  decompose,
  EMPTY,
  failingClauses,
  opposite,
  passingClauses,
  without,
  type Clause,
} from "./clause.js";
import type { Implication, Switch } from "./rule.js";
import { switchOfChain, switchOfUnion, type Declared } from "./switches.js";
import { listedValues } from "./values.js";

type Rules = (Implication | Switch)[] | undefined;

/** A consequence that is larger than this is not repeated for each way to meet its condition. */
const MAX_REPEATED_SIZE = 12;
/** "Exactly one of" under a condition takes a rule for each pair of branches. */
const MAX_EXCLUSIVE_BRANCHES = 3;
const MAX_STEPS = 500;

const all = (lists: readonly Rules[]): Rules =>
  lists.every((rules) => rules !== undefined) ? lists.flat() : undefined;

const testsTagsAlone = (clause: Clause): boolean =>
  [...clause.values()].every(
    ({ schemas }) => schemas.length === 0 || listedValues(schemas, JSON_KINDS),
  );

/** The rule that no object meets the clause. */
function ruleAgainst(clause: Clause): Implication | undefined {
  const [key, need] = [...clause].at(-1) ?? [];
  return (
    need && { code: "ifThen", when: without(clause, key!), then: new Map([[key!, opposite(need)]]) }
  );
}

/** Rules that an object obeys exactly when it passes the schema, if there are such. */
export function implicationsOf(start: Plain, declared: Declared): Rules {
  let steps = 0;

  function underEach(
    when: Clause,
    options: readonly Clause[] | undefined,
    schema: Plain = ANYTHING,
  ): Rules {
    if (passesAll(schema, OBJECT)) return [];
    if (!options || (options.length > 1 && sizeOf(schema) > MAX_REPEATED_SIZE)) return undefined;
    return all(options.map((option) => under(and(when, option), schema)));
  }

  function ofConditional(when: Clause, schema: Plain): Rules {
    if (when.size === 0) {
      const chain = switchOfChain(schema, declared);
      if (chain) return [chain];
      const [condition, then, otherwise] = [schema.if, schema.then, schema.else].map((one) =>
        clauseOf(one ?? ANYTHING),
      );
      if (condition?.size && then && otherwise?.size)
        return [{ code: "ifThen", when: condition, then, otherwise }];
    }
    return all([
      underEach(when, passingClauses(schema.if!), schema.then),
      underEach(when, failingClauses(schema.if!), schema.else),
    ]);
  }

  function ofAnyOf(when: Clause, branches: readonly Plain[]): Rules {
    const last = branches.findLast((branch) => !hasOnly(branch, ["not"])) ?? branches.at(-1)!;
    const others = branches.toSpliced(branches.lastIndexOf(last), 1);
    const only = others.length === 1 ? others[0] : undefined;
    if (only?.not && hasOnly(only, ["not"]))
      return ofConditional(when, { if: only.not, then: last });
    const options = failingClauses({ anyOf: others });
    // Denying the types of several keys, one at a time, would bury what the union says.
    if (options?.length !== 1 && !passingClauses({ anyOf: others })?.every(testsTagsAlone))
      return undefined;
    return only ? ofConditional(when, { if: only, else: last }) : underEach(when, options, last);
  }

  function ofRelation(when: Clause, relation: Plain): Rules {
    const { not, anyOf, oneOf, dependentRequired } = relation;
    if (relation.if) return ofConditional(when, relation);
    if (not) return underEach(when, passingClauses(not), { not: ANYTHING });
    if (dependentRequired) {
      return Object.entries(dependentRequired).map(([key, needs]) => ({
        code: "ifThen",
        when: and(when, clauseOfKeys([key])),
        then: clauseOfKeys(needs),
      }));
    }
    const chosen = when.size === 0 ? switchOfUnion((anyOf ?? oneOf)!, declared) : undefined;
    if (chosen) return [chosen];
    if (anyOf) return ofAnyOf(when, anyOf);
    if (when.size === 0 || oneOf!.length > MAX_EXCLUSIVE_BRANCHES) return undefined;
    const pairs = oneOf!.flatMap((one, index) =>
      oneOf!.slice(index + 1).map((other) => ({ not: { allOf: [one, other] } })),
    );
    return all([ofAnyOf(when, oneOf!), ...pairs.map((pair) => ofRelation(when, pair))]);
  }

  function under(when: Clause, schema: Plain): Rules {
    if (++steps > MAX_STEPS) return undefined;
    if (!(possibleKinds(schema) & OBJECT)) {
      const rule = ruleAgainst(when);
      return rule && [rule];
    }
    const parts = decompose(schema);
    if (!parts) return undefined;
    const own: Rules = parts.clause.size > 0 ? [{ code: "ifThen", when, then: parts.clause }] : [];
    return all([own, ...parts.relations.map((relation) => ofRelation(when, relation))]);
  }

  // A union of one branch would be read as a plain clause, and a `switchOn` of one case lost.
  const single = start.oneOf?.length === 1 ? switchOfUnion(start.oneOf, declared) : undefined;
  return single ? [single] : under(EMPTY, start);
}
