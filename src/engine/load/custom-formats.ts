import type { DocumentOptions, FormatTest } from "../core/contract.js";
import { SchemaError } from "../core/schema-error.js";

function toTest(name: string, format: unknown): FormatTest {
  if (typeof format === "function") return format as FormatTest;
  if (!(format instanceof RegExp)) {
    throw new SchemaError(`The format ${JSON.stringify(name)} must be a function or a RegExp`);
  }
  // With `g` or `y`, each test would start where the last one ended.
  const source = format.sticky ? `^(?:${format.source})` : format.source;
  const expression = new RegExp(source, format.flags.replace(/[gy]/g, ""));
  return Object.assign((text: string) => expression.test(text), { expression });
}

export const customFormats = (
  formats: NonNullable<DocumentOptions["formats"]>,
): Map<string, FormatTest> =>
  new Map(Object.entries(formats).map(([name, format]) => [name, toTest(name, format)]));
