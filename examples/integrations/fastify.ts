import Fastify from "fastify";
import * as s from "proviso";
import { serializerCompiler, validatorCompiler, type ProvisoTypeProvider } from "proviso/fastify";
import { confirm, Order } from "./order.js";

export const app = Fastify().withTypeProvider<ProvisoTypeProvider>();
app.setValidatorCompiler(validatorCompiler);
app.setSerializerCompiler(serializerCompiler);

const Receipt = s.object({ confirmation: s.string() }).strip();

app.post("/orders", { schema: { body: Order, response: { 200: Receipt } } }, async (request) => ({
  confirmation: confirm(request.body),
}));
