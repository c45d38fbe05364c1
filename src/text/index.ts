// Small pieces of sentences and names.
export { suggest } from "../engine/index.js";
export { uniqueNames } from "./names.js";
export * from "./words.js";
