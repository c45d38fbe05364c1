import assert from "node:assert/strict";
import { test } from "node:test";
import Fastify, { type FastifySchema } from "fastify";
import * as s from "proviso";
import {
  hasValidationIssues,
  serializerCompiler,
  validatorCompiler,
  type FastifyPluginAsyncProviso,
  type ProvisoTypeProvider,
} from "proviso/fastify";
import { app as orders } from "../fastify.js";
import { Order } from "../order.js";

const good = { phone: "555 0100", delivery: "courier", address: "1 Main St" } as const;
const noAddress = { phone: "555 0100", delivery: "courier" } as const;
const MESSAGE = '"address" is required when "delivery" is "courier"';

const server = () =>
  Fastify()
    .setValidatorCompiler(validatorCompiler)
    .setSerializerCompiler(serializerCompiler)
    .withTypeProvider<ProvisoTypeProvider>();
const post = (body?: object, url = "/") => ({ method: "POST", url, body }) as const;
const echo = (schema: FastifySchema) => server().post("/", { schema }, ({ body }) => ({ body }));
const start = async (schema: FastifySchema) => void (await echo(schema).ready());

test("the example fills defaults, and answers 400 with the rule's message", async () => {
  const send = (body: object) => orders.inject(post(body, "/orders"));
  assert.deepEqual((await send(good)).json(), { confirmation: "1 to 1 Main St" });
  for (const change of [{ store: "North" }, { phone: undefined }, { quantity: "2" }, { x: 1 }])
    assert.equal((await send({ ...good, ...change })).statusCode, 400);
  assert.deepEqual((await send(noAddress)).json(), {
    statusCode: 400,
    code: "FST_ERR_VALIDATION",
    error: "Bad Request",
    message: `body/address ${MESSAGE}`,
  });
});

test("every part is parsed and typed, in a plugin too", async () => {
  const schema = {
    body: Order,
    params: s.object({ shop: s.enum(["north", "south"]) }),
    querystring: s.object({ sort: s.enum(["up", "down"]).default("up") }).strict(),
    headers: s.object({ "x-key": s.string().min(2), "x-mode": s.string().default("live") }),
  };
  const routes: FastifyPluginAsyncProviso = async (app) => {
    app.post("/:shop", { schema }, ({ body, params, query, headers }) => {
      const place: string = body.delivery === "pickup" ? body.store : body.address;
      // @ts-expect-error Only the tag says that there is an address.
      body.address satisfies string;
      const rest: [number, "north" | "south", "up" | "down", string] = [
        body.quantity,
        params.shop,
        query.sort,
        headers["x-mode"],
      ];
      return [place, ...rest];
    });
  };
  const app = server().register(routes);
  const send = async (url: string, key = "ab") =>
    (await app.inject({ ...post(good, url), headers: { "X-Key": key } })).json();
  assert.deepEqual(await send("/north"), ["1 Main St", 1, "north", "up", "live"]);
  assert.match((await send("/east")).message, /^params\/shop /);
  assert.match((await send("/north?srot=up")).message, /^querystring\/srot .*"sort"/);
  assert.match((await send("/north", "a")).message, /^headers\/x-key /);
});

test("`~standard` alone is enough", async () => {
  const body = { "~standard": Order["~standard"] };
  const app = server().post("/", { schema: { body } }, (request) => request.body.quantity + 1);
  assert.equal((await app.inject(post(good))).json(), 2);
});

test("an error handler gets the issues, and tells them from other errors", async () => {
  const app = server().setErrorHandler((error, _request, reply) => {
    if (!hasValidationIssues(error)) return reply.code(500).send("other");
    const issues: s.Issue[] = error.validation;
    return [
      error.validationContext,
      issues.map(({ code, path, message }) => [code, path, message]),
    ];
  });
  app.post("/", { schema: { body: Order } }, () => Order.parse({}));
  assert.deepEqual((await app.inject(post(noAddress))).json(), [
    "body",
    [["switchOn", ["address"], MESSAGE]],
  ]);
  assert.equal((await app.inject(post(good))).body, "other");
});

test("validateInput is false for a bad value", async () => {
  const app = server().get("/", (request) =>
    [good, noAddress].map((value) => Boolean(request.validateInput(value, Order))),
  );
  assert.deepEqual((await app.inject("/")).json(), [true, false]);
});

test("a missing body passes only where the schema allows it", async () => {
  const Page = s.object({ size: s.integer().default(10) });
  const send = (body: unknown) => echo({ body }).inject(post());
  assert.equal((await send(Page)).statusCode, 400);
  assert.deepEqual((await send(Page.optional())).json(), {});
  assert.deepEqual((await send(Page.nullable())).json(), { body: null });
  assert.deepEqual((await send(Page.default({}))).json(), { body: { size: 10 } });
});

