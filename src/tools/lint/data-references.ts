// Ajv can read `{ "$data": "1/a" }` as the value at a pointer. To JSON Schema it is just an object.
import { isObject, valuesListedBy, listsValues, type Subschema } from "../../engine/index.js";
import { quote, quoteInFull } from "../../text/index.js";
import { placeOf, type Draft } from "./finding.js";

/** A JSON Pointer, absolute or relative. */
const POINTER = /^(?:\d+#?)?(?:\/|$)/;

export const isDataReference = (value: unknown): boolean =>
  isObject(value) &&
  Object.keys(value).length === 1 &&
  typeof value.$data === "string" &&
  POINTER.test(value.$data);

export const DATA_ADVICE =
  '"$data" is an extension of Ajv, and JSON Schema cannot compare one value with another; use the builder\'s compare, which "proviso import" writes for two keys of one object';

/** Other keywords refuse an object on loading, so only those that list values can hide one. */
export const dataReferences = (subschema: Subschema): Draft[] =>
  subschema.keywords.filter(listsValues).flatMap((keyword) => {
    const reference = valuesListedBy(subschema, keyword)!.find(isDataReference);
    if (!reference) return [];
    const message = `${quote(keyword)} takes ${quoteInFull(reference)} as a literal object: ${DATA_ADVICE}`;
    return { code: "data-reference", message, ...placeOf(subschema, keyword) };
  });

/** A finding that gives the literal as its reason only follows from it. */
export const quotesDataReference = ({ message }: Draft): boolean => message.includes('{"$data":');
