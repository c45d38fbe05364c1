// What the package's own tools may ask of a schema.
import type { Validator } from "../engine/core/contract.js";
import { compileNode } from "./compile.js";
import { verify } from "./mistakes.js";
import type { HasNode, SchemaNode } from "../tree/node.js";

export { isSchema } from "../tree/node.js";

export const nodeOf = (schema: HasNode): SchemaNode => schema["~node"];

const validators = new WeakMap<HasNode, Validator>();

export function validatorOf(schema: HasNode): Validator {
  let validator = validators.get(schema);
  if (!validator) {
    verify(nodeOf(schema));
    validators.set(schema, (validator = compileNode(nodeOf(schema)).validator));
  }
  return validator;
}
