// The builders of each kind of value, objects aside.
import {
  ARRAY,
  BOOLEAN,
  FRACTION,
  isScalar,
  JSON_KINDS,
  kindOf,
  kindsOfValues,
  NULL,
  NUMBER,
  OBJECT,
  STRING,
  type Kinds,
} from "../../../engine/index.js";
import { accepts, possibleKinds } from "../plain/facts.js";
import { ANYTHING, omit, type Keyword, type Plain } from "../plain/plain.js";
import type { Built, Context, Translator } from "../rules/translator.js";
import { builder, call, chained, list, literal, patternLiteral } from "../syntax/syntax.js";
import type { Call, Chain } from "../syntax/syntax.js";

export const NEVER: Built = { syntax: builder("never"), kinds: 0 };
export const UNKNOWN: Built = { syntax: builder("unknown"), kinds: JSON_KINDS };

const IN_ORDER = [STRING, NUMBER, BOOLEAN, ARRAY, OBJECT, NULL];

/** A call for each of these keywords that the schema has. */
export const callsFor = (schema: Plain, methods: Partial<Record<Keyword, string>>): Call[] =>
  Object.entries(methods).flatMap(([keyword, method]) => {
    const value = schema[keyword as Keyword];
    if (value === undefined) return [];
    return call(method, keyword === "pattern" ? patternLiteral(value as string) : literal(value));
  });

function bareType(kinds: Kinds): Chain {
  if (kinds & NUMBER) return builder(kinds & FRACTION ? "number" : "integer");
  if (kinds & (ARRAY | OBJECT))
    return builder(kinds === ARRAY ? "array" : "record", UNKNOWN.syntax);
  return builder(kinds === STRING ? "string" : kinds === BOOLEAN ? "boolean" : "null");
}

const eachKind = (kinds: Kinds): Kinds[] => IN_ORDER.map((one) => one & kinds).filter(Boolean);

export const bareTypes = (kinds: Kinds): Chain[] => eachKind(kinds).map(bareType);

function buildTuple(schema: Plain, translator: Translator): Chain {
  const { prefixItems = [], items = ANYTHING, minItems = 0, maxItems = Infinity } = schema;
  const members = prefixItems.map((item, index) => {
    const { syntax } = translator.translate(item);
    return index < minItems ? syntax : chained(syntax, call("optional"));
  });
  const isClosed = !possibleKinds(items) || (maxItems <= members.length && items === ANYTHING);
  return chained(
    builder("tuple", list(members)),
    ...(isClosed ? [] : [call("rest", translator.translate(items).syntax)]),
    ...(minItems > members.length ? callsFor(schema, { minItems: "min" }) : []),
    ...(isClosed && maxItems >= members.length ? [] : callsFor(schema, { maxItems: "max" })),
  );
}

function buildArray(schema: Plain, translator: Translator): Chain {
  const { items = ANYTHING, contains, minContains: min = 1, maxContains: max } = schema;
  if (contains && min > (max ?? Infinity)) return NEVER.syntax;
  const array = schema.prefixItems
    ? buildTuple(schema, translator)
    : chained(
        builder("array", translator.translate(items).syntax),
        ...callsFor(schema, { minItems: "min", maxItems: "max" }),
      );
  const calls = schema.uniqueItems ? [call("unique")] : [];
  if (contains) {
    const counts = { ...(min !== 1 && { min }), ...(max !== undefined && { max }) };
    const kinds = schema.prefixItems ? JSON_KINDS : possibleKinds(items);
    const { syntax } = translator.translate(contains, { kinds, kindsOfKey: () => JSON_KINDS });
    calls.push(
      call("contains", syntax, ...(Object.keys(counts).length > 0 ? [literal(counts)] : [])),
    );
  }
  return chained(array, ...calls);
}

function buildKind(schema: Plain, kinds: Kinds, translator: Translator): Chain {
  if (kinds === ARRAY) return buildArray(schema, translator);
  const calls =
    kinds === STRING
      ? callsFor(schema, {
          minLength: "min",
          maxLength: "max",
          pattern: "pattern",
          format: "format",
        })
      : callsFor(schema, {
          minimum: "min",
          exclusiveMinimum: "gt",
          maximum: "max",
          exclusiveMaximum: "lt",
          multipleOf: "multipleOf",
        });
  return chained(bareType(kinds), ...(kinds & (STRING | NUMBER) ? calls : []));
}

/** A union with a member for each kind. `object` is the member for objects, if they are among them. */
export function buildTypes(
  schema: Plain,
  { kinds, evaluated }: Context,
  object: Chain | undefined,
  judgedKinds: Kinds,
  translator: Translator,
): Built {
  const member = (one: Kinds): Chain =>
    one === OBJECT ? object! : buildKind(schema, one, translator);
  const judged = eachKind(judgedKinds);
  if (kinds === JSON_KINDS && judged.length === 0) return UNKNOWN;
  // The constant for all other kinds holds a record, which would count as evaluating every key.
  if (kinds === JSON_KINDS && judged.length === 1 && (!evaluated || judged[0] === OBJECT)) {
    return {
      syntax: builder("anyOf", list([member(judged[0]!), translator.allBut(judged[0]!)])),
      kinds,
    };
  }
  const members = eachKind(kinds === NULL ? kinds : kinds & ~NULL).map(member);
  const union = members.length > 1 ? builder("anyOf", list(members)) : members[0]!;
  return {
    syntax: kinds & NULL && kinds !== NULL ? chained(union, call("nullable")) : union,
    kinds,
  };
}

/** The listed values that are of these kinds and, if they are scalars, pass the keywords beside them. */
export function buildEnum(schema: Plain, kinds: Kinds): Built {
  const others = omit(schema, ["enum"]);
  const values = schema.enum!.filter(
    (value) => kindOf(value) & kinds && (!isScalar(value) || accepts(others, value)),
  );
  if (values.length === 0) return NEVER;
  const [first] = values;
  const syntax =
    values.length > 1
      ? builder("enum", literal(values))
      : first === null
        ? builder("null")
        : builder("literal", literal(first));
  return { syntax, kinds: kindsOfValues(values) };
}
