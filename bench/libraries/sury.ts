import * as S from "sury";
import { EVENTS, obeysSixRules, SKU, STATUSES, type ByCase } from "../cases.js";
import type { Library } from "./library.js";

const text = S.optional(S.string);

const schemas: ByCase<() => S.Schema<unknown, unknown>> = {
  "flat object": () =>
    S.schema({
      id: S.integer,
      name: S.minLength(S.string, 1),
      email: S.string,
      age: S.lte(S.gte(S.integer, 0), 150),
      score: S.number,
      active: S.boolean,
    }),
  "nested order": () =>
    S.schema({
      id: S.string,
      status: S.union([...STATUSES]),
      customer: { name: S.string, address: { street: S.string, city: S.string, zip: S.string } },
      items: S.minLength(
        S.array(
          S.schema({
            sku: S.pattern(S.string, SKU),
            quantity: S.gte(S.integer, 1),
            price: S.gte(S.number, 0),
          }),
        ),
        1,
      ),
      note: text,
    }),
  "six rules": () =>
    S.refine(
      S.schema({
        host: text,
        port: S.optional(S.integer),
        socket: text,
        user: text,
        role: text,
        password: text,
        token: text,
        tls: S.optional(S.union(["off", "verify"])),
        caFile: text,
        cert: text,
        key: text,
      }),
      obeysSixRules,
    ),
  "30-case union": () =>
    S.union(EVENTS.map(({ type, key }) => S.schema({ type, at: S.number, [key]: S.string }))),
  "10,000 switched items": () =>
    S.array(
      S.union([
        { type: "move", x: S.number, y: S.number },
        { type: "say", text: S.string },
        { type: "wait", ms: S.number },
      ]),
    ),
};

export default {
  build(name) {
    const schema = schemas[name]();
    return { is: S.isInput(schema), parse: S.parseOrThrow(schema) };
  },
} satisfies Library;
