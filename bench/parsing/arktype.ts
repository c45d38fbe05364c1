import { type, type Type } from "arktype";
import { fieldsOf, lowerCase, toDate, type Parsers } from "./cases.js";

const account = (policy: "reject" | "delete"): Type =>
  type({
    id: "number",
    balance: "number",
    limit: "number",
    name: "string",
    bio: "string",
    active: "boolean",
    address: { city: "string", floor: "number", verified: "boolean" },
  }).onDeepUndeclaredKey(policy);

const parser = (schema: { assert(value: unknown): unknown }) => (value: unknown) =>
  schema.assert(value);

export default function parsers(): Parsers {
  const whole = "string.integer.parse";
  const query = parser(
    type({
      q: "string",
      page: whole,
      size: whole,
      sort: "'date' | 'name'",
      exact: type("'true' | 'false'").pipe((text) => text === "true"),
    }),
  );
  return {
    "strict nested object": parser(account("reject")),
    "the same, stripping, nothing to drop": parser(account("delete")),
    "the same, keys dropped": parser(account("delete")),
    "three defaults": parser(
      type({
        name: "string",
        host: "string = 'localhost'",
        port: "number = 80",
        debug: "boolean = false",
      }),
    ),
    "uuid, email and date-time": parser(
      type({ id: "string.uuid", email: "string.email", at: "string.date.iso" }),
    ),
    "100 tagged items, stripped": parser(
      type
        .or(
          { "+": "delete", type: "'move'", x: "number", y: "number" },
          { "+": "delete", type: "'say'", text: "string" },
          { "+": "delete", type: "'wait'", ms: "number" },
        )
        .array(),
    ),
    "record of 30": parser(type({ "[string]": "number" })),
    "two transforms": parser(
      type({ id: "number", name: type.string.pipe(lowerCase), at: type.number.pipe(toDate) }),
    ),
    "a query string of five fields": (value) => query(fieldsOf(value)),
  };
}
