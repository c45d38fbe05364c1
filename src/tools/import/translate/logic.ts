// Applicators that no rule took, as `anyOf`, `oneOf`, `allOf` and `not`.
import { areDisjoint, isScalar, JSON_KINDS, NULL, OBJECT } from "../../../engine/index.js";
import type { Kinds } from "../../../engine/index.js";
import { passesAll, possibleKinds, unconditional } from "../plain/facts.js";
import { allOf, ANYTHING, hasAny, hasOnly, IN_PLACE, resolved } from "../plain/plain.js";
import type { Branches, Plain } from "../plain/plain.js";
import type { Built, Context, Translator } from "../rules/translator.js";
import { builder, call, chained, isSameSyntax, list, literal } from "../syntax/syntax.js";
import { NEVER, UNKNOWN } from "./types.js";
import { buildVerbatim } from "./verbatim.js";

/** Each level repeats its condition, and takes the compiler several steps nearer to its limit. */
const MAX_NESTED_CONDITIONALS = 4;

export function combine(method: "anyOf" | "oneOf" | "allOf", given: readonly Built[]): Built {
  const repeats = ({ syntax }: Built, index: number): boolean =>
    index > 0 && isSameSyntax(syntax, given[index - 1]!.syntax);
  const members = method === "oneOf" ? given : given.filter((one, index) => !repeats(one, index));
  if (members.length < 2) return members[0] ?? (method === "allOf" ? UNKNOWN : NEVER);
  const kinds = members
    .map((member) => member.kinds)
    .reduce((a, b) => (method === "allOf" ? a & b : a | b));
  return { syntax: builder(method, list(members.map(({ syntax }) => syntax))), kinds };
}

/** A required key at which each branch, a plain object, lists values that no other lists. */
function keyToDiscriminateBy(branches: readonly Plain[]): string | undefined {
  const objects = branches.map(resolved);
  const isPlainObject = (one: Plain): boolean =>
    one.type?.join() === "object" &&
    !hasAny(one, [...IN_PLACE, "enum", "dependentRequired", "unevaluatedItems"]);
  if (objects.length < 2 || !objects.every(isPlainObject)) return undefined;
  return objects[0]!.required?.find((key) => {
    const tags = objects.map(({ properties, required }) => {
      const tag = resolved(properties?.get(key) ?? ANYTHING);
      const isTag = required?.includes(key) && hasOnly(tag, ["enum", "type"]);
      return isTag && tag.enum?.every(isScalar) ? tag.enum : undefined;
    });
    return areDisjoint(tags);
  });
}

/** Whether the builder will find the tag in a branch, which may be made of several objects. */
function showsTag(branch: Plain, key: string): boolean {
  const parts = unconditional(branch);
  const isObjectPart = (part: Plain): boolean =>
    !hasAny(part, [
      "anyOf",
      "oneOf",
      "not",
      "if",
      "enum",
      "dependentRequired",
      "unevaluatedItems",
    ]) &&
    (!part.$ref || possibleKinds(part.$ref.schema) === OBJECT);
  const listsTag = ({ properties }: Plain): boolean => {
    const tag = resolved(properties?.get(key) ?? ANYTHING);
    return hasOnly(tag, ["enum", "type"]) && !!tag.enum?.every(isScalar);
  };
  return possibleKinds(branch) === OBJECT && parts.every(isObjectPart) && parts.some(listsTag);
}

function buildUnion(
  method: "anyOf" | "oneOf",
  all: Branches,
  context: Context,
  translator: Translator,
): Built {
  const branches = all.filter((branch) => possibleKinds(branch) & context.kinds);
  const members = branches.map((branch) => translator.translate(branch, context));
  const { tag } = all;
  const isTagged =
    tag !== undefined && branches.length > 1 && branches.every((one) => showsTag(one, tag));
  const key = isTagged ? tag : method === "oneOf" ? keyToDiscriminateBy(branches) : undefined;
  if (key !== undefined) {
    return {
      syntax: builder(
        "discriminatedUnion",
        literal(key),
        list(members.map(({ syntax }) => syntax)),
      ),
      kinds: OBJECT,
    };
  }
  const nullAt = branches.findIndex(
    (one) => !one.meta && one.type?.join() === "null" && hasOnly(one, ["type"]),
  );
  const other = members.length === 2 && nullAt >= 0 ? members[1 - nullAt]! : undefined;
  if (!other || other.kinds & NULL) return combine(method, members);
  return { syntax: chained(other.syntax, call("nullable")), kinds: other.kinds | NULL };
}

function buildNot(schema: Plain, context: Context, translator: Translator): Built {
  const { syntax } = translator.translate(schema, { ...context, evaluated: undefined });
  return { syntax: builder("not", syntax), kinds: JSON_KINDS };
}

function buildConditional(schema: Plain, outer: Context, translator: Translator): Built {
  const { conditionals = 0 } = outer;
  if (conditionals === MAX_NESTED_CONDITIONALS) return buildVerbatim(schema);
  const context = { ...outer, conditionals: conditionals + 1 };
  const says = (branch: Plain | undefined): Plain[] =>
    branch && (context.evaluated || !passesAll(branch, context.kinds)) ? [branch] : [];
  const [condition, then, otherwise] = [schema.if!, says(schema.then), says(schema.else)];
  const kindsOf = (branches: readonly Plain[]): Kinds =>
    context.kinds & possibleKinds(allOf(branches));
  // Without an `else`, `then` may as well be tried on any value, unless what it evaluates is seen.
  const isImplication = otherwise.length === 0 && !context.evaluated;
  // A branch's own type may already say on which side of the condition it stands.
  const statesCondition =
    context.evaluated || (!isImplication && !passesAll(condition, kindsOf(then)));
  const deniesCondition = possibleKinds(condition) & kindsOf(otherwise);
  const unmet = combine("allOf", [
    ...(deniesCondition ? [buildNot(condition, context, translator)] : []),
    ...otherwise.map((one) => translator.translate(one, context)),
  ]);
  const met = combine(
    "allOf",
    (statesCondition ? [condition, ...then] : then).map((one) =>
      translator.translate(one, context),
    ),
  );
  return combine("anyOf", isImplication ? [unmet, met] : [met, unmet]);
}

/** `undefined` unless the schema is one applicator and nothing else. */
export function buildApplicator(
  schema: Plain,
  context: Context,
  translator: Translator,
): Built | undefined {
  if (schema.$ref && hasOnly(schema, ["$ref"])) return translator.refer(schema.$ref, context);
  if (schema.anyOf && hasOnly(schema, ["anyOf"]))
    return buildUnion("anyOf", schema.anyOf, context, translator);
  if (schema.oneOf && hasOnly(schema, ["oneOf"]))
    return buildUnion("oneOf", schema.oneOf, context, translator);
  if (schema.not && hasOnly(schema, ["not"])) return buildNot(schema.not, context, translator);
  return schema.if && hasOnly(schema, ["if", "then", "else"])
    ? buildConditional(schema, context, translator)
    : undefined;
}
