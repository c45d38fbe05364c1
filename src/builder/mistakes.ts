// Refuses schemas for which the type, the export, the verdict and the result could not all agree.
import {
  branchesOfRule,
  clausesOfRule,
  comparisonOf,
  keyNamersOf,
  keysOfRule,
  rulesOf,
  type Rule,
} from "../rules/index.js";
import { quote } from "../text/index.js";
import {
  branchesOf,
  childrenOf,
  filledKeysOf,
  hasDefault,
  isBlank,
  membersOf,
  readKeys,
  refuse,
  resizes,
  rewrites,
  schemasOfKey,
  testsOf,
  transforms,
  type Definition,
  type LogicDefinition,
  type ObjectDefinition,
  type SchemaNode,
  type StatedRule,
} from "../tree/index.js";
import { refusingCircles } from "./circular.js";
import { checkClause, FILLED_BY_CLAUSE } from "./clause-mistakes.js";
import { accepts } from "./compile.js";
import { defaultOf } from "./fill.js";
import { interferes } from "./interference.js";

function refuseRewriting(at: Definition, call: string, reason: string): never {
  const change = transforms(at, childrenOf)
    ? "a transform"
    : "filling in defaults or stripping keys";
  refuse(call, `${change} could change the verdict, as ${reason}`);
}

const refuseOverlap = (object: ObjectDefinition, key: string): never =>
  refuseRewriting(object, "patternProperties", `a pattern matches ${quote(key)}`);

const rewritesAny = (nodes: readonly SchemaNode[]): boolean =>
  nodes.some((node) => rewrites(node.definition));

const overlap = (nodes: readonly SchemaNode[]): boolean =>
  nodes.some((node) => interferes(nodes, [node]));

const judgeDefault = /* @__PURE__ */ refusingCircles((node: SchemaNode) => {
  if (!accepts(node.definition, node.defaultValue)) {
    refuse("default", `the schema rejects its own default, ${quote(node.defaultValue)}`);
  }
  defaultOf(node);
});

export function checkDefault(node: SchemaNode): void {
  if (hasDefault(node)) judgeDefault(node);
}

/** With `early`, no `s.lazy` can be resolved yet, so a rule that needs one waits for first use. */
export function checkRule(rule: Rule & StatedRule, object: ObjectDefinition, early = false): void {
  const declared = readKeys(rule.code, object, keysOfRule(rule)).map((key) =>
    object.shape.get(key)!,
  );
  if (early && [...declared, ...rule.schemas].some((node) => node.definition.lazy)) return;
  for (const clause of clausesOfRule(rule, object)) checkClause(rule.code, clause, [object]);
}

function checkClauseDefaults(rule: Rule & StatedRule, object: ObjectDefinition): void {
  const named = [
    ...branchesOfRule(rule).flatMap(({ when }) => when.map(({ key }) => key)),
    ...keyNamersOf(object).flatMap(({ of, keys }) => (of === rule ? [] : keys)),
  ];
  for (const [key] of rule.defaults) {
    if (named.includes(key)) refuse(rule.code, `${quote(key)} ${FILLED_BY_CLAUSE}`);
    if (hasDefault(object.shape.get(key))) refuse(rule.code, `${quote(key)} has a default already`);
  }
}

function checkObjectRewriting(object: ObjectDefinition): void {
  for (const rule of rulesOf(object))
    if (rule.defaults.length > 0) checkClauseDefaults(rule, object);
  for (const [key, node] of filledKeysOf(object)) {
    const [own, ...others] = schemasOfKey(object, key);
    const rejected =
      (own !== node && !accepts(node.definition, node.defaultValue)) ||
      (object.names && !accepts(object.names.definition, key)) ||
      others.some((other) => !accepts(other.definition, defaultOf(node)));
    if (rejected) refuse("default", `the object rejects ${quote(key)} with its default`);
    if (isBlank(object, key, node.defaultValue)) {
      refuse("absentWhen", `the default of ${quote(key)} would count as absent`);
    }
    if (rewritesAny(others)) refuseOverlap(object, key);
  }
  for (const key of object.shape.keys()) {
    const schemas = schemasOfKey(object, key);
    if (object.blanks && object.names && !accepts(object.names.definition, key)) {
      refuse("absentWhen", `propertyNames rejects the declared key ${quote(key)}`);
    }
    if (overlap(schemas) || (object.blanks && schemas.length > 1)) refuseOverlap(object, key);
  }
  if (overlap([...object.patterns.values()])) {
    refuseRewriting(object, "patternProperties", "one key may match two patterns");
  }
}

/** Refuses the first two branches of which one sees what the other changes. */
export function checkBranchPairs(
  definition: LogicDefinition,
  sees: (observer: SchemaNode, changer: SchemaNode) => boolean,
  advice: string,
): void {
  const { kind, branches } = definition;
  branches.forEach((changer, from) => {
    const to = branches.findIndex((observer) => sees(observer, changer));
    if (to < 0) return;
    refuseRewriting(definition, kind, `branch ${to} sees what branch ${from} changes; ${advice}`);
  });
}

function checkBranchRewriting(definition: Definition): void {
  const { kind, unevaluated } = definition;
  if (kind === "not") refuseRewriting(definition, "not", "its schema has defaults or strips");
  if (unevaluated && rewrites(unevaluated.definition)) {
    refuseRewriting(definition, "unevaluatedProperties", "its schema has defaults or strips");
  }
  if (kind !== "allOf") return;
  checkBranchPairs(
    definition,
    (observer, changer) => interferes([observer], [changer]),
    "merge objects with extend",
  );
}

function checkRewriting(definition: Definition): void {
  if (definition.raws.length > 0)
    refuseRewriting(definition, "raw", "its keywords may see the change");
  const tests = testsOf(definition);
  if (tests.some((node) => transforms(node.definition, childrenOf))) {
    refuse("transform", "it would never run in a schema that only tests a value");
  }
  for (const keyword of definition.constraints.flatMap(Object.keys)) {
    if (keyword === "uniqueItems")
      refuseRewriting(definition, "unique", "items could become equal");
    if (resizes(definition)) refuseRewriting(definition, keyword, "it changes the count");
  }
  if (definition.kind === "object") checkObjectRewriting(definition);
  if (definition.kind === "array" && tests.length > 0) {
    if (rewritesAny(tests) || resizes(definition) || interferes(tests, membersOf(definition))) {
      refuseRewriting(definition, "contains", "an item could start or stop matching");
    }
  }
  if (branchesOf(definition)) checkBranchRewriting(definition);
}

/** The rules of an object are checked apart, so that a chain of them is not checked over and over. */
export function checkDefinition(definition: Definition): void {
  if (rewrites(definition)) checkRewriting(definition);
  for (const each of definition.refinements) {
    if (each.code === "compare") comparisonOf(each, definition as ObjectDefinition);
  }
  if ("union" in definition) definition.union!.check(definition);
}

export const verify = (root: SchemaNode): void => root.definition.lazy?.verify(root);
