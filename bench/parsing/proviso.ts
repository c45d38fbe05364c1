import * as s from "proviso";
import { lowerCase, toDate, type Parsers } from "./cases.js";

function account(policy: "strict" | "strip"): s.Schema {
  const [text, number] = [s.string(), s.number()];
  const close = (object: s.ObjectSchema): s.Schema =>
    policy === "strict" ? object.strict() : object.strip();
  const address = close(s.object({ city: text, floor: number, verified: s.boolean() }));
  return close(
    s.object({
      id: number,
      balance: number,
      limit: number,
      name: text,
      bio: text,
      active: s.boolean(),
      address,
    }),
  );
}

const parser = (schema: { parse(value: never): unknown }) => (value: unknown) =>
  schema.parse(value as never);

export default (): Parsers => ({
  "strict nested object": parser(account("strict")),
  "the same, stripping, nothing to drop": parser(account("strip")),
  "the same, keys dropped": parser(account("strip")),
  "three defaults": parser(
    s.object({
      name: s.string(),
      host: s.string().default("localhost"),
      port: s.number().default(80),
      debug: s.boolean().default(false),
    }),
  ),
  "uuid, email and date-time": parser(
    s.object({
      id: s.string().format("uuid"),
      email: s.string().format("email"),
      at: s.string().format("date-time"),
    }),
  ),
  "100 tagged items, stripped": parser(
    s.array(
      s.discriminatedUnion("type", [
        s.object({ type: s.literal("move"), x: s.number(), y: s.number() }).strip(),
        s.object({ type: s.literal("say"), text: s.string() }).strip(),
        s.object({ type: s.literal("wait"), ms: s.number() }).strip(),
      ]),
    ),
  ),
  "record of 30": parser(s.record(s.number())),
  "two transforms": parser(
    s.object({
      id: s.number(),
      name: s.string().transform(lowerCase),
      at: s.number().transform(toDate),
    }),
  ),
  "a query string of five fields": parser(
    s.fromText(
      s.object({
        q: s.string(),
        page: s.integer(),
        size: s.integer(),
        sort: s.enum(["date", "name"]),
        exact: s.boolean(),
      }),
    ),
  ),
});
