import { generateIfPossible } from "../generate/in-process.js";
import { useGenerator } from "./validator.js";

/** Allows or forbids generating code for verdicts. */
export function allowGeneration(isAllowed: boolean): void {
  useGenerator(isAllowed ? generateIfPossible : undefined);
}
