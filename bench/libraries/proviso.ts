import * as s from "proviso";
import { EVENTS, SKU, STATUSES, type ByCase } from "../cases.js";
import { totalLength, type Library } from "./library.js";

const text = s.string().optional();
const number = s.number().optional();

export const schemas: ByCase<() => s.Schema> = {
  "flat object": () =>
    s.object({
      id: s.integer(),
      name: s.string().min(1),
      email: s.string(),
      age: s.integer().min(0).max(150),
      score: s.number(),
      active: s.boolean(),
    }),
  "nested order": () =>
    s.object({
      id: s.string(),
      status: s.enum(STATUSES),
      customer: s.object({
        name: s.string(),
        address: s.object({ street: s.string(), city: s.string(), zip: s.string() }),
      }),
      items: s
        .array(
          s.object({
            sku: s.string().pattern(SKU),
            quantity: s.integer().min(1),
            price: s.number().min(0),
          }),
        )
        .min(1),
      note: text,
    }),
  "six rules": () =>
    s
      .object({
        host: text,
        port: s.integer().optional(),
        socket: text,
        user: text,
        role: text,
        password: text,
        token: text,
        tls: s.enum(["off", "verify"]).optional(),
        caFile: text,
        cert: text,
        key: text,
      })
      .requireTogether(["host", "port"])
      .exclusiveGroups([["host", "port"], "socket"])
      .exactlyOneOf(["password", "token"])
      .atLeastOneOf(["user", "role"])
      .dependentRequired({ cert: ["key"] })
      .ifThen({ tls: "verify" }, ["caFile"]),
  "30-case union": () =>
    s.discriminatedUnion(
      "type",
      EVENTS.map(({ type, key }) =>
        s.object({ type: s.literal(type), at: s.number(), [key]: s.string() }),
      ),
    ),
  "10,000 switched items": () =>
    s.array(
      s
        .object({ type: s.enum(["move", "say", "wait"]), x: number, y: number, text, ms: number })
        .switchOn("type", { move: ["x", "y"], say: ["text"], wait: ["ms"] }),
    ),
};

export default {
  load: (document) => s.fromJsonSchema(document).is,
  build(name) {
    const schema = schemas[name]();
    return {
      is: (value) => schema.is(value),
      parse: (value) => schema.parse(value),
      explain(value) {
        const result = schema.validate(value);
        return result.valid ? 0 : totalLength(result.issues);
      },
    };
  },
} satisfies Library;
