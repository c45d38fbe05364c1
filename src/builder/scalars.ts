import {
  builtInFormat,
  compilePattern,
  distinct,
  isScalar,
  type FormatTest,
} from "../engine/index.js";
import { quote } from "../text/index.js";
import {
  copyJson,
  expect,
  readFunction,
  readList,
  readNumber,
  readText,
  refuse,
} from "../tree/index.js";
import type { ScalarDefinition, SchemaNode } from "../tree/index.js";
import { constrain, define, derive } from "./derive.js";

export function enumOf(call: string, values: unknown): SchemaNode {
  const given = distinct(readList(call, values, "values").map((value) => copyJson(call, value)));
  if (given.length === 0) refuse(call, "the list is empty; use s.never()");
  return define({ kind: "enum", values: given.sort((a, b) => +isScalar(b) - +isScalar(a)) });
}

/** A TypeScript enum also maps each of its numbers back to the member's name. */
export const membersOfEnum = (members: Record<string, unknown>): unknown[] =>
  Object.keys(members)
    .filter((name) => {
      const number = members[members[name] as string];
      return (
        typeof members[name] !== "string" || typeof number !== "number" || `${number}` !== name
      );
    })
    .map((name) => members[name]);

export function readPattern(call: string, pattern: unknown): string {
  if (!(pattern instanceof RegExp)) {
    compilePattern(readText(call, pattern));
    return pattern as string;
  }
  // `g` and `d` do not change whether a text matches, and patterns run with `u` anyway.
  const flags = pattern.flags.replace(/[dgu]/g, "");
  if (flags) refuse(call, `JSON Schema cannot carry the flag "${flags}" of ${pattern}`);
  return pattern.source;
}

export function withFormat(
  node: SchemaNode<ScalarDefinition>,
  format: unknown,
  custom: unknown,
  message?: string,
): SchemaNode {
  // No validator knows "url", which is what people call the standard's "uri".
  const name = format === "url" && custom === undefined ? "uri" : readText("format", format);
  const check = custom === undefined ? builtInFormat(name) : readFunction("format", custom);
  if (!check) refuse("format", `${quote(name)} is not a known format; pass its test as well`);
  // Not wrapped, so that two schemas with one test can be seen to agree. Its result is only ever tested.
  const test = check as FormatTest;
  return derive(node, { formats: [...(node.definition.formats ?? []), { name, test, message }] });
}

export function withMultiple(node: SchemaNode, factor: unknown, message?: string): SchemaNode {
  expect(readNumber("multipleOf", factor) > 0, "multipleOf", "a number above 0", factor);
  return constrain(node, { multipleOf: factor, message });
}
