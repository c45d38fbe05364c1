import { generateIfPossible } from "../generate/in-process.js";
import { useGenerator } from "./validator.js";

/**
 * Allows or forbids turning much-used schemas into JavaScript with `new Function`, which is faster
 * and changes no verdict. It is allowed by default, except in bundles for browsers and workers.
 * Schemas that already have their code keep it.
 *
 * @example
 * ```ts
 * s.setCodeGeneration(true); // in a page whose content security policy has 'unsafe-eval'
 * ```
 */
export function setCodeGeneration(enabled: boolean): void {
  useGenerator(enabled ? generateIfPossible : undefined);
}
