import { inspect } from "loupe";

export const MAX_LENGTH = 2000;

/** Any value on one line: transforms give dates, maps and the like, which JSON would misreport. */
export const shown = (value: unknown): string =>
  value instanceof Error ? String(value) : inspect(value, { truncate: MAX_LENGTH });
