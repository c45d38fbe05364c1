// What the package's own tools may ask of a schema.
import { remembered, type Validator } from "../engine/index.js";
import { nodeOf, type HasNode } from "../tree/index.js";
import { compileNode } from "./compile.js";
import { verify } from "./mistakes.js";

/** Checked and loaded, once for each schema. */
export const compiledOf = /* @__PURE__ */ remembered((schema: HasNode) => {
  verify(nodeOf(schema));
  return compileNode(nodeOf(schema));
});

export const validatorOf = (schema: HasNode): Validator => compiledOf(schema).validator;
