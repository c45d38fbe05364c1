import { sValidator } from "@hono/standard-validator";
import { Hono } from "hono";
import * as s from "proviso";
import { confirm, Order } from "./order.js";

const Search = s
  .object({
    page: s.integer().min(1).default(1),
    status: s.array(s.enum(["open", "sent"])).default(["open"]),
    total: s.object({ min: s.number(), max: s.number() }).optional(),
  })
  .strict();

const Return = s
  .object({
    items: s.array(s.object({ sku: s.string(), quantity: s.integer().min(1) })).min(1),
    // Hono hands over a record, in which nothing shows that a checkbox was left unchecked.
    damaged: s.boolean().default(false),
    photo: s
      .unknown()
      .refine((value) => value instanceof File, { message: "Attach a file" })
      .optional(),
  })
  .ifThen({ damaged: true }, ["photo"]);

export const app = new Hono()
  .post("/orders", sValidator("json", Order), (context) =>
    context.text(confirm(context.req.valid("json"))),
  )
  .get("/orders", sValidator("query", s.fromText(Search, { separator: "," })), (context) =>
    context.json(context.req.valid("query")),
  )
  .post("/returns", sValidator("form", s.fromText(Return)), (context) => {
    const { items, photo } = context.req.valid("form");
    const count = items.reduce((sum, { quantity }) => sum + quantity, 0);
    return context.json({ count, photo: photo instanceof File ? photo.name : null });
  });
