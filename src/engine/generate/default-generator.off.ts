import type { Generator } from "../evaluate/validator.js";

/** Where a content security policy is likely, even trying `Function` would be reported. */
export const defaultGenerator: Generator | undefined = undefined;
