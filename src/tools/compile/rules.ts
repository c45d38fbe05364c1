// The code that tells the faults of a builder's rule.
import type { ExtraKeyCount } from "../../emit/index.js";
import { join, js, literalOf, NOTHING, or, type Code } from "../../engine/code/code.js";
import type { Application } from "../../engine/evaluate/outcome.js";
import { cached, reachable, valuesOf, type Subschema } from "../../engine/index.js";
import { explainRule } from "../../issues/rules.js";
import { isPresenceRule, keysOfRule, type Rule, type SwitchOn } from "../../rules/index.js";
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

/** Each combination of a rule's keys is shown to the library. */
const MAX_KEYS = 8;

/** What the library tells of the rule, where its keyword has failed on `value`. */
function stepsFor(
  value: object,
  rule: Rule,
  keyword: string,
  position: Position,
  walk: Walk,
): Code[] {
  const outcome = supposing(position.outcome, value);
  const applied = outcome.subschema
    .children(keyword)
    .map((child) => standIn(child, value, outcome));
  const steps = explainRule(
    { outcome, keyword, scope: position.scope },
    failureOf(keyword, applied),
    rule,
  );
  return steps.map((step) => {
    if ("place" in step) return tell(step, position, walk);
    // The wording of this condition depends on which of its keys are absent.
    if (step.scope.decider) throw new Unlisted();
    return walk.explain({
      ...position,
      outcome: step.outcomes[0] as Application,
      scope: step.scope,
    });
  });
}

function onPresence(rule: Rule, keyword: string, position: Position, walk: Walk): Code {
  const keys = [...new Set(keysOfRule(rule))];
  if (keys.length > MAX_KEYS) throw new Unlisted();
  const masksByCode = new Map<string, number[]>();
  for (let mask = 0; mask < 2 ** keys.length; mask++) {
    const value = Object.fromEntries(
      keys.filter((_, bit) => mask & (1 << bit)).map((key) => [key, true]),
    );
    cached(
      masksByCode,
      join(stepsFor(value, rule, keyword, position, walk), " ").text,
      () => [],
    ).push(mask);
  }
  const cases = [...masksByCode].flatMap(([text, masks]) =>
    text
      ? js`${join(
          masks.map((mask) => js`case ${mask}:`),
          " ",
        )} ${{ text }} break;`
      : [],
  );
  const bits = keys.map(
    (key, bit) => js`(${memberCode(position, key, walk)} !== undefined) << ${bit}`,
  );
  return js`switch (${join(bits, " | ")}) {\n${cases}\n}`;
}

function onTag(rule: SwitchOn, position: Position, walk: Walk): Code {
  const { key } = rule;
  const tag = memberCode(position, key, walk);
  const given = (held: unknown): Code[] => stepsFor({ [key]: held }, rule, "oneOf", position, walk);
  const cases = rule.cases.map((_, index) => {
    const values = valuesOf(
      position.outcome.subschema.child("oneOf", index)!.child("properties", key)!,
    )!;
    return js`else if (${or(values.map((value) => js`${tag} === ${literalOf(value)}`))}) {\n${given(values[0])}\n}`;
  });
  // In a patch, the rule holds without its tag.
  const absent = rule.patchOf ? NOTHING : given(undefined);
  return js`if (${tag} === undefined) {\n${absent}\n}\n${cases}\nelse {\n${given({})}\n}`;
}

/** Code cannot test a subschema through a view. */
export function testOf(subschema: Subschema, { value, kinds }: Position, { program }: Walk): Code {
  if (reachable(subschema).some((each) => each.view || each.child("$ref"))) throw new Unlisted();
  return program.testInPlace(subschema, value, kinds);
}

export function explainRuleAt(
  rule: Rule | ExtraKeyCount,
  keyword: string,
  position: Position,
  walk: Walk,
): Code {
  if (rule.code === "extraKeys") throw new Unlisted();
  if (isPresenceRule(rule)) return onPresence(rule, keyword, position, walk);
  if (rule.code === "switchOn") return onTag(rule, position, walk);
  const { subschema } = position.outcome;
  const [met, unmet] = ["then", "else"].map((branch) =>
    subschema.child(branch) ? stepsFor({}, rule, branch, position, walk) : [],
  );
  return js`if (${testOf(subschema.child("if")!, position, walk)}) {\n${met!}\n} else {\n${unmet!}\n}`;
}
