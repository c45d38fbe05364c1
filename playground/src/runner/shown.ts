import inspect from "object-inspect";

const MAX_LENGTH = 5000;

export const shortened = (text: string): string =>
  text.length > MAX_LENGTH ? `${text.slice(0, MAX_LENGTH)}…` : text;

/** Any value on one line: transforms give dates, maps and the like, which JSON would misreport. */
export const shown = (value: unknown): string =>
  shortened(
    value instanceof Error ? String(value) : inspect(value, { depth: 12, quoteStyle: "double" }),
  );
