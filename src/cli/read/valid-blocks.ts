import { closeSync, openSync, readSync } from "node:fs";
import type { ValidBlock } from "./backward-checker.js";
import { findDamage } from "./encodings.js";
import { parsePlainJson } from "./plain-json.js";
import { TextReader } from "./text.js";

const blockSize = 120_000;
const lineFeed = 0x0a;

type Check = (value: unknown) => boolean;

/** Anything out of the ordinary is left to the main reader, which knows what to say about it. */
function countIfValid(
  text: string,
  decoder: TextReader,
  is: Check,
): Pick<ValidBlock, "lines" | "records"> | undefined {
  if (decoder.damaged && findDamage(text) >= 0) return undefined;
  const lines = text.split("\n").slice(0, -1);
  const records = lines.filter((line) => line !== "");
  const isClean = records.every((line) => {
    const value = parsePlainJson(line);
    return value !== undefined && is(value);
  });
  return isClean ? { lines: lines.length, records: records.length } : undefined;
}

/** Reads JSON Lines in blocks from the end, and gives those whose every record passes `is`. */
export function* validBlocks(file: string, size: number, is: Check): Generator<ValidBlock> {
  const decoder = new TextReader();
  // Blank lines settle the encoding as UTF-8, and keep a block from passing for the file's start.
  decoder.push(Buffer.from("\n\n\n\n"));

  const descriptor = openSync(file, "r");
  try {
    const buffer = Buffer.allocUnsafe(blockSize);
    for (let until = size; until >= blockSize;) {
      const offset = until - blockSize;
      const block = buffer.subarray(0, readSync(descriptor, buffer, 0, blockSize, offset));
      const [from, to] = [block.indexOf(lineFeed) + 1, block.lastIndexOf(lineFeed) + 1];
      // A line that is longer than a block is left to the main reader.
      until = from < to ? offset + from : offset;
      if (from === to) continue;
      const counts = countIfValid(decoder.push(block.subarray(from, to)), decoder, is);
      if (counts) yield { start: offset + from, end: offset + to, ...counts };
    }
  } finally {
    closeSync(descriptor);
  }
}
