// Ajv can read `{ "$data": "1/a" }` as the value at a pointer. To JSON Schema it is just an object.
import {
  isObject,
  valuesListedBy,
  listsValues,
  type Json,
  type Subschema,
} from "../../engine/index.js";
import { quote, quoteInFull } from "../../text/index.js";
import { placeOf, type Draft } from "./finding.js";

/** A JSON Pointer, absolute or relative. */
const POINTER = /^(?:\d+#?)?(?:\/|$)/;

const isDataReference = (value: Json): boolean =>
  isObject(value) &&
  Object.keys(value).length === 1 &&
  typeof value.$data === "string" &&
  POINTER.test(value.$data);

/** Other keywords refuse an object on loading, so only those that list values can hide one. */
export const dataReferences = (subschema: Subschema): Draft[] =>
  subschema.keywords.filter(listsValues).flatMap((keyword) => {
    const reference = valuesListedBy(subschema, keyword)!.find(isDataReference);
    if (!reference) return [];
    const message = `${quote(keyword)} takes ${quoteInFull(reference)} as a literal object: "$data" is an extension of Ajv, and JSON Schema cannot compare one value with another; use the builder's refine`;
    return { code: "data-reference", message, ...placeOf(subschema, keyword) };
  });

/** A finding that gives the literal as its reason only follows from it. */
export const quotesDataReference = ({ message }: Draft): boolean => message.includes('{"$data":');
