export { fromZod } from "./from-zod.js";
export { toZod } from "./to-zod.js";
export type { FromZod, ToZod } from "./types.js";
