import { sValidator } from "@hono/standard-validator";
import { Hono } from "hono";
import { confirm, Order } from "./order.js";

export const app = new Hono().post("/orders", sValidator("json", Order), (context) =>
  context.text(confirm(context.req.valid("json"))),
);
