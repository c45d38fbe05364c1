import { initTRPC } from "@trpc/server";
import { confirm, Order } from "./order.js";

const trpc = initTRPC.create();

export const router = trpc.router({
  order: trpc.procedure.input(Order).mutation(({ input }) => confirm(input)),
});
