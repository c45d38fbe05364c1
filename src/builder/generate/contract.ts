import type { SchemaNode } from "../../tree/index.js";

/** Stands for "no result", as a transform may return anything else. */
export const FAILED = (): void => {};

/** Stands for no verdict either: the value is too deep for whatever was asked. */
export const TOO_DEEP = (): void => {};

/** Gives what `parse` returns, `FAILED` for a value that is invalid, or `TOO_DEEP`. */
export type Parser = (value: unknown) => unknown;

/** Gives none for a schema that is better left to the interpreter. */
export type ParserGenerator = (node: SchemaNode) => Parser | undefined;
