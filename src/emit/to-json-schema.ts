import { copyJson, readSchema, refuse } from "../builder/arguments.js";
import { validatorOf } from "../builder/internals.js";
import type { HasNode } from "../builder/node.js";
import type { SchemaObject } from "../engine/json.js";
import { emitNodes } from "./document.js";
import type { Side } from "./emitter.js";
import { link } from "./link.js";
import { mergeNamesakes } from "./namesakes.js";

export interface ExportOptions {
  readonly target?: string | undefined;
  readonly io?: Side | undefined;
}

export function toJsonSchema(schema: HasNode, options: ExportOptions = {}): SchemaObject {
  const node = readSchema("toJsonSchema", schema);
  const { target = "draft-2020-12", io = "input" } = options;
  if (target !== "draft-2020-12") refuse("toJsonSchema", `unknown target ${target}`);
  // Loading finds the mistakes that only show in the whole document.
  validatorOf(schema);
  const { roots, slots, notes } = emitNodes([node], io);
  for (const { refined, embedded } of notes.values()) {
    if (refined || embedded) refuse("toJsonSchema", "cannot export a refinement or a document");
  }
  const document = link(roots[0]!, mergeNamesakes(slots, notes));
  const $schema = "https://json-schema.org/draft/2020-12/schema";
  return copyJson("toJsonSchema", {
    $schema,
    $id: node.annotations.$id,
    ...document,
  }) as SchemaObject;
}

export const standardJsonSchema = (
  schema: HasNode,
  io: Side,
  { target }: { readonly target: string },
): SchemaObject => toJsonSchema(schema, { target, io });
