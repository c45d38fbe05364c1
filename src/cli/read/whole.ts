import { CliError } from "../io/errors.js";
import type { Reading } from "./document.js";
import { findDamage } from "./encodings.js";
import { type Format, formats } from "./formats.js";
import { readJson } from "./json.js";
import { describeSize, maxEntries, maxSize } from "./limits.js";
import type { Source } from "./source.js";
import type { TextReader } from "./text.js";

export type Parser = (source: Source) => Reading[];

function tooLarge(limit: string, format: Format | undefined): CliError {
  const kind = format ? `a ${format.toUpperCase()} file` : "a file";
  return new CliError(`larger than the limit of ${limit} for ${kind}; only JSON Lines is streamed`);
}

export function checkSize(size: number, format: Format | undefined): void {
  const limit = maxSize[format ?? "json"];
  if (size > limit && format !== "jsonl") throw tooLarge(describeSize(limit), format);
}

export function checkText(source: Source, decoder: TextReader): Source {
  if (decoder.damaged) throw source.error(decoder.damageMessage, findDamage(source.text));
  // The YAML parser would take zero bytes, as a crash leaves them, for part of a string.
  const zeroAt = source.text.indexOf("\0");
  if (zeroAt >= 0) throw source.error("a zero byte: the file is damaged, or is not text", zeroAt);
  return source;
}

function checkEntries(source: Source, format: keyof typeof maxEntries): Source {
  const separator = /[\n,]/g;
  for (let entries = 1; separator.test(source.text); entries++) {
    if (entries <= maxEntries[format]) continue;
    const limit = `${maxEntries[format].toLocaleString("en-US")} lines and commas`;
    throw tooLarge(limit, format);
  }
  return source;
}

/** An empty file is valid YAML and TOML, but is more often what a failed export has left. */
function notingEmptiness(readings: Reading[], meaning: string): Reading[] {
  const [only] = readings;
  if (!only || only instanceof CliError || /\S/.test(only.source.text)) return readings;
  return [
    { ...only, caveats: [{ message: `the file is empty, and is read as ${meaning}`, offset: 0 }] },
  ];
}

/** The YAML and TOML libraries are slow to load, so they are loaded when a file needs them. */
export async function loadParser(format: Format | undefined): Promise<Parser> {
  if (format === "yaml") {
    const { readYaml } = await import("./yaml.js");
    return (source) => notingEmptiness(readYaml(checkEntries(source, format)), "null");
  }
  if (format === "toml") {
    const { readToml } = await import("./toml.js");
    return (source) =>
      notingEmptiness([readToml(checkEntries(source, format))], "a table without keys");
  }
  return (source) => {
    if (source.text.trim() === "") throw new CliError("the file is empty");
    if (format) return [readJson(source, format)];
    throw new CliError(`cannot tell the format; name it with --format (${formats.join(", ")})`);
  };
}
