import Fastify from "fastify";
import * as s from "proviso";
import { confirm, Order } from "./order.js";

// Left to itself, Fastify's Ajv converts types and drops unknown keys, where the schema rejects.
export const app = Fastify({
  ajv: { customOptions: { coerceTypes: false, removeAdditional: false } },
});

// Ajv fills in the exported defaults, so the body has the parsed type.
app.post<{ Body: Order }>(
  "/orders",
  { schema: { body: s.toJsonSchema(Order, { target: "draft-07" }) } },
  async (request) => confirm(request.body),
);
