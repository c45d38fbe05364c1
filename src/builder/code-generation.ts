import { allowGeneration } from "../engine/index.js";
import { generateParser } from "./generate/in-process.js";
import { useParserGenerator } from "./runner.js";

/**
 * Allows or forbids turning much-used schemas into JavaScript with `new Function`, which is faster
 * and changes no verdict or result. It is allowed by default, except in bundles for browsers and
 * workers. Schemas that already have their code keep it.
 *
 * @example
 * ```ts
 * s.setCodeGeneration(true); // in a page whose content security policy has 'unsafe-eval'
 * ```
 */
export function setCodeGeneration(enabled: boolean): void {
  allowGeneration(enabled);
  useParserGenerator(enabled ? generateParser : undefined);
}
