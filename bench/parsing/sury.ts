import * as S from "sury";
import { fieldsOf, lowerCase, toDate, type Parsers } from "./cases.js";

const account = S.schema({
  id: S.number,
  balance: S.number,
  limit: S.number,
  name: S.string,
  bio: S.string,
  active: S.boolean,
  address: { city: S.string, floor: S.number, verified: S.boolean },
});

export default function parsers(): Parsers {
  const whole = S.to(S.string, S.integer);
  const query = S.parseOrThrow(
    S.schema({
      q: S.string,
      page: whole,
      size: whole,
      sort: S.union(["date", "name"]),
      exact: S.to(S.string, S.boolean),
    }),
  );
  return {
    "strict nested object": S.parseOrThrow(S.deepStrict(account)),
    "the same, stripping, nothing to drop": S.parseOrThrow(account),
    "the same, keys dropped": S.parseOrThrow(account),
    "three defaults": S.parseOrThrow(
      S.schema({
        name: S.string,
        host: S.optional(S.string, "localhost"),
        port: S.optional(S.number, 80),
        debug: S.optional(S.boolean, false),
      }),
    ),
    "uuid, email and date-time": S.parseOrThrow(
      S.schema({ id: S.uuid, email: S.email, at: S.isoDateTime }),
    ),
    "100 tagged items, stripped": S.parseOrThrow(
      S.array(
        S.union([
          { type: "move", x: S.number, y: S.number },
          { type: "say", text: S.string },
          { type: "wait", ms: S.number },
        ]),
      ),
    ),
    "record of 30": S.parseOrThrow(S.record(S.number)),
    "two transforms": S.parseOrThrow(
      S.schema({
        id: S.number,
        name: S.to(S.string, S.string, lowerCase),
        at: S.to(S.number, S.date, toDate),
      }),
    ),
    "a query string of five fields": (value) => query(fieldsOf(value)),
  };
}
