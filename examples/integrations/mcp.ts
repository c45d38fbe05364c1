import { McpServer } from "@modelcontextprotocol/sdk/server/mcp.js";
import { toZod } from "proviso/zod";
import { confirm, Order } from "./order.js";

export const server = new McpServer({ name: "shop", version: "1.0.0" });

// The model is shown the rules in the tool's JSON Schema, and is told which one it broke.
server.registerTool(
  "order",
  { description: "Place an order", inputSchema: toZod(Order) },
  (order) => ({
    content: [{ type: "text", text: confirm(order) }],
  }),
);
