import { toPointer, type Path } from "../core/json.js";
import type { Key } from "../core/keyword.js";
import { FOREIGN, kindOf } from "../core/kinds.js";
import { MAX_SCHEMA_DEPTH } from "../core/limits.js";
import { errorAt } from "./graph.js";

/** A subschema lies at most two levels of JSON below its parent. */
const MAX_LEVELS = 2 * MAX_SCHEMA_DEPTH + 8;

/** A private copy of a document, so that nothing done to the original later changes a verdict. */
export function snapshot(document: unknown, documentUri: string, above: Path = []): unknown {
  const trail: Key[] = [];
  const refuse = (problem: string, level: number): never => {
    throw errorAt(documentUri, toPointer([...above, ...trail.slice(0, level)]), problem);
  };
  const copy = (value: unknown, level: number): unknown => {
    if (typeof value !== "object" || value === null) {
      if (kindOf(value) !== FOREIGN) return value;
      return refuse(
        `A schema must be JSON, which has no ${typeof value === "number" ? value : typeof value}`,
        level,
      );
    }
    if (level > MAX_LEVELS) {
      refuse(`Schemas are nested more than ${MAX_SCHEMA_DEPTH} deep, or contain themselves`, level);
    }
    if (Array.isArray(value)) {
      const items: unknown[] = [];
      for (let index = 0; index < value.length; index++) {
        trail[level] = index;
        items.push(copy(value[index], level + 1));
      }
      return items;
    }
    // Spreading defines each key, so `__proto__` and the names of inherited setters are ordinary.
    const object: Record<string, unknown> = { ...value };
    for (const key in object) {
      if (!Object.prototype.hasOwnProperty.call(object, key)) continue;
      const member = object[key];
      if (typeof member === "string") continue;
      trail[level] = key;
      if (member === undefined) delete object[key];
      else object[key] = copy(member, level + 1);
    }
    return object;
  };
  return copy(document, 0);
}
