// Small pieces of sentences and names.
export { uniqueNames } from "./names.js";
export { suggest } from "./suggest.js";
export * from "./words.js";
