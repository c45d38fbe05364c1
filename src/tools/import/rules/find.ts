// Decides which parts of an object become its rules.
import { jsonEqual, OBJECT } from "../../../engine/index.js";
import { clustersOf, shareKey, type PresenceFormula } from "../../../reason/index.js";
import { formulaOf, isRecursive, isRuleLike, passesAll, possibleKinds } from "../plain/facts.js";
import {
  ANYTHING,
  hasAny,
  hasOnly,
  IN_PLACE,
  omit,
  reach,
  toJson,
  written,
  type Plain,
} from "../plain/plain.js";
import { and, type Clause } from "./clause.js";
import { implicationsOf } from "./implications.js";
import { lengthOf, ruleOfSpelling, rulesOfFormula } from "./presence.js";
import type { FoundRule } from "./rule.js";
import type { Declared } from "./switches.js";
import type { Context, Translator } from "./translator.js";

interface Findings {
  readonly rules: readonly FoundRule[];
  /** What the parts ask of keys under no condition, which belongs in the shape. */
  readonly always: Clause;
  readonly left: readonly Plain[];
}

interface Reading {
  readonly part: Plain;
  rules: readonly FoundRule[] | undefined;
  readonly formula?: PresenceFormula | undefined;
}

const isUnconditional = (rule: FoundRule): boolean =>
  rule.code === "ifThen" && rule.when.size === 0;

const keysNamedBy = ({ properties, required = [], dependentRequired = {} }: Plain): string[] => [
  ...(properties?.keys() ?? []),
  ...required,
  ...Object.entries(dependentRequired).flat(2),
];

/** A union whose branches bring keys or types of their own is a union of variants, and no rule. */
function isUnionOfVariants(schema: Plain, base: Plain): boolean {
  const bringsKey = ({ properties }: Plain): boolean =>
    [...(properties ?? [])].some(([key, one]) => possibleKinds(one) && !base.properties?.has(key));
  const isVariant = (branch: Plain): boolean =>
    !(possibleKinds(branch) & OBJECT) ||
    reach(branch, ["$ref", "allOf", "anyOf", "oneOf"]).some(bringsKey);
  const branches = schema.anyOf ?? schema.oneOf ?? [];
  const isImplication =
    schema.anyOf?.length === 2 && branches.some((one) => one.not && hasOnly(one, ["not"]));
  if (isImplication) return false;
  return branches.some(isVariant) || (!base.properties && branches.some(({ $ref }) => $ref));
}

/** A union less the declarations that its branches only repeat from the object. */
function withoutRepeats(schema: Plain, base: Plain): Plain {
  const assertionsOf = (one: Plain): unknown => toJson(omit(one, ["meta"]));
  const isNew = ([key, one]: [string, Plain]): boolean =>
    !base.properties?.has(key) ||
    !jsonEqual(assertionsOf(one), assertionsOf(base.properties.get(key)!));
  function trim(branch: Plain): Plain {
    const kept = [...(branch.properties ?? [])].filter(isNew);
    return {
      ...omit(branch, ["properties"]),
      ...(kept.length > 0 && { properties: new Map(kept) }),
    };
  }
  const { anyOf, oneOf } = schema;
  return {
    ...schema,
    ...(anyOf && { anyOf: anyOf.map(trim) }),
    ...(oneOf && { oneOf: oneOf.map(trim) }),
  };
}

function read(part: Plain, schema: Plain, declared: Declared): Reading {
  const formula = formulaOf(schema);
  const spelt =
    hasOnly(schema, ["anyOf"]) ||
    hasOnly(schema, ["oneOf"]) ||
    hasOnly(schema, ["dependentRequired"])
      ? ruleOfSpelling(schema)
      : undefined;
  const readings = [
    spelt && [spelt],
    formula && rulesOfFormula(formula),
    implicationsOf(schema, declared),
  ];
  const [rules] = readings
    .filter((one) => one !== undefined)
    .sort((a, b) => lengthOf(a) - lengthOf(b));
  return { part, rules, formula };
}

