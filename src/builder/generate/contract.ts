import type { SchemaNode } from "../../tree/index.js";

/** Stands for "no result", as a transform may return anything else. */
export const FAILED = (): void => {};

/** Gives what `parse` returns, or `FAILED` for a value that is invalid or very deep. */
export type Parser = (value: unknown) => unknown;

/** Gives none for a schema that is better left to the interpreter. */
export type ParserGenerator = (node: SchemaNode) => Parser | undefined;
