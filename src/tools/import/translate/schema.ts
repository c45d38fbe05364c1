// Translates one schema: exactly, for every value that its context leaves open.
import { ARRAY, CONTAINER, isScalar, JSON_KINDS, OBJECT } from "../../../engine/index.js";
import type { Kinds } from "../../../engine/index.js";
import { covers, judgedKinds, passesAll, possibleKinds, unconditional } from "../plain/facts.js";
import { hasOnly, keywordsOf, omit, sizeOf, toJson, withFamily } from "../plain/plain.js";
import type { Plain } from "../plain/plain.js";
import type { Built, Context, Translator } from "../rules/translator.js";
import { builder, call, chained, list, literal, type Call, type Chain } from "../syntax/syntax.js";
import { conjunctionOf } from "./conjunction.js";
import { buildApplicator, combine } from "./logic.js";
import { buildObject } from "./object.js";
import { withTaggedUnions } from "./tagged.js";
import { buildEnum, buildTypes, NEVER, UNKNOWN } from "./types.js";
import { buildVerbatim, canBeRaw } from "./verbatim.js";

/** A conditional up to this size reads better as it was written than spelt out in `anyOf` and `not`. */
const MAX_RAW_SIZE = 8;

function annotated(built: Built, meta: Plain["meta"] = {}): Built {
  const { description, ...others } = meta;
  const calls = [
    ...(description === undefined ? [] : [call("describe", literal(description))]),
    ...(Object.keys(others).length > 0 ? [call("meta", literal(others))] : []),
  ];
  return { ...built, syntax: chained(built.syntax, ...calls) };
}

/** Narrows the kinds of each key by the `properties` of schemas that are sure to hold. */
function knowingKeys(context: Context, schemas: readonly Plain[]): Context {
  const declaring = schemas.filter(({ properties }) => properties);
  const kindsOfKey = (key: string): Kinds =>
    declaring.reduce(
      (kinds, { properties }) => kinds & possibleKinds(properties!.get(key) ?? {}),
      context.kindsOfKey(key),
    );
  return { ...context, kindsOfKey };
}

/** Calls that change a schema cannot go on a constant, which would keep its name. */
function extended({ syntax, kinds }: Built, calls: readonly Call[]): Built {
  if (calls.length === 0) return { syntax, kinds };
  const needsMethod = calls.some(({ method }) => method === "unevaluatedProperties");
  const hasMethod =
    /^(?:object|record|\w+Of|discriminatedUnion)$/.test(syntax.calls[0]?.method ?? "") &&
    // A second `unevaluatedProperties` would replace the first, where it must see it.
    !syntax.calls.some(({ method }) => method === "nullable" || method === "unevaluatedProperties");
  const target: Chain =
    syntax.head || (needsMethod && !hasMethod) ? builder("allOf", list([syntax])) : syntax;
  return { syntax: chained(target, ...calls), kinds };
}

function buildConjunction(schema: Plain, outer: Context, translator: Translator): Built {
  const kinds = outer.kinds & possibleKinds(schema);
  const { base, parts } = conjunctionOf(schema);
  // A list of scalars can be checked against the definitions beside it here and now.
  if (base.enum?.every(isScalar) && parts.length > 0 && parts.every(({ $ref }) => $ref))
    return annotated(buildEnum({ ...base, allOf: parts }, kinds), base.meta);
  const unevaluated = kinds & OBJECT ? schema.unevaluatedProperties : undefined;
  const evaluated = unevaluated
    ? new Set(unconditional(schema).flatMap(({ properties }) => [...(properties?.keys() ?? [])]))
    : kinds & OBJECT
      ? outer.evaluated
      : undefined;
  // A constant is translated with no knowledge of keys, so the rest may lean on what it declares.
  const inherited = parts.flatMap(({ $ref }) => ($ref ? unconditional($ref.schema) : []));
  const context = knowingKeys({ ...outer, kinds, evaluated }, inherited);

  const isIdle = (part: Plain): boolean =>
    !evaluated &&
    !part.meta &&
    hasOnly(part, ["not", ...withFamily("if"), "dependentRequired"]) &&
    passesAll(part, kinds);
  const telling = parts.filter((part) => !isIdle(part));
  const object = kinds & OBJECT ? buildObject(base, telling, context, translator) : undefined;

  const members: Built[] = [];
  const calls: Call[] = [];
  const inner = knowingKeys(context, [base]);
  for (const part of object ? withTaggedUnions(object.left, base, inner) : telling) {
    // A conditional on the type alone is a plain union.
    const isSmallConditional =
      part.if && !hasOnly(part.if, ["type"]) && sizeOf(part) <= MAX_RAW_SIZE && canBeRaw(part);
    if (
      (hasOnly(part, ["dependentRequired"]) && part.dependentRequired) ||
      (isSmallConditional && hasOnly(part, ["if", "then", "else"]))
    ) {
      calls.push(call("raw", literal(toJson(omit(part, ["meta"])))));
    } else {
      const applicator = buildApplicator(part, inner, translator);
      members.push(
        applicator ? annotated(applicator, part.meta) : translator.translate(part, inner),
      );
    }
  }

  const listed = base.enum && buildEnum(base, kinds);
  if (listed) members.unshift(listed);
  const judged =
    (judgedKinds(base) | (object?.hasRules ? OBJECT : 0)) &
    (listed ? listed.kinds & CONTAINER : kinds);
  const isTooWide = !covers(kinds, outer.kinds & combine("allOf", members).kinds);
  // With nothing to assert, a type is still worth stating if the schema or its context names one.
  const isWorthStating =
    members.length === 0 && (schema.type !== undefined || (kinds & (kinds - 1)) === 0);
  if (judged || isTooWide || isWorthStating) {
    const typed = buildTypes(base, context, object?.build(), judged, translator);
    // A base comes before what is added to it.
    members.splice(members.findLastIndex(({ syntax }) => syntax.head) + 1, 0, typed);
  }
  if (unevaluated) {
    const rest = possibleKinds(unevaluated)
      ? translator.translate(unevaluated).syntax
      : literal(false);
    calls.unshift(call("unevaluatedProperties", rest));
  }
  return annotated(extended(combine("allOf", members), calls), base.meta);
}

export function translate(schema: Plain, context: Context, translator: Translator): Built {
  const kinds = context.kinds & possibleKinds(schema);
  if (kinds === 0) return annotated(NEVER, schema.meta);
  // Each array builder evaluates every item, so none can stand under `unevaluatedItems`.
  if (schema.unevaluatedItems && kinds & ARRAY)
    return annotated(buildVerbatim(schema), schema.meta);
  if (context.kinds === JSON_KINDS && keywordsOf(schema).length === 0)
    return annotated(UNKNOWN, schema.meta);
  return buildConjunction(schema, context, translator);
}
