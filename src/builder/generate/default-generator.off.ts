import type { ParserGenerator } from "./contract.js";

/** Where the engine generates no code, nor does this. */
export const defaultParserGenerator: ParserGenerator | undefined = undefined;
