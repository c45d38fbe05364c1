import type { Generator } from "./validator.js";

export const defaultGenerator: Generator | undefined = undefined;
