// What a key's own declaration settles about the things that a rule asks of it.
import type { JsonScalar, Kinds } from "../../../engine/index.js";
import { accepts, passesAll, possibleKinds } from "../plain/facts.js";
import { allOf, NOTHING, resolved, type Plain } from "../plain/plain.js";
import type { Clause, Need } from "./clause.js";
import { listedValues } from "./values.js";

/** A key as its object declares it. */
export interface Field {
  readonly schema: Plain;
  /** The kinds for which the declaration was translated. */
  readonly kinds: Kinds;
  readonly required: boolean;
}

export type Fields = ReadonlyMap<string, Field>;

export const kindsOfField = ({ schema, kinds }: Field): Kinds => kinds & possibleKinds(schema);

/** Every value that the key can hold, if there are few. */
export const valuesOfField = ({ schema, kinds }: Field): JsonScalar[] | undefined =>
  listedValues([schema], kinds);

/** Less the tests that every declared value passes. */
export function reduced({ required, schemas }: Need, field: Field): Need {
  const kinds = kindsOfField(field);
  const declared = valuesOfField(field);
  const isImplied = (test: Plain): boolean =>
    resolved(test) === resolved(field.schema) ||
    passesAll(test, kinds) ||
    (declared?.every((value) => accepts(test, value)) ?? false);
  const telling = schemas.filter((test) => !isImplied(test));
  const isImpossible = listedValues([...telling, field.schema], kinds)?.length === 0;
  return { required, schemas: isImpossible ? [NOTHING] : telling };
}

/** Whether no value that the key can hold meets the need, so that only absence might. */
export const barsValues = (need: Need, field: Field): boolean =>
  !(possibleKinds(allOf(reduced(need, field).schemas)) & kindsOfField(field));

/** Whether the shape alone leaves no object that meets the clause. */
export const cannotHold = (clause: Clause, fields: Fields): boolean =>
  [...clause].some(([key, need]) => {
    const field = fields.get(key)!;
    return (need.required || field.required) && barsValues(need, field);
  });

/** Less the keys of which the clause asks nothing beyond the shape. */
export function trimmed(clause: Clause, fields: Fields): Clause {
  const asksMore = ([key, need]: [string, Need]): boolean => {
    const field = fields.get(key)!;
    return (need.required && !field.required) || reduced(need, field).schemas.length > 0;
  };
  return new Map([...clause].filter(asksMore));
}
