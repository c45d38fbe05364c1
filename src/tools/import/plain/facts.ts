// What can be known of a schema without translating it.
import {
  FRACTION,
  INTEGER,
  JSON_KINDS,
  kindsOfTypes,
  uniteKinds,
  type Kinds,
} from "../../../engine/core/kinds.js";
import { loadDocument, remembered, type JsonScalar, type Outcome } from "../../../engine/index.js";
import { describeKeyword, mainKeyword, statesRule } from "../../../engine/keywords/describe.js";
import { kindRanges, presenceFormula, type PresenceFormula } from "../../../reason/index.js";
import {
  ANYTHING,
  hasAny,
  hasOnly,
  IN_PLACE,
  keywordsOf,
  LISTS,
  MAPS,
  NOTHING,
  omit,
  reach,
  SINGLES,
  subschemasOf,
  toDocument,
} from "./plain.js";
import type { Definition, Keyword, Plain } from "./plain.js";

/** The kinds of value that a schema's own keywords look into. */
export const judgedKinds = (schema: Plain): Kinds =>
  uniteKinds(keywordsOf(schema).map((name) => describeKeyword(name).appliesTo ?? 0));

export const covers = (outer: Kinds, inner: Kinds): boolean => (inner & ~outer) === 0;

const rangeOf = kindRanges<Plain>({
  assertions: (schema) => keywordsOf(schema).filter((name) => mainKeyword(name) === name),
  under: (schema, name) =>
    name === "$ref" ? [schema.$ref!.schema] : subschemasOf(schema, [name as Keyword]),
  listed: (schema) => schema.enum,
  typeKinds: ({ type }) => (type ? kindsOfTypes(type) : JSON_KINDS),
});

/** The kinds of which some value may pass. Fractions bring integers along, as no builder parts them. */
export function possibleKinds(schema: Plain): Kinds {
  const { may } = rangeOf(schema);
  return may & FRACTION ? may | INTEGER : may;
}

export const passesAll = (schema: Plain, kinds: Kinds): boolean =>
  covers(rangeOf(schema).must, kinds);

/** Their subschemas judge members that have no name in the schema. */
const MEMBER_KEYWORDS = [...SINGLES, ...LISTS, ...MAPS].filter(
  (name) => !IN_PLACE.includes(name) && name !== "properties",
);
/** Stands for any test of a member's value. */
const OPAQUE: Plain = { minimum: 0 };

/** The same to a scalar, and the same on presence if that is all that it tests, but small to load. */
function surfaceOf(schema: Plain): Plain {
  const surface = omit(schema, ["meta", ...MEMBER_KEYWORDS]);
  if (hasAny(schema, MEMBER_KEYWORDS)) surface.minProperties = 0;
  if (!schema.properties) return surface;
  const outline = (member: Plain): Plain =>
    passesAll(member, JSON_KINDS) ? ANYTHING : possibleKinds(member) ? OPAQUE : NOTHING;
  surface.properties = new Map(Array.from(schema.properties, ([key, one]) => [key, outline(one)]));
  return surface;
}

const validatorOf = remembered((schema: Plain) =>
  loadDocument(toDocument(schema, surfaceOf), { assertFormats: true }),
);

export const accepts = (schema: Plain, value: JsonScalar): boolean =>
  keywordsOf(schema).length === 0 || (validatorOf(schema).examine(value) as Outcome).valid;

/** What a schema asks of an object, if that is only which keys it has. */
export const formulaOf = (schema: Plain): PresenceFormula | undefined =>
  presenceFormula(validatorOf(schema).root);

/** The schemas that hold wherever this one does. */
export const unconditional = (schema: Plain): Plain[] => reach(schema, ["$ref", "allOf"]);

export const isRecursive = remembered((definition: Definition) =>
  reach(definition.schema).some(({ $ref }) => $ref === definition),
);

/** Says only how keys relate, and so reads better as a rule than as a schema of its own. */
export const isRuleLike = (schema: Plain): boolean =>
  keywordsOf(schema).every(
    (name) => name === "type" || name === "allOf" || statesRule(mainKeyword(name)),
  ) &&
  !hasOnly(schema, ["type"]) &&
  (schema.allOf ?? []).every(isRuleLike);
