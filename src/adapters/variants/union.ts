import { isObject, type JsonSchema, type SchemaObject } from "../../engine/index.js";
import { Slot } from "./slot.js";

export const JSON_TYPES = ["object", "array", "string", "number", "boolean", "null"];

/** A union that says nothing else joins the one around it. */
export const branchesIn = <Schema>(branch: Schema): Schema[] =>
  isObject(branch) && Object.keys(branch).join() === "anyOf"
    ? (branch.anyOf as Schema[])
    : [branch];

/** One schema with a list of types, where each type occurs once. */
export function unionOf(shapes: readonly (SchemaObject | Slot)[]): JsonSchema {
  const isBare = (shape: SchemaObject | Slot): shape is SchemaObject =>
    !(shape instanceof Slot) &&
    !["const", "enum", "title", "description"].some((keyword) => keyword in shape) &&
    shapes.every(
      (other) => other === shape || other instanceof Slot || kindOf(other) !== kindOf(shape),
    );
  const kindOf = ({ type }: SchemaObject): unknown => (type === "integer" ? "number" : type);
  const bare = shapes.filter(isBare);
  let all = [...shapes];
  if (bare.length > 1) {
    const types = bare.map(({ type }) => type);
    const merged = Object.assign({}, ...bare, { type: types });
    if (JSON_TYPES.every((type) => types.includes(type))) delete merged.type;
    all = [...shapes.filter((shape) => !isBare(shape)), merged];
  }
  const [only = false] = all;
  return all.length > 1 ? { anyOf: all } : only instanceof Slot ? { $ref: only } : only;
}