const codesOf = (rules: readonly FoundRule[]): string =>
  rules
    .map(({ code }) => code)
    .sort()
    .join();

/** Parts on presence that share keys may say in one short rule what each says in part. */
function shortenTogether(readings: readonly Reading[]): void {
  const areLinked = (one: Reading, other: Reading): boolean =>
    shareKey(one.formula!.keys, other.formula!.keys);
  for (const cluster of clustersOf(readings, areLinked)) {
    if (cluster.length < 2) continue;
    const together = rulesOfFormula({
      keys: [...new Set(cluster.flatMap(({ formula }) => formula!.keys))],
      holds: (has) => cluster.every(({ formula }) => formula!.holds(has)),
    });
    const apart = cluster.flatMap(({ rules }) => rules!);
    // Rules that between them force or forbid a key are left as their author stated them.
    if (!together || together.some(isUnconditional)) continue;
    // Where both ways take the same rules, the table's gives every spelling one answer.
    if (lengthOf(together) >= lengthOf(apart) && codesOf(together) !== codesOf(apart)) continue;
    cluster.forEach((reading, index) => (reading.rules = index === 0 ? together : []));
  }
}

function remarksOf(part: Plain): string[] {
  const texts = [part, ...(part.$ref ? [part.$ref.schema] : [])]
    .flatMap(written)
    .flatMap(({ meta = {} }) => [meta.title, meta.description, meta.$comment]);
  return [...new Set(texts.filter((text) => typeof text === "string"))];
}

export function findRules(
  base: Plain,
  parts: readonly Plain[],
  context: Context,
  mayDeclare: (key: string) => boolean,
  translator: Translator,
): Findings {
  const declared: Declared = (key) => ({
    kinds: context.kindsOfKey(key) & possibleKinds(base.properties?.get(key) ?? ANYTHING),
    required: base.required?.includes(key) ?? false,
  });
  const changesWhatIsEvaluated = (schema: Plain): boolean =>
    reach(schema, IN_PLACE).some(
      (one) =>
        hasAny(one, ["additionalProperties", "patternProperties", "unevaluatedProperties"]) ||
        !keysNamedBy(one).every(mayDeclare),
    );

  const readings = parts.map((part): Reading => {
    const target = part.$ref && hasOnly(part, ["$ref"]) ? part.$ref : undefined;
    const schema = target?.schema ?? part;
    const isCandidate =
      isRuleLike(schema) &&
      !reach(schema, IN_PLACE).some(({ comparisons }) => comparisons) &&
      !(target && (!base.properties || isRecursive(target))) &&
      // A rule says nothing of other kinds of value, so the part must not either.
      passesAll(schema, context.kinds & ~OBJECT) &&
      !isUnionOfVariants(schema, base) &&
      !(context.evaluated && changesWhatIsEvaluated(schema)) &&
      !hasAny(base, ["enum"]);
    if (!isCandidate) return { part, rules: undefined };
    const reading = read(part, schema, declared);
    return reading.rules ? reading : read(part, withoutRepeats(schema, base), declared);
  });
  shortenTogether(readings.filter(({ part, rules, formula }) => rules && formula && !part.$ref));

  const rules: FoundRule[] = [];
  const always: Clause[] = [];
  const remarks: string[] = [];
  for (const { part, rules: found } of readings) {
    if (!found) continue;
    remarks.push(...remarksOf(part));
    const name = found.length === 1 && !isUnconditional(found[0]!) ? part.$ref?.name : undefined;
    if (name !== undefined) translator.absorb(part.$ref!);
    for (const rule of found) {
      if (rule.code === "ifThen" && isUnconditional(rule)) always.push(rule.then);
      else rules.push({ ...rule, name, remarks: remarks.splice(0) });
    }
  }
  const last = rules.pop();
  if (last) rules.push({ ...last, remarks: [...last.remarks!, ...remarks] });
  return {
    rules,
    always: and(...always),
    left: readings.flatMap(({ part, rules }) => (rules ? [] : part)),
  };
}
