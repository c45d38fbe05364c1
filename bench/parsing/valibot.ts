import * as v from "valibot";
import { fieldsOf, lowerCase, toDate, type Parsers } from "./cases.js";

function account(object: (shape: v.ObjectEntries) => v.GenericSchema): v.GenericSchema {
  const [text, number] = [v.string(), v.number()];
  const address = object({ city: text, floor: number, verified: v.boolean() });
  return object({
    id: number,
    balance: number,
    limit: number,
    name: text,
    bio: text,
    active: v.boolean(),
    address,
  });
}

const parser = (schema: v.GenericSchema) => (value: unknown) => v.parse(schema, value);

export default function parsers(): Parsers {
  const whole = v.pipe(v.string(), v.toNumber(), v.integer());
  const query = parser(
    v.object({
      q: v.string(),
      page: whole,
      size: whole,
      sort: v.picklist(["date", "name"]),
      exact: v.pipe(v.string(), v.parseBoolean()),
    }),
  );
  return {
    "strict nested object": parser(account(v.strictObject)),
    "the same, stripping, nothing to drop": parser(account(v.object)),
    "the same, keys dropped": parser(account(v.object)),
    "three defaults": parser(
      v.object({
        name: v.string(),
        host: v.optional(v.string(), "localhost"),
        port: v.optional(v.number(), 80),
        debug: v.optional(v.boolean(), false),
      }),
    ),
    "uuid, email and date-time": parser(
      v.object({
        id: v.pipe(v.string(), v.uuid()),
        email: v.pipe(v.string(), v.email()),
        at: v.pipe(v.string(), v.isoTimestamp()),
      }),
    ),
    "100 tagged items, stripped": parser(
      v.array(
        v.variant("type", [
          v.object({ type: v.literal("move"), x: v.number(), y: v.number() }),
          v.object({ type: v.literal("say"), text: v.string() }),
          v.object({ type: v.literal("wait"), ms: v.number() }),
        ]),
      ),
    ),
    "record of 30": parser(v.record(v.string(), v.number())),
    "two transforms": parser(
      v.object({
        id: v.number(),
        name: v.pipe(v.string(), v.transform(lowerCase)),
        at: v.pipe(v.number(), v.transform(toDate)),
      }),
    ),
    "a query string of five fields": (value) => query(fieldsOf(value)),
  };
}
