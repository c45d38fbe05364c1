import type { CodeGenerator } from "../core/contract.js";
import { generateIfPossible } from "./in-process.js";

export const defaultGenerator: CodeGenerator | undefined = generateIfPossible;
