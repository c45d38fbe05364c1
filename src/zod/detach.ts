import { isPlainObject } from "../tree/index.js";

type Collection = Record<string, unknown>;

/**
 * A copy that shares no array or plain object with `value`, for Zod to do with as it likes:
 * `.readonly()` freezes what it is handed. Other objects may have state that cannot be copied, so
 * they are passed on, except for a root that the schema has read as an object.
 */
export function detach(value: unknown, readsKeys: boolean): unknown {
  if (typeof value !== "object" || value === null) return value;
  const copies = new Map<unknown, Collection>();

  function copyOf(original: object): unknown {
    const prototype = Object.getPrototypeOf(original) as object | null;
    const copy: object = Array.isArray(original) ? original.slice() : { ...original };
    if (Object.getPrototypeOf(copy) !== prototype) Object.setPrototypeOf(copy, prototype);
    copies.set(original, copy as Collection);
    return copy;
  }

  const isData = (one: unknown): one is object => Array.isArray(one) || isPlainObject(one);
  const isInstance = readsKeys && Object.prototype.toString.call(value) === "[object Object]";
  if (!isData(value) && !isInstance) return value;
  const root = copyOf(value);
  // The map grows as it is walked, so neither depth nor a cycle can exhaust the stack.
  for (const copy of copies.values()) {
    for (const key of Array.isArray(copy) ? copy.keys() : Object.keys(copy)) {
      const member = copy[key];
      if (isData(member)) copy[key] = copies.get(member) ?? copyOf(member);
    }
  }
  return root;
}
