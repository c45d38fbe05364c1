import { compilePattern, JSON_KINDS, OBJECT, STRING } from "../../../engine/index.js";
import { passesAll, possibleKinds } from "../plain/facts.js";
import { allOf, ANYTHING, hasOnly, type Plain } from "../plain/plain.js";
import type { Field } from "../rules/field.js";
import { findRules } from "../rules/find.js";
import { ruleCalls } from "../rules/rule-syntax.js";
import { keysOfRule } from "../rules/rule.js";
import { contextOf, type Context, type Translator } from "../rules/translator.js";
import { builder, call, chained, literal, map, type Call, type Chain } from "../syntax/syntax.js";
import { comparisonCall } from "./comparisons.js";
import { callsFor } from "./types.js";

interface BuiltObject {
  /** Called only if the object is needed, since building marks the constants that it uses. */
  readonly build: () => Chain;
  readonly hasRules: boolean;
  /** The parts that did not become rules. */
  readonly left: readonly Plain[];
}

/** What a key must be declared as, for the declaration to change nothing. */
function implicitSchema(base: Plain, key: string): Plain {
  const isMatched = [...(base.patternProperties?.keys() ?? [])].some((one) =>
    compilePattern(one).test(key),
  );
  return isMatched ? ANYTHING : (base.additionalProperties ?? ANYTHING);
}

/** "Not every key is one of the declared": at least one is extra. */
function asksForExtraKey(part: Plain, base: Plain, keys: readonly string[]): boolean {
  const names = part.not?.propertyNames;
  if (!names?.enum || base.patternProperties || !base.additionalProperties) return false;
  const listed = new Set(names.enum);
  const isBare =
    hasOnly(part, ["not"]) && hasOnly(part.not!, ["propertyNames"]) && hasOnly(names, ["enum"]);
  return isBare && listed.size === keys.length && keys.every((key) => listed.has(key));
}

function otherKeyCalls(base: Plain, translator: Translator): Call[] {
  const { patternProperties, propertyNames } = base;
  const patterns = Array.from(
    patternProperties ?? [],
    ([pattern, one]) => [pattern, translator.translate(one).syntax] as const,
  );
  return [
    ...(patterns.length > 0 ? [call("patternProperties", map(patterns))] : []),
    ...(propertyNames
      ? [call("propertyNames", translator.translate(propertyNames, contextOf(STRING)).syntax)]
      : []),
    ...callsFor(base, { minProperties: "minProperties", maxProperties: "maxProperties" }),
  ];
}

export function buildObject(
  base: Plain,
  parts: readonly Plain[],
  context: Context,
  translator: Translator,
): BuiltObject {
  const { evaluated } = context;
  const mayDeclare = (key: string): boolean =>
    !evaluated || evaluated.has(key) || !!base.properties?.has(key) || !!base.additionalProperties;
  const { rules, always, left } = findRules(base, parts, context, mayDeclare, translator);

  const undeclarable = (base.required ?? []).filter((key) => !mayDeclare(key));
  const keys = [
    ...new Set([
      ...(base.properties?.keys() ?? []),
      ...(base.required ?? []).filter(mayDeclare),
      ...always.keys(),
      ...rules.flatMap(keysOfRule),
    ]),
  ];
  const required = new Set(base.required);
  const { comparisons = [] } = base;
  const compared = new Set(comparisons.flatMap(({ key, other }) => [key, other]));
  const fields = new Map(
    keys.map((key): [string, Field] => {
      const declared = base.properties?.get(key) ?? implicitSchema(base, key);
      // `compare` reads the type of a key from its own schema.
      const kinds = compared.has(key) ? JSON_KINDS : context.kindsOfKey(key);
      const added = (always.get(key)?.schemas ?? []).filter(
        (one) => !passesAll(one, kinds & possibleKinds(declared)),
      );
      return [
        key,
        {
          schema: allOf([declared, ...added]),
          kinds,
          required: required.has(key) || !!always.get(key)?.required,
        },
      ];
    }),
  );
  const extraKeyPart =
    context.kinds === OBJECT ? left.find((part) => asksForExtraKey(part, base, keys)) : undefined;

  function build(): Chain {
    const shape = Array.from(fields, ([key, field]) => {
      const { syntax } = translator.translate(field.schema, contextOf(field.kinds));
      return [key, field.required ? syntax : chained(syntax, call("optional"))] as const;
    });
    const extra = base.additionalProperties;
    const calls = [
      ...otherKeyCalls(base, translator),
      ...rules.flatMap((rule) => ruleCalls(rule, fields, translator)),
      ...comparisons.map(comparisonCall),
    ];
    if (undeclarable.length > 0) calls.push(call("raw", literal({ required: undeclarable })));
    const object = builder("object", map(shape));
    const rest = (): Chain => translator.translate(extra ?? ANYTHING).syntax;
    if (extraKeyPart)
      return chained(object, call("additionalProperties", rest(), literal({ min: 1 })), ...calls);
    if (extra && !possibleKinds(extra)) return chained(object, ...calls, call("strict"));
    const isRecord = shape.length === 0 && !base.patternProperties && (extra || !evaluated);
    if (isRecord) return chained(builder("record", rest()), ...calls);
    const isOpen =
      !extra || (!evaluated && !extra.meta && !extra.$ref && passesAll(extra, JSON_KINDS));
    return chained(object, ...(isOpen ? [] : [call("additionalProperties", rest())]), ...calls);
  }

  return {
    build,
    hasRules: rules.length + always.size > 0,
    left: left.filter((part) => part !== extraKeyPart),
  };
}
