// Finds the keys that are `readOnly` or `writeOnly`.
import { cached, isObject, isUnion, Subschema, writtenAt } from "../../engine/index.js";
import type { SchemaObject } from "../../engine/index.js";
import { conjunctsNow, replaceChild, setKeyword } from "./edit.js";

export type Keys = ReadonlySet<string>;

const unionsIn = (node: Subschema): Subschema[][] =>
  node.keywords.filter(isUnion).map((name) => node.children(name));

/** Forbids the keys that have the mark, and gives for each subschema those that it is sure to forbid. */
export function forbidMarkedKeys(nodes: readonly Subschema[], mark: string): Map<Subschema, Keys> {
  const alternativesIn = (node: Subschema): Subschema[][] =>
    unionsIn(node)
      .map((branches) => branches.filter((branch) => branch.keyword("type") !== "null"))
      .filter((branches) => branches.length > 0);
  const marked = new Map<Subschema, boolean>();
  const isMarked = (node: Subschema): boolean =>
    cached(marked, node, () =>
      conjunctsNow(node).some(
        (part) =>
          writtenAt(part, mark) === true || alternativesIn(part).some((all) => all.every(isMarked)),
      ),
    );
  const found = new Map<Subschema, Keys>();
  const keysOf = (node: Subschema): Keys =>
    cached(found, node, () => {
      const keys = conjunctsNow(node).flatMap((part) => [
        ...[...part.named("properties")].flatMap(([key, child]) => (isMarked(child) ? key : [])),
        ...alternativesIn(part).flatMap((branches) =>
          [...keysOf(branches[0]!)].filter((key) => branches.every((one) => keysOf(one).has(key))),
        ),
      ]);
      return new Set(keys);
    });
  nodes.forEach(keysOf);
  for (const node of nodes) {
    for (const [key, child] of node.named("properties")) {
      if (!isMarked(child)) continue;
      replaceChild(node, "properties", key, new Subschema(false, node.resource, node, child.steps));
      setKeyword(node, "properties", { ...node.keyword<object>("properties"), [key]: false });
    }
  }
  return found;
}

/** Takes forbidden keys out of a subschema's examples, which would otherwise no longer pass. */
export function trimExamples(node: Subschema, hiddenIn: (all: readonly Subschema[]) => Keys): void {
  function trim(value: unknown, schemas: readonly Subschema[]): unknown {
    const below = (keyword: string, key?: string): Subschema[] =>
      schemas.flatMap(conjunctsNow).flatMap((part) => part.child(keyword, key) ?? []);
    if (Array.isArray(value)) return value.map((item) => trim(item, below("items")));
    if (!isObject(value)) return value;
    const hidden = hiddenIn(schemas);
    const kept = Object.entries(value).filter(([key]) => !hidden.has(key));
    return Object.fromEntries(
      kept.map(([key, member]) => [key, trim(member, below("properties", key))]),
    );
  }
  const schema = node.schema as SchemaObject;
  if (writtenAt(node, "example") !== undefined) schema.example = trim(schema.example, [node]);
  const examples = writtenAt(node, "examples");
  if (Array.isArray(examples)) schema.examples = examples.map((each) => trim(each, [node]));
}
