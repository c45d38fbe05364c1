// The wrong verdicts that remain, by cause, over all routes. docs/checks.md counts the same.
import * as s from "../../../src/index.js";

interface Miss {
  readonly route: string;
  readonly schema: s.Schema;
  readonly value: unknown;
  readonly isValid: boolean;
  readonly model: s.ModelSchema;
}

interface Exception {
  readonly cause: string;
  readonly count: number;
  covers(miss: Miss): boolean;
}

const variantsOf = (schema: s.Schema, change: (key: string, value: unknown) => unknown): s.Schema =>
  s.fromJsonSchema(
    JSON.parse(JSON.stringify(s.toJsonSchema(schema, { rules: "variants" })), change),
  );

const acceptedWithout = ({ schema, value, isValid }: Miss, keywords: readonly string[]): boolean =>
  !isValid &&
  variantsOf(schema, (key, held) => (keywords.includes(key) ? undefined : held)).is(value);

const lostBy = ({ model }: Miss): string[] => model.losses.map(({ keyword }) => keyword);

export const EXCEPTIONS: readonly Exception[] = [
  {
    cause: "the constraint is among the losses",
    count: 15,
    covers: (miss) =>
      acceptedWithout(
        miss,
        lostBy(miss).filter((keyword) => keyword !== "properties"),
      ),
  },
  {
    cause: "Anthropic's SDK moves pattern into the description",
    count: 5,
    covers: (miss) =>
      miss.route === "anthropic, transformed" &&
      acceptedWithout(miss, [...lostBy(miss), "pattern"]),
  },
  {
    cause: "a listed loss: a key that a variant forbids is written as an extra one",
    count: 4,
    covers: (miss) =>
      !miss.isValid &&
      lostBy(miss).some((keyword) => keyword === "entries" || keyword === "properties") &&
      variantsOf(miss.schema, (key, held) =>
        held === false && key !== "additionalProperties" ? undefined : held,
      ).is(miss.value),
  },
];
