// JSON Schema counts all keys, never just the extra ones.
import type { SchemaObject } from "../../engine/index.js";
import type { ObjectDefinition } from "../../tree/index.js";
import type { Emitter, ExtraKeyCount } from "./emitter.js";

/** With this few optional keys, nested conditions read better than references. */
const MAX_INLINE_KEYS = 2;

function hasExtraKey({ shape, patterns }: ObjectDefinition): SchemaObject {
  const known: SchemaObject[] = Array.from(patterns.keys(), (pattern) => ({ pattern }));
  if (shape.size > 0) known.unshift({ enum: [...shape.keys()] });
  return { not: { propertyNames: known.length > 1 ? { anyOf: known } : known[0] } };
}

/**
 * Asks of each optional key in turn whether it is present, then bounds the total. Paths that have
 * counted the same number share a definition, so the size is quadratic and not exponential.
 */
function boundTotal(
  always: number,
  optional: readonly string[],
  { min, max }: ExtraKeyCount,
  emitter: Emitter,
): SchemaObject {
  let byCount = Array.from({ length: optional.length + 1 }, (_, count) => (): SchemaObject => ({
    ...(min > 0 && { minProperties: always + count + min }),
    ...(max !== undefined && { maxProperties: always + count + max }),
  }));
  for (let index = optional.length - 1; index >= 0; index--) {
    const next = byCount;
    byCount = next.slice(1).map((withKey, count) => {
      const step = (): SchemaObject => ({
        if: { required: [optional[index]] },
        then: withKey(),
        else: next[count]!(),
      });
      const isShared = optional.length > MAX_INLINE_KEYS && index > 0;
      return isShared ? emitter.share("ExtraKeys", false, step()) : step;
    });
  }
  return byCount[0]!();
}

export function emitExtraKeyCount(
  object: ObjectDefinition,
  required: readonly string[],
  count: ExtraKeyCount,
  emitter: Emitter,
): SchemaObject {
  const always = new Set(required);
  const optional = [...object.shape.keys()].filter((key) => !always.has(key));
  const isUncertain = optional.length + object.patterns.size > 0;
  return isUncertain && count.min === 1 && count.max === undefined
    ? hasExtraKey(object)
    : boundTotal(always.size, optional, count, emitter);
}
