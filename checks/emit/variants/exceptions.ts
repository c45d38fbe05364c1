// The wrong verdicts that remain with variants, by cause. docs/variants.md lists the same.
import * as s from "../../../src/index.js";

export type ConsumerName = "pydantic" | "openapi-typescript";

interface Miss {
  readonly schema: s.Schema;
  readonly value: unknown;
  readonly isValid: boolean;
}

interface Exception {
  readonly consumer: ConsumerName;
  readonly cause: string;
  readonly count: number;
  covers(miss: Miss): boolean;
}

/** Covers an invalid value that the variants, too, accept once they are changed in this way. */
const acceptedAfter =
  (change: (key: string, value: unknown) => unknown) =>
  ({ schema, value, isValid }: Miss): boolean => {
    const text = JSON.stringify(s.toJsonSchema(schema, { rules: "variants" }), change);
    return !isValid && s.fromJsonSchema(JSON.parse(text)).is(value);
  };

const acceptedWithout = (...keywords: string[]): Exception["covers"] =>
  acceptedAfter((key, value) => (keywords.includes(key) ? undefined : value));

export const EXCEPTIONS: readonly Exception[] = [
  {
    consumer: "pydantic",
    cause: "a key that an open object declares false is generated as Any",
    count: 11,
    covers: acceptedAfter(
      (key, value) => (value === false && key !== "additionalProperties") || value,
    ),
  },
  {
    consumer: "pydantic",
    cause: "minProperties is not generated",
    count: 1,
    covers: acceptedWithout("minProperties"),
  },
  {
    consumer: "openapi-typescript",
    cause: 'no type says "any string but this one", or gives a length',
    count: 14,
    covers: acceptedWithout("pattern", "minLength", "maxLength"),
  },
  {
    consumer: "openapi-typescript",
    cause: "the type of extra keys is applied to the declared ones too",
    count: 5,
    covers: ({ schema, isValid }) =>
      isValid && typeof s.toJsonSchema(schema).additionalProperties === "object",
  },
];
