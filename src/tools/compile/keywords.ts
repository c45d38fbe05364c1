// The code that tells the faults of one keyword.
import { noteOf, ruleAt } from "../../emit/index.js";
import { js, literalOf, NOTHING, type Code } from "../../engine/code/code.js";
import { partOf } from "../../engine/code/partial.js";
import { findDuplicate, listsKey } from "../../engine/core/runtime.js";
import type { Application } from "../../engine/evaluate/outcome.js";
import {
  ANY,
  comparisonHolds,
  CONTAINER,
  describeKeyword,
  isFalse,
  keysOf,
  kindsJudgedBy,
  MAX_DEPTH,
  NUMBER,
  requiredBy,
  roleOf,
  typeKinds,
} from "../../engine/index.js";
import type { Key, Subschema } from "../../engine/index.js";
import type { Finding } from "../../issues/context.js";
import { explainKeyword } from "../../issues/keywords.js";
import type { ObjectDefinition } from "../../tree/index.js";
import { tellBound } from "./bounds.js";
import { keysPass } from "./readiness.js";
import { explainRuleAt, testOf } from "./rules.js";
import {
  failureOf,
  memberCode,
  standIn,
  supposing,
  tell,
  Unlisted,
  type Position,
  type Walk,
} from "./walk.js";

/** Stands for any key that is not declared. */
const OTHER_KEY = "\0";

/** What the library finds where the keyword fails, on an empty value of a kind that it judges. */
function findingsOf(keyword: string, { outcome, scope }: Position, indexes?: number[]): Finding[] {
  const place = {
    outcome: supposing(outcome, kindsJudgedBy(keyword) === NUMBER ? 0 : {}),
    keyword,
    scope,
  };
  return [...explainKeyword(place, failureOf(keyword, [], indexes))] as Finding[];
}

export function tellKeyword(keyword: string, position: Position, walk: Walk): Code {
  const finding = findingsOf(keyword, position)[0]!;
  return (describeKeyword(keyword).bound ? tellBound : tell)(finding, position, walk);
}

export const keywordHolds = (keyword: string, position: Position, walk: Walk): Code =>
  testOf(partOf(position.outcome.subschema, [keyword]), position, walk);

/** `step` is the code for the key or index that `part` stands for. */
function descend(
  child: Subschema,
  part: Key,
  step: Code,
  value: Code,
  position: Position,
  walk: Walk,
): Code {
  const outcome = standIn(child, {}, position.outcome, part);
  return walk.explain({
    outcome,
    scope: position.scope,
    value,
    kinds: ANY,
    path: [...position.path, step],
  });
}

/** One key or index cannot stand for all where a reason would name it, or another schema declares it. */
function refuseVaryingSteps({ scope, outcome }: Position): void {
  if (scope.premises?.length) throw new Unlisted();
  for (let at: Application | undefined = outcome; at; at = at.parent) {
    if (!at.reference && at.subschema.steps[0] === "allOf") throw new Unlisted();
  }
}

function properties(position: Position, walk: Walk): Code {
  const { subschema } = position.outcome;
  const members = Array.from(subschema.named("properties"), ([key, child]) => {
    const value = walk.variable();
    const faults = descend(child, key, js`${key}`, value, position, walk);
    if (!faults.text) return NOTHING;
    // A key that is not enumerable is absent, unless it is required too. Of a builder's, the read knows.
    const isPresent =
      subschema.isOptional || requiredBy(subschema).includes(key)
        ? js`${value} !== undefined`
        : walk.program.call(listsKey, position.value, js`${key}`);
    return js`{ const ${value} = ${memberCode(position, key, walk)}; if (${isPresent}) {\n${faults}\n} }`;
  });
  return js`${members}`;
}

