// Small pieces of sentences and names.
export { uniqueNames } from "./names.js";
export * from "./words.js";
