import * as z from "zod";
import type { Check } from "../measure.js";
import { fieldsOf, lowerCase, toDate, type Parsers } from "./cases.js";

function account(object: (shape: z.ZodRawShape) => z.ZodType): z.ZodType {
  const [text, number] = [z.string(), z.number()];
  const address = object({ city: text, floor: number, verified: z.boolean() });
  return object({
    id: number,
    balance: number,
    limit: number,
    name: text,
    bio: text,
    active: z.boolean(),
    address,
  });
}

export default function parsers(prepare = (schema: z.ZodType): z.ZodType => schema): Parsers {
  function parser(given: z.ZodType): Check {
    const schema = prepare(given);
    return (value) => schema.parse(value);
  }
  const whole = z.coerce.number().int();
  const query = parser(
    z.object({
      q: z.string(),
      page: whole,
      size: whole,
      sort: z.enum(["date", "name"]),
      exact: z.stringbool(),
    }),
  );
  return {
    "strict nested object": parser(account(z.strictObject)),
    "the same, stripping, nothing to drop": parser(account(z.object)),
    "the same, keys dropped": parser(account(z.object)),
    "three defaults": parser(
      z.object({
        name: z.string(),
        host: z.string().default("localhost"),
        port: z.number().default(80),
        debug: z.boolean().default(false),
      }),
    ),
    "uuid, email and date-time": parser(
      z.object({ id: z.uuid(), email: z.email(), at: z.iso.datetime({ offset: true }) }),
    ),
    "100 tagged items, stripped": parser(
      z.array(
        z.discriminatedUnion("type", [
          z.object({ type: z.literal("move"), x: z.number(), y: z.number() }),
          z.object({ type: z.literal("say"), text: z.string() }),
          z.object({ type: z.literal("wait"), ms: z.number() }),
        ]),
      ),
    ),
    "record of 30": parser(z.record(z.string(), z.number())),
    "two transforms": parser(
      z.object({
        id: z.number(),
        name: z.string().transform(lowerCase),
        at: z.number().transform(toDate),
      }),
    ),
    "a query string of five fields": (value) => query(fieldsOf(value)),
  };
}