function otherKeys(position: Position, walk: Walk): Code {
  refuseVaryingSteps(position);
  const { outcome, scope, value: object } = position;
  const keyword = "additionalProperties";
  const child = outcome.subschema.child(keyword)!;
  const declared = walk.program.constant(literalOf(keysOf(outcome.subschema, "properties")));
  const [key, value] = [walk.variable(), walk.variable()];
  const unknown: Finding = {
    place: { outcome, keyword, scope },
    below: [OTHER_KEY],
    demand: { code: keyword, params: {} },
  };
  const more = js`runtime.suggest(${key}, ${declared}.filter((key) => memberOf(${object}, key) === undefined))`;
  const faults = isFalse(child)
    ? tell(unknown, position, walk, { below: [key], more })
    : descend(child, OTHER_KEY, key, value, position, walk);
  return js`for (const [${key}, ${value}] of Object.entries(${object})) if (${value} !== undefined && !${declared}.includes(${key})) {\n${faults}\n}`;
}

function items(position: Position, walk: Walk): Code {
  refuseVaryingSteps(position);
  const child = position.outcome.subschema.child("items")!;
  if (isFalse(child)) throw new Unlisted();
  const [index, value] = [walk.variable(), walk.variable()];
  return js`for (const [${index}, ${value}] of ${position.value}.entries()) {\n${descend(child, 0, index, value, position, walk)}\n}`;
}

function duplicates(position: Position, walk: Walk): Code {
  const item = position.outcome.subschema.child("items");
  // Only items of the wrong kind can then be too deep to compare, and those are told anyway.
  if (!item || typeKinds(item) & CONTAINER) throw new Unlisted();
  const found = walk.program.call(
    findDuplicate,
    position.value,
    js`${MAX_DEPTH - position.path.length - 1}`,
  );
  const told = tell(findingsOf("uniqueItems", position)[0]!, position, walk, {
    more: js`{ duplicates }`,
  });
  return js`{ let duplicates; try { duplicates = ${found}; } catch {} if (duplicates) ${told} }`;
}

function comparisons(position: Position, walk: Walk): Code {
  const { program } = walk;
  const { outcome, scope, value } = position;
  const object = noteOf(scope.notes, outcome.subschema)!.refined as ObjectDefinition;
  return js`${outcome.subschema.refinements!.map(({ comparison }, index) => {
    const isReady = keysPass(object, object.refinements[index]!.keys!, value, program);
    const holds = program.call(comparisonHolds, value, program.constant(literalOf(comparison)));
    return js`if (${isReady} && !${holds}) ${tell(findingsOf("refine", position, [index])[0]!, position, walk)}`;
  })}`;
}

const WRITERS: Readonly<Record<string, (position: Position, walk: Walk) => Code>> = {
  properties,
  additionalProperties: otherKeys,
  items,
  uniqueItems: duplicates,
  refine: comparisons,
  required: (position, walk) =>
    js`${findingsOf("required", position).map(
      (finding) =>
        js`if (${memberCode(position, finding.below![0] as string, walk)} === undefined) ${tell(finding, position, walk)}`,
    )}`,
};

/** For a value of a kind that the keyword judges. */
export function explainKeywordAt(keyword: string, position: Position, walk: Walk): Code {
  const { outcome, scope } = position;
  const rule = ruleAt(scope.notes, outcome.subschema, keyword);
  if (rule) return explainRuleAt(rule, keyword, position, walk);
  if (Object.hasOwn(WRITERS, keyword)) return WRITERS[keyword]!(position, walk);
  const role = roleOf(keyword);
  if (role === "conjunction") {
    const reference = keyword === "allOf" ? undefined : keyword;
    return js`${outcome.subschema
      .children(keyword)
      .map((child) =>
        walk.explain({ ...position, outcome: standIn(child, {}, outcome, undefined, reference) }),
      )}`;
  }
  if (role !== "negation" && (role !== "constraint" || outcome.subschema.members?.has(keyword)))
    throw new Unlisted();
  return js`if (!(${keywordHolds(keyword, position, walk)})) ${tellKeyword(keyword, position, walk)}`;
}
