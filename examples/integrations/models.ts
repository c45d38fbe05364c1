import type Anthropic from "@anthropic-ai/sdk";
import { betaStandardSchemaOutputFormat } from "@anthropic-ai/sdk/helpers/beta/standard-schema";
import { McpServer } from "@modelcontextprotocol/server";
import { generateText, Output, type LanguageModel } from "ai";
import type OpenAI from "openai";
import { standardResponseFormat } from "openai/helpers/standard-schema";
import * as s from "proviso";
import { confirm, Order } from "./order.js";

export const ForOpenAi = s.forModel(Order, { provider: "openai" });
export const ForAnthropic = s.forModel(Order, { provider: "anthropic" });

export async function askOpenAi(client: OpenAI, model: string, content: string) {
  const { choices } = await client.chat.completions.parse({
    model,
    messages: [{ role: "user", content }],
    response_format: standardResponseFormat(ForOpenAi, "order"),
  });
  const order = choices[0]?.message.parsed;
  return order && confirm(order);
}

export async function askAnthropic(client: Anthropic, model: string, content: string) {
  const { parsed_output: order } = await client.beta.messages.parse({
    model,
    max_tokens: 1024,
    messages: [{ role: "user", content }],
    output_config: { format: betaStandardSchemaOutputFormat(ForAnthropic) },
  });
  return order && confirm(order);
}

export async function askThroughAiSdk(model: LanguageModel, prompt: string) {
  const { output } = await generateText({
    model,
    prompt,
    output: Output.object({ schema: ForOpenAi }),
  });
  return confirm(output);
}

// Version 2 of the MCP SDK takes Standard Schema.
export const server = new McpServer({ name: "shop", version: "1.0.0" });
server.registerTool("order", { inputSchema: ForAnthropic }, (order) => ({
  content: [{ type: "text", text: confirm(order) }],
}));
