// Keywords that are written in a subschema and have no effect there.
import { isObject, toPointer } from "../../engine/core/json.js";
import { kindsByType, kindsOfTypes, NULL, NUMBER } from "../../engine/core/kinds.js";
import { jsonEqual } from "../../engine/core/runtime.js";
import { CLOSING_KEYWORDS, draftsWithKeyword, suggest, typeKinds } from "../../engine/index.js";
import type { Subschema } from "../../engine/index.js";
import {
  annotationShape,
  isPassive,
  isReference,
  kindsJudgedBy,
  mainKeyword,
} from "../../engine/keywords/describe.js";
import { conjunctsOf, reachable, saysNothing, writtenAt } from "../../engine/read/subschemas.js";
import { whyNotNullable } from "../../issues/index.js";
import { kindRangeOf } from "../../reason/index.js";
import { listOf, quote } from "../../text/index.js";
import { DATA_ADVICE, isDataReference } from "./data-references.js";

export interface IgnoredKeyword {
  readonly subschema: Subschema;
  readonly keyword: string;
  /** Of the keyword itself. */
  readonly pointer: string;
  readonly documentUri: string;
  readonly message: string;
  /** Whether its author probably expects it to reject values. */
  readonly isConstraint: boolean;
  /** The standard keyword that would do what was meant, given the same argument. */
  readonly meant?: string | undefined;
}

type Reason = readonly [why: string, meant?: string | undefined];

const OLD_AJV = 'it belongs to old versions of Ajv; use "if" and "then", or run "proviso import"';
const EXTRA_KEYS =
  'no draft has it; "minProperties" and "maxProperties" count all keys, and the builder\'s additionalProperties(schema, { min, max }) counts the extra ones';
const NOT_STANDARD: Readonly<Record<string, Reason>> = {
  switch: [OLD_AJV],
  select: [OLD_AJV],
  constant: ['it belongs to old versions of Ajv; use "const"', "const"],
  minAdditionalProperties: [EXTRA_KEYS],
  maxAdditionalProperties: [EXTRA_KEYS],
  nullable: ['it belongs to OpenAPI 3.0; add "null" to "type"'],
  divisibleBy: ['it belongs to draft-03; use "multipleOf"', "multipleOf"],
  extends: ['it belongs to draft-03; use "allOf"'],
  disallow: ['it belongs to draft-03; use "not"'],
  noneOf: ['no draft has it; use "not" around an "anyOf"'],
  props: ['no draft has it; did you mean "properties"?', "properties"],
  regex: ['no draft has it; did you mean "pattern"?', "pattern"],
  regexp: ['no draft has it; did you mean "pattern"?', "pattern"],
  unique: ['no draft has it; did you mean "uniqueItems"?', "uniqueItems"],
};
/** The keywords of ajv-keywords and ajv-formats, and inventions in the style of the standard ones. */
const SOUNDS_LIKE_CONSTRAINT =
  /^(?:(?:min|max)(?:imum)?(?:$|[A-Z_])|format(?:Exclusive)?M(?:in|ax)imum$|(?:pattern|deep|all|any|one|exclusive)Required$|(?:deep|uniqueItem|required)Properties$|prohibited$|(?:exclusiveR|r)ange$|(?:allowed|valid)_?[vV]alues$)/;

/** Why a keyword that the dialect reads can still reject nothing. */
function whyIdle(subschema: Subschema, keyword: string): Reason | undefined {
  if (keyword === "nullable") {
    const isIdle = subschema.keyword(keyword) && !(kindRangeOf(subschema).may & NULL);
    return isIdle ? [`${whyNotNullable(subschema)}, so null is rejected`] : undefined;
  }
  const needs = keyword === "if" ? ["then", "else"] : [mainKeyword(keyword)];
  if (needs.every((partner) => subschema.keyword(partner) === undefined)) {
    // A lone `if` still marks keys as evaluated.
    const evaluates = keyword === "if" && subschema.child("unevaluatedProperties");
    return evaluates ? undefined : [`there is no ${listOf(needs.map(quote), "or")} beside it`];
  }
  const argument = subschema.keyword(keyword);
  // These settings are the defaults, and promise nothing.
  const isDefault = keyword === "uniqueItems" ? !argument : argument === true || argument === 0;
  if (isDefault && kindsJudgedBy(keyword) !== NUMBER) return undefined;
  if (keyword === "additionalItems" && !Array.isArray(subschema.keyword("items"))) {
    // Beside one schema for all items, `false` asks for nothing that is not so already.
    const isMoot = argument === false && subschema.child("items");
    return isMoot ? undefined : ['it applies only where "items" is a list of schemas'];
  }
  const members = subschema.children(keyword);
  if (keyword !== "properties" && members.length > 0 && members.every(saysNothing))
    return undefined;
  const types = [subschema.keyword("type") ?? []].flat() as string[];
  const type = Object.keys(kindsByType).find(
    (name) => kindsByType[name] === kindsJudgedBy(keyword),
  );
  // A format or a kind of content may describe any type, and a count goes with its `contains`.
  const mayDescribe = annotationShape(keyword) || mainKeyword(keyword) !== keyword;
  if (!type || mayDescribe || typeKinds(subschema) & kindsByType[type]!) return undefined;
  // Closing what has no keys is idle, but misleads only beside a tuple.
  if (argument === false && !subschema.child("items", 0) && !subschema.child("prefixItems", 0))
    return undefined;
  return [`it applies to ${type}s, and the type here is ${listOf(types.map(quote), "or")}`];
}