test("a body has a schema for each media type", async () => {
  const app = echo({ body: { content: { "application/json": { schema: Order } } } });
  assert.equal((await app.inject(post(good))).json().body.quantity, 1);
  assert.equal((await app.inject(post(noAddress))).statusCode, 400);
});

test("a header name with capitals stops the server from starting", async () => {
  const Keyed = s.object({ "X-Key": s.string().optional() });
  const required = s.fromJsonSchema({ required: ["X-Key"] });
  for (const headers of [Keyed, s.anyOf([s.object({}), Keyed.named("Keyed")]), required])
    await assert.rejects(start({ headers }), /write "X-Key" as "x-key"/);
  await start({ headers: s.object({ key: s.string().refine((key) => key !== "") }) });
});

test("plain JSON Schema is refused, unless wrapped or in another plugin", async () => {
  const plain = { type: "object", required: ["a"] };
  await assert.rejects(start({ body: Order, querystring: plain }), /querystring schema is not a/);
  await assert.rejects(start({ body: false }), /body schema is not a/);
  await assert.rejects(start({ response: { 200: plain } }), /200 response schema is not a/);
  assert.equal((await echo({ body: s.fromJsonSchema(plain) }).inject(post({}))).statusCode, 400);

  const app = Fastify().setErrorHandler((error) => ({ ours: hasValidationIssues(error) }));
  app.post("/ajv", { schema: { body: plain } }, () => "");
  app.register(async (inner) => {
    inner.setValidatorCompiler(validatorCompiler);
    inner.post("/", { schema: { body: Order } }, () => "");
  });
  assert.deepEqual((await app.inject(post({}, "/ajv"))).json(), { ours: false });
  assert.deepEqual((await app.inject(post({}))).json(), { ours: true });
});

test("without the compilers, the server does not start", async () => {
  const app = Fastify().post("/", { schema: { body: Order } }, () => "");
  await assert.rejects(async () => app.ready(), { code: "FST_ERR_SCH_VALIDATION_BUILD" });
  const other = Fastify().get("/", { schema: { response: { 200: Order } } }, () => good);
  await assert.rejects(async () => other.ready(), { code: "FST_ERR_SCH_SERIALIZATION_BUILD" });
});

test("a reply is parsed, and a bad one is a 500 that shows no data", async () => {
  const User = s.object({ id: s.integer(), role: s.string().default("guest") }).strip();
  const schema = { response: { 201: User } };
  const row = { id: 1, hash: "private" };
  let cause: unknown;
  const app = server().addHook("onError", async (_request, _reply, error) => {
    cause = error.cause;
  });
  app.get("/good", { schema }, (_request, reply) => void reply.code(201).send(row));
  app.get("/bad", { schema }, (_request, reply) => {
    // @ts-expect-error The reply is typed.
    reply.code(201).send({ id: "private" });
  });

  assert.deepEqual((await app.inject("/good")).json(), { id: 1, role: "guest" });
  const bad = await app.inject("/bad");
  assert.deepEqual([bad.statusCode, bad.json().code], [500, "PROVISO_INVALID_RESPONSE"]);
  assert.doesNotMatch(bad.body, /private/);
  assert.ok(cause instanceof s.ValidationError);
  assert.deepEqual(cause.issues[0].path, ["id"]);
});

test("Fastify's own error reply passes through a response schema", async () => {
  const Failure = s.object({ code: s.string(), message: s.string() }).strip();
  const reply = await echo({ body: Order, response: { 400: Failure } }).inject(post(noAddress));
  assert.equal(reply.statusCode, 400);
  assert.deepEqual(reply.json(), {
    code: "FST_ERR_VALIDATION",
    message: `body/address ${MESSAGE}`,
  });
});

test("text is read where the route asks for it, and transforms reach the handler", async () => {
  const day = s
    .string()
    .format("date")
    .transform((text) => new Date(text));
  const querystring = s.fromText(s.object({ page: s.integer().default(1), since: day }));
  const headers = s.fromText(s.object({ "x-retries": s.integer().default(0) }));
  const app = server().get("/", { schema: { querystring, headers } }, (request) => {
    const { page, since } = request.query;
    return [page + 1, since.getUTCFullYear(), request.headers["x-retries"] + 1];
  });
  const reply = await app.inject({
    url: "/?page=2&since=2030-01-01",
    headers: { "x-retries": "3" },
  });
  assert.deepEqual(reply.json(), [3, 2030, 4]);
  const refused = await app.inject("/?page=1,5&since=2030-01-01");
  assert.equal(refused.statusCode, 400);
  assert.match(refused.json().message, /without a comma/);
});
