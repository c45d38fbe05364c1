// What is left to check of a container whose changing members are checked as they are built.
import { partOf } from "../../engine/code/partial.js";
import { resolved, Subschema } from "../../engine/index.js";
import { extraSchemaOf, isBare, rewrites } from "../../tree/index.js";
import type { Definition, ObjectDefinition, SchemaNode } from "../../tree/index.js";
import { compiledAlone } from "../compile.js";

type Place = readonly [
  keyword: string,
  key: string | number | undefined,
  node: SchemaNode | undefined,
];

export const rootOf = (definition: Definition): Subschema =>
  compiledAlone(definition).validator.root;

/** Whether keys that it does not declare may need more than to be kept or dropped. */
export function fillsUndeclared(object: ObjectDefinition): boolean {
  const others = extraSchemaOf(object) ?? object.unevaluated;
  return object.patterns.size > 0 || (!!others && rewrites(others.definition));
}

function placesOf(definition: Definition): Place[] | undefined {
  if (definition.kind === "array") {
    const { prefix = [], rest } = definition;
    return [
      ...prefix.map((node, index): Place => ["prefixItems", index, node]),
      ["items", undefined, rest],
    ];
  }
  if (definition.kind !== "object" || definition.blanks || fillsUndeclared(definition))
    return undefined;
  return Array.from(definition.shape, ([key, node]): Place => ["properties", key, node]);
}

/** `undefined` where the members cannot be left for later, as a refinement relies on their verdicts. */
export function shallowSchemaOf(definition: Definition): Subschema | undefined {
  const places = isBare(definition) && placesOf(definition);
  if (!places) return undefined;
  const whole = resolved(rootOf(definition));
  const shallow = partOf(whole);
  for (const [keyword, key, node] of places) {
    if (!node || !rewrites(node.definition)) continue;
    const anything = new Subschema(true, whole.resource, shallow, whole.child(keyword, key)!.steps);
    shallow.members!.get(keyword)!.set(key, anything);
  }
  return shallow;
}
