// Reads OpenAPI descriptions, and gives exports what only OpenAPI has.
export { isDescription, loadParts, openDescription } from "./description.js";
export type { Finder, OpenApiOptions, Opened, Part } from "./description.js";
export { directedComponents, directedSchema } from "./directed-export.js";
export { applyDirection, readDirection, type Direction } from "./direction.js";
export { addDiscriminators, followMappings, keepingDiscriminators } from "./discriminators.js";
export { fromOpenApi } from "./from-openapi.js";
export { dropIdleNullable } from "./idle-nullable.js";
export { payloadsIn, type Payload } from "./payloads.js";
