import { generateIfPossible } from "./in-process.js";
import type { Generator } from "../evaluate/validator.js";

export const defaultGenerator: Generator | undefined = generateIfPossible;
