// The fluent schemas, their mistakes, and running them.
export { tupleOf } from "./arrays.js";
export { accepts, emitSchemas, type Compiled } from "./compile.js";
export * from "./derive.js";
export { exportSchema } from "./export.js";
export { parsedDefault } from "./fill.js";
export { compiledOf, validatorOf } from "./internals.js";
export { lazyOf } from "./lazy.js";
export { verify } from "./mistakes.js";
export { refined } from "./refinements.js";
export { createRunner } from "./runner.js";
export { enumOf, readPattern, withFormat, withMultiple } from "./scalars.js";
export { schemaFromValidator } from "./schemas/document.js";
export { LogicSchema } from "./schemas/logic.js";
export { ObjectSchema } from "./schemas/object.js";
export { Schema, withTypes } from "./schemas/schema.js";
export { standardProperties } from "./standard.js";
export { unionOf } from "./unions.js";
export { withMessages } from "./wording.js";
