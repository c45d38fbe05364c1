import * as z from "zod";
import { EVENTS, obeysSixRules, SKU, STATUSES, type ByCase } from "../cases.js";
import { totalLength, type Calls, type Library } from "./library.js";

const text = z.string().optional();

export const schemas: ByCase<() => z.ZodType> = {
  "flat object": () =>
    z.object({
      id: z.int(),
      name: z.string().min(1),
      email: z.string(),
      age: z.int().min(0).max(150),
      score: z.number(),
      active: z.boolean(),
    }),
  "nested order": () =>
    z.object({
      id: z.string(),
      status: z.enum(STATUSES),
      customer: z.object({
        name: z.string(),
        address: z.object({ street: z.string(), city: z.string(), zip: z.string() }),
      }),
      items: z
        .array(
          z.object({
            sku: z.string().regex(SKU),
            quantity: z.int().min(1),
            price: z.number().min(0),
          }),
        )
        .min(1),
      note: text,
    }),
  "six rules": () =>
    z
      .object({
        host: text,
        port: z.int().optional(),
        socket: text,
        user: text,
        role: text,
        password: text,
        token: text,
        tls: z.enum(["off", "verify"]).optional(),
        caFile: text,
        cert: text,
        key: text,
      })
      .refine(obeysSixRules),
  "30-case union": () =>
    z.discriminatedUnion(
      "type",
      EVENTS.map(({ type, key }) =>
        z.object({ type: z.literal(type), at: z.number(), [key]: z.string() }),
      ) as never,
    ),
  "10,000 switched items": () =>
    z.array(
      z.discriminatedUnion("type", [
        z.object({ type: z.literal("move"), x: z.number(), y: z.number() }),
        z.object({ type: z.literal("say"), text: z.string() }),
        z.object({ type: z.literal("wait"), ms: z.number() }),
      ]),
    ),
};

export const zodCalls = (schema: z.ZodType): Calls => ({
  is: (value) => z.validate(schema, value),
  parse: (value) => schema.parse(value),
  explain: (value) => totalLength(schema.safeParse(value).error?.issues ?? []),
});

export default { build: (name) => zodCalls(schemas[name]()) } satisfies Library;
