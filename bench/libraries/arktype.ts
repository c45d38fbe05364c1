import { type, type Type } from "arktype";
import { EVENTS, obeysSixRules, SKU, STATUSES, type ByCase } from "../cases.js";
import type { Library } from "./library.js";

const text = "string?";

const schemas: ByCase<() => Type> = {
  "flat object": () =>
    type({
      id: "number.integer",
      name: "string >= 1",
      email: "string",
      age: "0 <= number.integer <= 150",
      score: "number",
      active: "boolean",
    }),
  "nested order": () =>
    type({
      id: "string",
      status: type.enumerated(...STATUSES),
      customer: { name: "string", address: { street: "string", city: "string", zip: "string" } },
      items: type({ sku: SKU, quantity: "number.integer >= 1", price: "number >= 0" })
        .array()
        .atLeastLength(1),
      note: text,
    }),
  "six rules": () =>
    type({
      host: text,
      port: "number.integer?",
      socket: text,
      user: text,
      role: text,
      password: text,
      token: text,
      "tls?": "'off' | 'verify'",
      caFile: text,
      cert: text,
      key: text,
    }).narrow((value) => obeysSixRules(value)),
  "30-case union": () =>
    EVENTS.map((event): Type =>
      type.raw({ type: type.unit(event.type), at: "number", [event.key]: "string" }),
    ).reduce((union, next) => union.or(next)),
  "10,000 switched items": () =>
    type
      .or(
        { type: "'move'", x: "number", y: "number" },
        { type: "'say'", text: "string" },
        { type: "'wait'", ms: "number" },
      )
      .array(),
};

export default {
  build(name) {
    const schema = schemas[name]();
    return { is: (value) => schema.allows(value), parse: (value) => schema.assert(value) };
  },
} satisfies Library;
