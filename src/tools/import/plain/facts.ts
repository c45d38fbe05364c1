// What can be known of a schema without translating it.
import { loadDocument, type Outcome, type Validator } from "../../../engine/index.js";
import type { Json, JsonScalar } from "../../../engine/core/json.js";
import * as kind from "../../../engine/core/kinds.js";
import type { Kinds } from "../../../engine/core/kinds.js";
import { presenceFormula, type PresenceFormula } from "../../../rules/formula.js";
import {
  ANYTHING,
  hasAny,
  hasOnly,
  keywordsOf,
  NOTHING,
  omit,
  reach,
  toDocument,
  type Definition,
  type Keyword,
  type Plain,
} from "./plain.js";

/** Every kind of JSON value. */
export const ALL: Kinds = kind.ANY & ~kind.FOREIGN;

/** The keywords that judge one kind of value and let every other kind pass. */
const KEYWORDS_BY_KIND: ReadonlyMap<Kinds, readonly Keyword[]> = new Map([
  [kind.STRING, ["minLength", "maxLength", "pattern", "format"]],
  [kind.NUMBER, ["minimum", "exclusiveMinimum", "maximum", "exclusiveMaximum", "multipleOf"]],
  [
    kind.ARRAY,
    [
      "prefixItems",
      "items",
      "contains",
      "minContains",
      "maxContains",
      "minItems",
      "maxItems",
      "uniqueItems",
      "unevaluatedItems",
    ],
  ],
  [
    kind.OBJECT,
    [
      "properties",
      "patternProperties",
      "additionalProperties",
      "propertyNames",
      "required",
      "minProperties",
      "maxProperties",
      "dependentRequired",
      "unevaluatedProperties",
    ],
  ],
]);

const unite = (masks: readonly Kinds[]): Kinds => masks.reduce((all, mask) => all | mask, 0);

/** The kinds of value that a schema's own keywords look into. */
export const judgedKinds = (schema: Plain): Kinds =>
  unite(Array.from(KEYWORDS_BY_KIND, ([kinds, names]) => (hasAny(schema, names) ? kinds : 0)));

export const kindsOfValues = (values: readonly Json[]): Kinds => unite(values.map(kind.kindOf));

export const covers = (outer: Kinds, inner: Kinds): boolean => (inner & ~outer) === 0;

interface Range {
  /** No value of any other kind passes. */
  readonly may: Kinds;
  /** Every value of these kinds passes. */
  readonly must: Kinds;
}

const either = (ranges: readonly Range[]): Range => ({
  may: unite(ranges.map(({ may }) => may)),
  must: unite(ranges.map(({ must }) => must)),
});
const opposite = ({ may, must }: Range): Range => ({ may: ALL & ~must, must: ALL & ~may });
const both = (ranges: readonly Range[]): Range => opposite(either(ranges.map(opposite)));

function justOne(ranges: readonly Range[]): Range {
  let [one, none]: [Range, Range] = [
    { may: 0, must: 0 },
    { may: ALL, must: ALL },
  ];
  for (const range of ranges) {
    one = either([both([one, opposite(range)]), both([none, range])]);
    none = both([none, opposite(range)]);
  }
  return one;
}

const ranges = new WeakMap<Plain, Range>();

function rangeOf(schema: Plain): Range {
  const known = ranges.get(schema);
  if (known) return known;
  const typed = schema.type ? unite(schema.type.map((name) => kind.kindsByType[name]!)) : ALL;
  const parts = [{ may: typed, must: typed & ~judgedKinds(schema) }];
  if (schema.enum) parts.push({ may: kindsOfValues(schema.enum), must: 0 });
  if (schema.$ref) parts.push(rangeOf(schema.$ref.schema));
  if (schema.allOf) parts.push(both(schema.allOf.map(rangeOf)));
  if (schema.anyOf) parts.push(either(schema.anyOf.map(rangeOf)));
  if (schema.oneOf) parts.push(justOne(schema.oneOf.map(rangeOf)));
  if (schema.not) parts.push(opposite(rangeOf(schema.not)));
  if (schema.if) {
    const condition = rangeOf(schema.if);
    const [then, otherwise] = [rangeOf(schema.then ?? ANYTHING), rangeOf(schema.else ?? ANYTHING)];
    parts.push(
      either([
        both([condition, then]),
        both([opposite(condition), otherwise]),
        both([then, otherwise]),
      ]),
    );
  }
  ranges.set(schema, both(parts));
  return ranges.get(schema)!;
}

/** The kinds of which some value may pass. Fractions bring integers along, as no builder parts them. */
export function possibleKinds(schema: Plain): Kinds {
  const { may } = rangeOf(schema);
  return may & kind.FRACTION ? may | kind.INTEGER : may;
}

export const passesAll = (schema: Plain, kinds: Kinds): boolean =>
  covers(rangeOf(schema).must, kinds);

const MEMBER_KEYWORDS: readonly Keyword[] = [
  ...["prefixItems", "items", "contains", "unevaluatedItems", "patternProperties"],
  ...["additionalProperties", "propertyNames", "unevaluatedProperties"],
] as Keyword[];
/** Stands for any test of a member's value. */
const OPAQUE: Plain = { minimum: 0 };

/** The same to a scalar, and the same on presence if that is all that it tests, but small to load. */
function surfaceOf(schema: Plain): Plain {
  const surface = omit(schema, ["meta", ...MEMBER_KEYWORDS]);
  if (hasAny(schema, MEMBER_KEYWORDS)) surface.minProperties = 0;
  if (!schema.properties) return surface;
  const outline = (member: Plain): Plain =>
    passesAll(member, ALL) ? ANYTHING : possibleKinds(member) ? OPAQUE : NOTHING;
  surface.properties = new Map(Array.from(schema.properties, ([key, one]) => [key, outline(one)]));
  return surface;
}

const validators = new WeakMap<Plain, Validator>();

function validatorOf(schema: Plain): Validator {
  if (!validators.has(schema)) {
    validators.set(schema, loadDocument(toDocument(schema, surfaceOf), { assertFormats: true }));
  }
  return validators.get(schema)!;
}

export const accepts = (schema: Plain, value: JsonScalar): boolean =>
  keywordsOf(schema).length === 0 || (validatorOf(schema).examine(value) as Outcome).valid;

/** What a schema asks of an object, if that is only which keys it has. */
export const formulaOf = (schema: Plain): PresenceFormula | undefined =>
  presenceFormula(validatorOf(schema).root);

/** The schemas that hold wherever this one does. */
export const unconditional = (schema: Plain): Plain[] => reach(schema, ["$ref", "allOf"]);

const recursive = new WeakMap<Definition, boolean>();

export function isRecursive(definition: Definition): boolean {
  if (!recursive.has(definition)) {
    recursive.set(
      definition,
      reach(definition.schema).some(({ $ref }) => $ref === definition),
    );
  }
  return recursive.get(definition)!;
}

/** Says only how keys relate, and so reads better as a rule than as a schema of its own. */
export const isRuleLike = (schema: Plain): boolean =>
  hasOnly(schema, [
    "type",
    "anyOf",
    "oneOf",
    "not",
    "if",
    "then",
    "else",
    "dependentRequired",
    "allOf",
  ]) &&
  !hasOnly(schema, ["type"]) &&
  (schema.allOf ?? []).every(isRuleLike);
