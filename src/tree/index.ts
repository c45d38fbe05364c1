// The frozen data of a builder schema, and the reading of the arguments that it is made from.
export * from "./arguments.js";
export * from "./inspect.js";
export * from "./node.js";
export { hasTag, tagProblem, tagTableOf, type TagTable } from "./tags.js";
