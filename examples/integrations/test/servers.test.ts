import assert from "node:assert/strict";
import { test } from "node:test";
import { Client } from "@modelcontextprotocol/sdk/client/index.js";
import { InMemoryTransport } from "@modelcontextprotocol/sdk/inMemory.js";
import * as s from "proviso";
import { app as hono } from "../hono.js";
import { server } from "../mcp.js";
import { Order } from "../order.js";
import { router } from "../trpc.js";

const good = { phone: "555 0100", delivery: "courier", address: "1 Main St" } as const;
const noAddress = { phone: "555 0100", delivery: "courier" } as const;
const bad = [
  noAddress,
  { ...good, store: "North" },
  { ...good, phone: undefined },
  { ...good, quantity: "2" },
  { ...good, coupon: "FREE" },
];
const CONFIRMATION = "1 to 1 Main St";
const MESSAGE = '"address" is required when "delivery" is "courier"';

test("Hono", async () => {
  const post = (body: unknown) =>
    hono.request("/orders", {
      method: "POST",
      headers: { "Content-Type": "application/json" },
      body: JSON.stringify(body),
    });
  assert.equal(await (await post(good)).text(), CONFIRMATION);
  for (const body of bad) assert.equal((await post(body)).status, 400);
  const [issue] = (await (await post(noAddress)).json()).error;
  assert.deepEqual([issue.path, issue.message], [["address"], MESSAGE]);
});

const messagesOf = async (response: Response): Promise<string[]> =>
  (await response.json()).error.map(({ message }: s.Issue) => message);

test("Hono with a query", async () => {
  const found = await hono.request("/orders?page=&status=open,sent&total[min]=5&total[max]=9.5");
  assert.deepEqual(await found.json(), {
    page: 1,
    status: ["open", "sent"],
    total: { min: 5, max: 9.5 },
  });
  assert.deepEqual(
    await messagesOf(await hono.request("/orders?page=1&page=2&total.min=1,5&total.max=2")),
    [
      '"page" must be an integer, but is given more than once',
      '"min" must be a number, but is "1,5"; write it without a comma',
    ],
  );
});

test("Hono with a multipart form", async () => {
  const post = (fields: Record<string, string | File>) => {
    const body = new FormData();
    for (const [name, value] of Object.entries(fields)) body.append(name, value);
    return hono.request("/returns", { method: "POST", body });
  };
  const item = { "items[0].sku": "A1", "items[0].quantity": "2" };
  const photo = new File(["..."], "dent.jpg");
  assert.deepEqual(await (await post(item)).json(), { count: 2, photo: null });
  assert.deepEqual(await (await post({ ...item, damaged: "on", photo })).json(), {
    count: 2,
    photo: "dent.jpg",
  });
  assert.deepEqual(
    await messagesOf(await post({ ...item, damaged: "on", photo: new File([], "") })),
    ['"photo" is required when "damaged" is true'],
  );
});

test("tRPC", async () => {
  const caller = router.createCaller({});
  assert.equal(await caller.order(good), CONFIRMATION);
  for (const input of bad)
    await assert.rejects(caller.order(input as never), { code: "BAD_REQUEST" });
  // @ts-expect-error The client's compiler knows the rule too.
  await assert.rejects(caller.order(noAddress), (error: Error) => error.message.includes(MESSAGE));
});

test("MCP", async (context) => {
  const client = new Client({ name: "test", version: "1.0.0" });
  const [near, far] = InMemoryTransport.createLinkedPair();
  await Promise.all([server.connect(far), client.connect(near)]);
  context.after(() => client.close());

  const { tools } = await client.listTools();
  const listed = s.fromJsonSchema(tools[0].inputSchema);
  assert.deepEqual(tools[0].inputSchema, s.toJsonSchema(Order, { target: "draft-07" }));
  assert.ok(listed.is(good) && !bad.some(listed.is));

  const call = (input: Record<string, unknown>) =>
    client.callTool({ name: "order", arguments: input });
  assert.deepEqual((await call(good)).content, [{ type: "text", text: CONFIRMATION }]);
  for (const input of bad) assert.equal((await call(input)).isError, true);
  const [{ text }] = (await call(noAddress)).content as { text: string }[];
  assert.ok(text.replaceAll("\\", "").includes(MESSAGE), text);
});
