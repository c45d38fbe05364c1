import { generateIfPossible } from "./generate/in-process.js";
import type { Generator } from "./validator.js";

export const defaultGenerator: Generator | undefined = generateIfPossible;
