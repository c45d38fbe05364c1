import { basename, extname } from "node:path";

export const formats = ["json", "jsonc", "jsonl", "yaml", "toml"] as const;
export type Format = (typeof formats)[number];

const formatOfExtension = new Map<string, Format>([
  [".json", "json"],
  [".jsonc", "jsonc"],
  [".jsonl", "jsonl"],
  [".ndjson", "jsonl"],
  [".yaml", "yaml"],
  [".yml", "yaml"],
  [".toml", "toml"],
]);

/** Files that their own tools read with trailing commas. */
const jsoncNames = /^([jt]sconfig(\..+)?|\.?devcontainer)\.json$/i;

export const formatOfName = (file: string): Format | undefined =>
  jsoncNames.test(basename(file)) ? "jsonc" : formatOfExtension.get(extname(file).toLowerCase());

const tomlKey = String.raw`(?:[\w-]+|"[^"]*"|'[^']*')(?:\s*\.\s*(?:[\w-]+|"[^"]*"|'[^']*'))*`;
const tomlLine = new RegExp(String.raw`^(?:\[\[?\s*${tomlKey}\s*\]\]?\s*(?:#.*)?$|${tomlKey}\s*=)`);
const yamlLine = /^(?:---|%YAML|%TAG|[-?](?:\s|$)|[&!])|:(?:\s|$)/;

function isJson(line: string): boolean {
  try {
    JSON.parse(line);
    return true;
  } catch {
    return false;
  }
}

/** The first two lines that are neither blank nor a `#` comment. They decide the format. */
export function leadingLines(text: string): string[] {
  const lines: string[] = [];
  for (const [line] of text.matchAll(/[^\s][^\n]*/g)) {
    if (!line.startsWith("#") && lines.push(line.trimEnd()) === 2) break;
  }
  return lines;
}

/**
 * The format that a text's leading lines show. Nearly any text is YAML, broken JSON included,
 * so YAML is never a fallback: it needs a mark of its own.
 */
export function formatOfLines([first, second]: readonly string[]): Format | undefined {
  if (first === undefined) return undefined;
  const head = first.slice(0, 1000);
  if (isJson(first)) {
    if (second === undefined || second.startsWith("/")) return "json";
    if (second.startsWith("---")) return "yaml";
    // `["a"]` is also the header of a TOML table.
    return !isJson(second) && tomlLine.test(second.slice(0, 1000)) ? "toml" : "jsonl";
  }
  if (tomlLine.test(head)) return "toml";
  if (/^(?:[{[]|\/[/*])/.test(head)) return "json";
  return yamlLine.test(head) ? "yaml" : undefined;
}
