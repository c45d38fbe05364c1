// Doc comments, from a schema's annotations.
import type { Subschema } from "../../engine/index.js";

const MAX_DEFAULT_LENGTH = 200;

export function commentOf({ schema }: Subschema): string | undefined {
  if (typeof schema !== "object") return undefined;
  const text = [schema.description, schema.title].find((each) => typeof each === "string" && each);
  const fallback = schema.default === undefined ? "" : JSON.stringify(schema.default);
  const lines = [
    ...(typeof text === "string" ? text.trim().split(/\r\n?|\n/) : []),
    ...(fallback && fallback.length <= MAX_DEFAULT_LENGTH ? [`@default ${fallback}`] : []),
    ...(schema.deprecated === true ? ["@deprecated"] : []),
  ];
  // Nothing in the text may end the comment.
  return lines.join("\n").replaceAll("*/", "*\\/").replaceAll("\t", "  ") || undefined;
}

export const writeComment = (comment: string | undefined): string =>
  comment ? `/**\n${comment.replace(/^/gm, " * ").replace(/ +$/gm, "")}\n */\n` : "";