const looksLikeSchema = (value: unknown): boolean =>
  isObject(value) &&
  (typeof value.$ref === "string" ||
    (value.type !== "null" && typeof value.type === "string" && !!kindsOfTypes(value.type)));

function whyUnread(subschema: Subschema, keyword: string): Reason | undefined {
  const { dialect } = subschema;
  const argument = writtenAt(subschema, keyword);
  if (isPassive(keyword) || keyword.startsWith("x-")) return undefined;
  if (dialect.keywords.has(keyword)) {
    if (isReference(keyword)) return ["it leads back to itself without stepping into the value"];
    const target = subschema.child("$ref");
    if (keyword === "type" && target && !(kindRangeOf(target).may & ~kindsOfTypes(argument)))
      return undefined;
    const repeats = (part: Subschema): boolean => jsonEqual(part.keyword(keyword), argument);
    if (conjunctsOf(subschema).some(repeats)) return undefined;
    return [`${dialect.name} reads nothing beside "$ref"; put the "$ref" in an "allOf"`, keyword];
  }
  const drafts = draftsWithKeyword(keyword);
  if (drafts.length > 0) {
    const owners = listOf(drafts.toReversed(), "and");
    const why = (drafts as string[]).includes(dialect.name)
      ? "the meta-schema leaves out its vocabulary"
      : `it belongs to ${owners}, and this schema is read as ${dialect.name}`;
    return [why, keyword];
  }
  if (keyword === "nullable" && argument !== true) return undefined;
  if (Object.hasOwn(NOT_STANDARD, keyword)) return NOT_STANDARD[keyword];
  if (keyword === "optional" && argument === false)
    return ['no draft has it; list the key under "required"'];
  if (keyword === "length" && typeof argument === "number") return ["no draft has it"];
  // A remark does its job under any name.
  if (/^comments?$/.test(keyword)) return undefined;
  const plural = keyword.replace(/(?<=ropert|ependenc)y$/, "ies");
  const { suggestion } = dialect.keywords.has(plural)
    ? { suggestion: plural }
    : suggest(plural, [...dialect.keywords.keys()]);
  const shape = suggestion === undefined ? undefined : dialect.keywords.get(suggestion);
  // `note: "text"` is no misspelling of `not`, which takes a schema.
  const fits = shape?.shape?.[1](argument) ?? (!shape?.holds || typeof argument !== "string");
  if (suggestion && fits)
    return [`no draft has it; did you mean ${quote(suggestion)}?`, suggestion];
  if (SOUNDS_LIKE_CONSTRAINT.test(keyword))
    return [isDataReference(argument) ? DATA_ADVICE : "no draft has it"];
  return looksLikeSchema(argument)
    ? ['it is no keyword; if it is a key of the object, it belongs under "properties"']
    : undefined;
}

/** One level too deep, `"additionalProperties": false` forbids only a key of that name. */
const strayClosures = (subschema: Subschema): IgnoredKeyword[] =>
  CLOSING_KEYWORDS.filter((keyword) => subschema.child("properties", keyword)?.schema === false)
    // A schema for schemas has other keywords among its keys.
    .filter((keyword) => !subschema.child(keyword) && !subschema.child("properties", "properties"))
    .map((keyword) => ({
      subschema,
      keyword,
      pointer: subschema.pointer + toPointer(["properties", keyword]),
      documentUri: subschema.documentUri,
      message: `${quote(keyword)} is ignored: inside "properties" it is the name of a key; move it up one level`,
      isConstraint: true,
    }));

/** One pass over the subschemas, with no search. Unknown keywords that promise nothing are left out. */
export function ignoredKeywords(root: Subschema): IgnoredKeyword[] {
  const subschemas = reachable(root);
  const found = new Map<string, IgnoredKeyword>();
  let pointers: string[] | undefined;
  for (const subschema of subschemas) {
    const active = subschema.keywords;
    for (const stray of strayClosures(subschema))
      found.set(`${stray.documentUri}#${stray.pointer}`, stray);
    for (const keyword of Object.keys(subschema.schema)) {
      const isActive = active.includes(keyword);
      if (writtenAt(subschema, keyword) === undefined) continue;
      const [why, meant] = (isActive ? whyIdle : whyUnread)(subschema, keyword) ?? [];
      if (!why) continue;
      const { documentUri } = subschema;
      const pointer = subschema.pointer + toPointer([keyword]);
      if (!isActive && !meant) {
        // What a reference leads into is a place to keep definitions.
        pointers ??= subschemas.map((each) => `${each.pointer}/`);
        if (pointers.some((each) => each.startsWith(`${pointer}/`))) continue;
      }
      found.set(`${documentUri}#${pointer}`, {
        subschema,
        keyword,
        pointer,
        documentUri,
        message: `${quote(keyword)} is ignored: ${why}`,
        isConstraint: !meant || !isPassive(meant),
        meant,
      });
    }
  }
  return [...found.values()];
}

/** The ignored keywords that look like constraints. */
export const ignoredConstraints = (root: Subschema): IgnoredKeyword[] =>
  ignoredKeywords(root).filter(({ isConstraint }) => isConstraint);
