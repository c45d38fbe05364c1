import { validatorAt, writtenAt, type SchemaObject, type Subschema } from "../../engine/index.js";
import { memberOf, unescapeStep } from "../../engine/index.js";
import { openDescription } from "./description.js";
import { everyNode } from "./edit.js";

/** Where `null` is rejected all the same, `nullable` would mislead readers that take it at its word. */
export function dropIdleNullable(components: SchemaObject, target: string): void {
  if (!JSON.stringify(components).includes('"nullable":true')) return;
  const description = { openapi: target.replace("openapi-", ""), components };
  const parts = [...openDescription(description, { nullable: "strict" }).components.values()];
  for (const node of everyNode(
    parts.filter((part): part is Subschema => !(part instanceof Error)),
  )) {
    if (writtenAt(node, "nullable") !== true || validatorAt(node).test(null)) continue;
    const step = (value: unknown, key: string): unknown =>
      Array.isArray(value) ? value[Number(key)] : memberOf(value, key);
    const written = node.pointer.split("/").slice(1).map(unescapeStep).reduce(step, description);
    delete (written as SchemaObject).nullable;
  }
}
