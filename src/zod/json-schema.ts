// Writes our export into the document that `z.toJSONSchema` is making.
import * as z from "zod";
import { toJsonSchema } from "../adapters/json-schema.js";
import { isObject, toPointer, type SchemaObject } from "../engine/index.js";
import { copyJson, type HasNode } from "../tree/index.js";
import { exportAddedChecks } from "./added-checks.js";
import { exportOptions, type Destination } from "./destination.js";
import { nameIn, referrersIn, unfolded } from "./references.js";

type Context = z.core.ToJSONSchemaContext;

/** `undefined` stands for the root of the export. */
type Name = string | undefined;

/** For each of Zod's documents, the names that we took and the text of what each stands for. */
const idsByContext = new WeakMap<Context, Map<string, string>>();

function referenceTo(id: string, { target }: Context): string {
  const folder = target === "draft-2020-12" ? "$defs" : "definitions";
  return `#/${folder}/${encodeURIComponent(toPointer([id]).slice(1))}`;
}

/** A registry's definitions go in a document of their own, whose URI Zod tells only at the end. */
function pointAtSharedDocument(ids: Iterable<string>, context: Context): void {
  if (!context.external) return;
  const document = context.external.uri?.("__shared") ?? "__shared";
  const ours = new Set(Array.from(ids, (id) => referenceTo(id, context)));
  for (const { schema, def } of context.seen.values()) {
    for (const referrer of referrersIn([schema, def])) {
      if (ours.has(referrer.$ref)) referrer.$ref = document + referrer.$ref;
    }
  }
}

function idsIn(context: Context): Map<string, string> {
  const ids = idsByContext.get(context) ?? new Map<string, string>();
  if (!idsByContext.has(context)) {
    idsByContext.set(context, ids);
    context.deferred.push(() => pointAtSharedDocument(ids.keys(), context));
  }
  return ids;
}

/** Equal definitions share a name; any other clash, with ours or with Zod's ids, gets a number. */
function chooseId(wanted: string, text: string, context: Context): string {
  const ids = idsIn(context);
  for (let count = 1; ; count++) {
    const id = count === 1 ? wanted : `${wanted}${count}`;
    if (ids.has(id) ? ids.get(id) === text : !context.metadataRegistry._idmap.has(id)) return id;
  }
}

/** A definition with all that it refers to, as equal references need not mean the same. */
function textOf(name: Name, bodies: ReadonlyMap<Name, unknown>): string {
  const reached = new Set([name]);
  for (const each of reached) {
    for (const { $ref } of referrersIn(bodies.get(each))) reached.add(nameIn($ref));
  }
  return JSON.stringify(Array.from(reached, (each) => bodies.get(each)));
}

export function writeJsonSchema(schema: HasNode, destination: Destination): void {
  const { instance, context, json, path } = destination;
  exportAddedChecks(context);
  // An `$id` would cut the references off from the root of Zod's document.
  const { $schema, $id, id, $defs, definitions, components, ...root } = toJsonSchema(
    schema,
    exportOptions(destination),
  );
  const named = $defs ?? definitions ?? (isObject(components) ? components.schemas : {});
  const bodies = new Map<Name, unknown>([[undefined, root], ...Object.entries(named as object)]);
  const moved = new Map<Name, string>();

  function move(name: Name): string {
    const text = textOf(name, bodies);
    const defId = chooseId(name ?? "Schema", text, context);
    const $ref = referenceTo(defId, context);
    moved.set(name, $ref);
    if (!idsIn(context).has(defId)) {
      idsIn(context).set(defId, text);
      const def = relinked(bodies.get(name));
      context.seen.set(z.unknown(), { schema: { $ref }, def, defId, count: 1, ref: null });
    }
    return $ref;
  }

  function relinked(body: unknown): SchemaObject {
    if (!isObject(body)) return body ? {} : { not: {} };
    const copy = copyJson("toZod", body) as SchemaObject;
    for (const referrer of referrersIn(copy)) {
      const name = nameIn(referrer.$ref);
      referrer.$ref = moved.get(name) ?? move(name);
    }
    return copy;
  }

  // Tools look for `type` at the root, and Zod gives no id to a schema that is a reference.
  const staysInPlace = path.length === 0 || context.metadataRegistry.get(instance)?.id;
  Object.assign(json, relinked(staysInPlace ? unfolded(root, bodies) : root));
}
