import type { ParserGenerator } from "./contract.js";
import { generateParser } from "./in-process.js";

export const defaultParserGenerator: ParserGenerator | undefined = generateParser;
