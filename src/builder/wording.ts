// What one use of a schema says in its issues.
import { describeKeyword } from "../engine/index.js";
import { ruleKinds } from "../rules/index.js";
import { expect, readEntries, readText, type SchemaNode } from "../tree/index.js";

/** A code is a keyword that judges a value, or the name of a method. */
const isCode = (code: string): boolean =>
  !!describeKeyword(code).evaluate ||
  Object.hasOwn(ruleKinds, code) ||
  ["type", "refine", "compare"].includes(code);

export function withMessages(node: SchemaNode, texts: unknown): SchemaNode {
  const messages = { ...node.messages };
  for (const [code, text] of readEntries("messages", texts)) {
    expect(isCode(code), "messages", "the code of an issue", code);
    if (text !== undefined) messages[code] = readText("messages", text);
  }
  return { ...node, messages };
}
