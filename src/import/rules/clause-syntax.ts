// Writes a clause in the shortest form that the builder will not refuse as a mistake.
import { OBJECT, type Kinds } from "../../engine/kinds.js";
import { accepts, ALL, passesAll, possibleKinds } from "../facts.js";
import { allOf, hasAny, IN_PLACE, resolved, type Plain } from "../plain.js";
import { contextOf, type Translator } from "../translate/context.js";
import { call, chained, literal, map, token, type Syntax } from "../write/syntax.js";
import { clauseOf, type Clause, type Need } from "./clause.js";
import { listedValues } from "./values.js";

/** A key as its object declares it. */
export interface Field {
  readonly schema: Plain;
  /** The kinds for which the declaration was translated. */
  readonly kinds: Kinds;
  readonly required: boolean;
}

export type Fields = ReadonlyMap<string, Field>;

const PRESENT = token("s.present");
const ABSENT = token("s.absent");

export const kindsOfField = ({ schema, kinds }: Field): Kinds => kinds & possibleKinds(schema);

/** The keys of a field that is one plain object, which a nested map may name. */
function fieldsUnder(field: Field): Fields {
  const object = resolved(field.schema);
  if (hasAny(object, [...IN_PLACE, "enum", "dependentRequired", "unevaluatedItems"]))
    return new Map();
  return new Map(
    Array.from(object.properties ?? [], ([key, schema]) => [
      key,
      { schema, kinds: ALL, required: object.required?.includes(key) ?? false },
    ]),
  );
}

function writeNeed(need: Need, field: Field, translator: Translator): Syntax {
  const kinds = kindsOfField(field);
  const schema = allOf(need.schemas);
  const isThere = need.required || field.required;
  if (need.required && passesAll(schema, kinds)) return PRESENT;
  if (!need.required && !(possibleKinds(schema) & kinds)) return ABSENT;

  const own = listedValues(need.schemas, kinds);
  // "Not this value" is a list of the others, where the key has few.
  const values = (
    own ?? (schema.not ? listedValues([field.schema, schema], kinds) : undefined)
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
    values?.length && !own ? { enum: values } : schema,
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
