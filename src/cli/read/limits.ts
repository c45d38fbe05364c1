const mebibyte = 2 ** 20;

/**
 * The most that is read as one document, or as one line of JSON Lines. The YAML and TOML parsers
 * take far more memory for each byte than `JSON.parse` does.
 */
export const maxSize = {
  json: 128 * mebibyte,
  jsonc: 128 * mebibyte,
  jsonl: 128 * mebibyte,
  yaml: 16 * mebibyte,
  toml: 8 * mebibyte,
} as const;

/** Lines and commas together. Those parsers take 2 to 4 kB for each, which must fit a 2 GB heap. */
export const maxEntries = { yaml: 750_000, toml: 300_000 } as const;

export const describeSize = (bytes: number): string => `${bytes / mebibyte} MiB`;

/** Above the depth to which validation descends, and below that at which parsers overflow. */
export const maxDepth = 600;
export const tooDeep = `nested more than ${maxDepth} levels deep`;

/** How many values the aliases of a YAML file may stand for, all together. */
export const maxAliasedValues = 5_000_000;
