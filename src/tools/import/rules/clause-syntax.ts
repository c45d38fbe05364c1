// Writes a clause in the shortest form that the builder will not refuse as a mistake.
import { JSON_KINDS, OBJECT } from "../../../engine/index.js";
import { accepts, possibleKinds } from "../plain/facts.js";
import { allOf, hasAny, IN_PLACE, resolved } from "../plain/plain.js";
import { call, chained, literal, map, token, type Syntax } from "../syntax/syntax.js";
import { clauseOf, type Clause, type Need } from "./clause.js";
import { barsValues, kindsOfField, reduced, type Field, type Fields } from "./field.js";
import { contextOf, type Translator } from "./translator.js";
import { listedValues } from "./values.js";

const PRESENT = token("s.present");
const ABSENT = token("s.absent");

/** The keys of a field that is one plain object, which a nested map may name. */
function fieldsUnder(field: Field): Fields {
  const object = resolved(field.schema);
  if (hasAny(object, [...IN_PLACE, "enum", "dependentRequired", "unevaluatedItems"]))
    return new Map();
  return new Map(
    Array.from(object.properties ?? [], ([key, schema]) => [
      key,
      { schema, kinds: JSON_KINDS, required: object.required?.includes(key) ?? false },
    ]),
  );
}

function writeNeed(given: Need, field: Field, translator: Translator): Syntax {
  const need = reduced(given, field);
  const kinds = kindsOfField(field);
  const schema = allOf(need.schemas);
  const isThere = need.required || field.required;
  if (isThere && need.schemas.length === 0) return PRESENT;
  if (!need.required && barsValues(given, field)) return ABSENT;

  const own = listedValues(need.schemas, kinds);
  // "Not this value" is a list of the others, where the key has few.
  const isNegative = need.schemas.some(({ not }) => not);
  const values = (
    own ?? (isNegative ? listedValues([field.schema, schema], kinds) : undefined)
  )?.filter((value) => accepts(field.schema, value));
  if (isThere && values?.length) return literal(values.length === 1 ? values[0] : values);

  const nested =
    isThere && (possibleKinds(schema) & kinds) === OBJECT && !schema.$ref
      ? clauseOf(schema)
      : undefined;
  const inner = nested?.size ? fieldsUnder(field) : undefined;
  if (nested && inner && [...nested.keys()].every((key) => inner.has(key)))
    return map(writeNeeds(nested, inner, translator));

  const { syntax } = translator.translate(
    values?.length && isNegative ? { enum: values } : schema,
    contextOf(kinds),
  );
  return isThere ? syntax : chained(syntax, call("optional"));
}

const writeNeeds = (clause: Clause, fields: Fields, translator: Translator): [string, Syntax][] =>
  Array.from(clause, ([key, need]) => [key, writeNeed(need, fields.get(key)!, translator)]);

export function writeClause(clause: Clause, fields: Fields, translator: Translator): Syntax {
  const entries = writeNeeds(clause, fields, translator);
  const isKeyList = entries.length > 0 && entries.every(([, test]) => test === PRESENT);
  return isKeyList ? literal([...clause.keys()]) : map(entries);
}
