import type { CodeGenerator } from "../core/contract.js";

/** Where a content security policy is likely, even trying `Function` would be reported. */
export const defaultGenerator: CodeGenerator | undefined = undefined;
