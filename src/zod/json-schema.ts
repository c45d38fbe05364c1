// Writes our export into the document that `z.toJSONSchema` is making.
import * as z from "zod";
import type { HasNode } from "../builder/node.js";
import { toJsonSchema, type ExportOptions } from "../emit/to-json-schema.js";
import { isObject, toPointer, type SchemaObject } from "../engine/json.js";
import { mapReferences, readReference, unfolded } from "./references.js";

type Context = z.core.ToJSONSchemaContext;

interface Site {
  readonly instance: z.ZodType;
  readonly context: Context;
  readonly json: SchemaObject;
  readonly path: (string | number)[];
}

/** `undefined` stands for the root of the export. */
type Name = string | undefined;

/** For each of Zod's documents, the names that we took and the text of what each stands for. */
const taken = new WeakMap<Context, Map<string, string>>();

function exportFor(schema: HasNode, { instance, context, path }: Site): SchemaObject {
  const { target, io, unrepresentable } = context;
  const onLoss = ({ message }: { message: string }): void => {
    const choice =
      typeof unrepresentable === "function"
        ? unrepresentable({ zodSchema: instance as never, path, message })
        : unrepresentable;
    if (choice === undefined || choice === "throw") throw new Error(message);
  };
  const options = { target, io, ...(unrepresentable !== "throw" && { onLoss }) };
  return toJsonSchema(schema, options as ExportOptions);
}

function referenceTo(id: string, { target, external }: Context): string {
  const document = external ? (external.uri?.("__shared") ?? "__shared") : "";
  const folder = target === "draft-2020-12" ? "$defs" : "definitions";
  return `${document}#/${folder}/${encodeURIComponent(toPointer([id]).slice(1))}`;
}

/** Equal definitions share a name; any other clash, with ours or with Zod's ids, gets a number. */
function chooseId(wanted: string, text: string, context: Context): { id: string; isNew: boolean } {
  const ids = taken.get(context) ?? new Map<string, string>();
  taken.set(context, ids);
  for (let count = 1; ; count++) {
    const id = count === 1 ? wanted : `${wanted}${count}`;
    if (ids.get(id) === text) return { id, isNew: false };
    if (ids.has(id) || context.metadataRegistry._idmap.has(id)) continue;
    ids.set(id, text);
    return { id, isNew: true };
  }
}

export function writeJsonSchema(schema: HasNode, site: Site): void {
  const { instance, context, json, path } = site;
  // An `$id` would cut the references off from the root of Zod's document.
  const { $schema, $id, id, $defs, definitions, ...root } = exportFor(schema, site);
  const bodies = new Map<Name, unknown>([
    [undefined, root],
    ...Object.entries({ ...(definitions as object), ...($defs as object) }),
  ]);
  const moved = new Map<Name, string>();

  /** A definition with all that it refers to, as their names alone do not make two equal. */
  function textOf(name: Name): string {
    const reached = new Set([name]);
    const follow = (reference: string): string => (reached.add(readReference(reference)?.name), reference);
    for (const each of reached) mapReferences(bodies.get(each), follow);
    return JSON.stringify([...reached].map((each) => bodies.get(each)));
  }

  function move(name: Name): string {
    if (moved.has(name)) return moved.get(name)!;
    const chosen = chooseId(name ?? "Schema", textOf(name), context);
    const $ref = referenceTo(chosen.id, context);
    moved.set(name, $ref);
    if (chosen.isNew) {
      const body = mapReferences(bodies.get(name), redirect);
      const def = (isObject(body) ? body : body ? {} : { not: {} }) as z.core.JSONSchema.BaseSchema;
      context.seen.set(z.unknown(), { schema: { $ref }, def, defId: chosen.id, count: 1, ref: null });
    }
    return $ref;
  }

  function redirect(reference: string): string {
    const entry = readReference(reference);
    if (entry) return move(entry.name) + entry.rest;
    if (/^#(?:\/|$)/.test(reference)) return move(undefined) + reference.slice(1);
    // An anchor or a URI may be declared in any definition.
    for (const name of bodies.keys()) if (name !== undefined) move(name);
    return reference;
  }

  // Tools look for `type` at the root, and Zod gives no id to a schema that is a reference.
  const staysInPlace = path.length === 0 || context.metadataRegistry.get(instance)?.id;
  Object.assign(json, mapReferences(staysInPlace ? unfolded(root, bodies) : root, redirect));
}
