// Changes to a graph that is freshly loaded and has not run yet. Subschemas keep their pointers, so
// errors and findings still name the place in the document. Nothing here may ask a question whose
// answer is remembered, such as `conjunctsOf`.
import { gathered, reachable, Subschema } from "../../engine/index.js";
import type { JsonSchema, Path, SchemaObject } from "../../engine/index.js";

export const everyNode = (roots: readonly Subschema[]): Subschema[] =>
  reachable(gathered("$defs", new Map(roots.map((root, at) => [`${at}`, root])))).slice(1);

export const conjunctsNow = (node: Subschema): Subschema[] =>
  reachable(node, ({ role }) => role === "conjunction");

export function setKeyword(node: Subschema, keyword: string, value: unknown): void {
  (node.schema as SchemaObject)[keyword] = value;
  if (!node.keywords.includes(keyword)) node.keywords.push(keyword);
}

export function removeKeyword(node: Subschema, keyword: string): void {
  delete (node.schema as SchemaObject)[keyword];
  node.keywords = node.keywords.filter((name) => name !== keyword);
  node.members?.delete(keyword);
}

export function replaceChild(
  node: Subschema,
  keyword: string,
  key: string | number | undefined,
  child: Subschema,
): void {
  if (key !== undefined) child.position = node.child(keyword, key)!.position;
  node.members!.get(keyword)!.set(key, child);
}

function fill(copy: Subschema, { keywords, members, format }: Subschema): Subschema {
  const own = members && new Map(Array.from(members, ([name, each]) => [name, new Map(each)]));
  return Object.assign(copy, { keywords: [...keywords], members: own, format });
}

const shallow = (schema: JsonSchema): JsonSchema =>
  typeof schema === "boolean" ? schema : { ...schema };

/** It can be changed alone, and shares its subschemas with the original. */
export const copyOf = (node: Subschema): Subschema =>
  fill(new Subschema(shallow(node.schema), node.resource, node.parent, node.steps), node);

/** A subschema that the document does not have, and which so answers to its parent's place. */
export class Inserted extends Subschema {
  constructor(schema: JsonSchema, parent: Subschema, steps: Path) {
    super(schema, parent.resource, parent, steps);
    this.keywords = Object.keys(schema);
  }

  override get pointer(): string {
    return this.parent!.pointer;
  }
}

/** A copy of a subschema, to stand under it. */
export const copyBelow = (node: Subschema, steps: Path): Subschema =>
  fill(new Inserted(shallow(node.schema), node, steps), node);
