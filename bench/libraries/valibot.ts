import * as v from "valibot";
import { EVENTS, obeysSixRules, SKU, STATUSES, type ByCase } from "../cases.js";
import type { Library } from "./library.js";

const text = v.optional(v.string());
const integer = v.pipe(v.number(), v.integer());

const schemas: ByCase<() => v.GenericSchema> = {
  "flat object": () =>
    v.object({
      id: integer,
      name: v.pipe(v.string(), v.minLength(1)),
      email: v.string(),
      age: v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(150)),
      score: v.number(),
      active: v.boolean(),
    }),
  "nested order": () =>
    v.object({
      id: v.string(),
      status: v.picklist(STATUSES),
      customer: v.object({
        name: v.string(),
        address: v.object({ street: v.string(), city: v.string(), zip: v.string() }),
      }),
      items: v.pipe(
        v.array(
          v.object({
            sku: v.pipe(v.string(), v.regex(SKU)),
            quantity: v.pipe(v.number(), v.integer(), v.minValue(1)),
            price: v.pipe(v.number(), v.minValue(0)),
          }),
        ),
        v.minLength(1),
      ),
      note: text,
    }),
  "six rules": () =>
    v.pipe(
      v.object({
        host: text,
        port: v.optional(integer),
        socket: text,
        user: text,
        role: text,
        password: text,
        token: text,
        tls: v.optional(v.picklist(["off", "verify"])),
        caFile: text,
        cert: text,
        key: text,
      }),
      v.check((value) => obeysSixRules(value)),
    ),
  "30-case union": () =>
    v.variant(
      "type",
      EVENTS.map(({ type, key }) =>
        v.object({ type: v.literal(type), at: v.number(), [key]: v.string() }),
      ),
    ),
  "10,000 switched items": () =>
    v.array(
      v.variant("type", [
        v.object({ type: v.literal("move"), x: v.number(), y: v.number() }),
        v.object({ type: v.literal("say"), text: v.string() }),
        v.object({ type: v.literal("wait"), ms: v.number() }),
      ]),
    ),
};

export default {
  build(name) {
    const schema = schemas[name]();
    return { is: (value) => v.is(schema, value), parse: (value) => v.parse(schema, value) };
  },
} satisfies Library;
