// Each SDK talks to a mock on 127.0.0.1, which answers with what the prompt holds.
import assert from "node:assert/strict";
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { json } from "node:stream/consumers";
import { after, test } from "node:test";
import { createOpenAI } from "@ai-sdk/openai";
import Anthropic from "@anthropic-ai/sdk";
import { betaStandardSchemaTool } from "@anthropic-ai/sdk/helpers/beta/standard-schema";
import { Client, InMemoryTransport } from "@modelcontextprotocol/client";
import OpenAI from "openai";
import { standardFunction } from "openai/helpers/standard-schema";
import {
  askAnthropic,
  askOpenAi,
  askThroughAiSdk,
  ForAnthropic,
  ForOpenAi,
  server,
} from "../models.js";
import { confirm } from "../order.js";

interface Sent {
  messages: [{ content: string }];
  response_format: { json_schema: { schema: object; strict: boolean } };
  output_config: { format: { schema: object } };
}

let sent: Sent;
const mock = createServer(async (request, response) => {
  sent = (await json(request)) as Sent;
  const text = sent.messages[0].content;
  const reply = request.url!.includes("/messages")
    ? { type: "message", role: "assistant", content: [{ type: "text", text }] }
    : {
        choices: [
          { index: 0, finish_reason: "stop", message: { role: "assistant", content: text } },
        ],
      };
  response.setHeader("content-type", "application/json").end(JSON.stringify(reply));
});
await once(mock.listen(0, "127.0.0.1"), "listening");
after(() => mock.close().closeAllConnections());
const local = {
  baseURL: `http://127.0.0.1:${(mock.address() as AddressInfo).port}`,
  apiKey: "none",
};

const order = { phone: "555-0100", delivery: "pickup", store: "Soho" };
const tagged = { variant: "PickupWithPhone", ...order, email: null, quantity: null };
const answer = (value: object): string => JSON.stringify({ value });
const TOO_SHORT = /value.*phone.*must have at least 6 characters/s;

test("OpenAI", async () => {
  const client = new OpenAI(local);
  assert.equal(await askOpenAi(client, "mock", answer(tagged)), "1 to Soho");
  assert.deepEqual(sent.response_format.json_schema.schema, ForOpenAi.jsonSchema);
  await assert.rejects(askOpenAi(client, "mock", answer({ ...tagged, phone: "1" })), TOO_SHORT);

  const tool = standardFunction({ name: "order", parameters: ForOpenAi, function: confirm });
  assert.deepEqual(tool.function.parameters, ForOpenAi.jsonSchema);
  assert.equal(confirm(tool.$parseRaw(answer(tagged))), "1 to Soho");
});

test("Anthropic", async () => {
  const client = new Anthropic({ ...local, authToken: null });
  assert.equal(await askAnthropic(client, "mock", answer(order)), "1 to Soho");
  assert.match(JSON.stringify(sent.output_config.format.schema), /"anyOf".*"enum":\["pickup"\]/);
  await assert.rejects(askAnthropic(client, "mock", answer({ ...order, phone: "1" })), TOO_SHORT);

  const tool = betaStandardSchemaTool({
    name: "order",
    description: "",
    inputSchema: ForAnthropic,
    run: confirm,
  });
  assert.equal(await tool.run(tool.parse({ value: order })), "1 to Soho");
});

test("AI SDK", async () => {
  const model = createOpenAI(local).chat("mock");
  assert.equal(await askThroughAiSdk(model, answer(tagged)), "1 to Soho");
  assert.deepEqual(sent.response_format.json_schema.schema, ForOpenAi.jsonSchema);
  await assert.rejects(
    askThroughAiSdk(model, answer({ ...tagged, phone: "1" })),
    ({ cause }: Error) => TOO_SHORT.test(`${cause}`),
  );
});

test("MCP", async (context) => {
  const client = new Client({ name: "test", version: "1.0.0" });
  const [near, far] = InMemoryTransport.createLinkedPair();
  await Promise.all([server.connect(far), client.connect(near)]);
  context.after(() => client.close());

  assert.deepEqual((await client.listTools()).tools[0]?.inputSchema, ForAnthropic.jsonSchema);
  const call = (value: object) => client.callTool({ name: "order", arguments: { value } });
  assert.deepEqual((await call(order)).content, [{ type: "text", text: "1 to Soho" }]);
  const refused = await call({ ...order, phone: "1" });
  assert.equal(refused.isError, true);
  assert.match(JSON.stringify(refused.content), TOO_SHORT);
});
