// Walks a Zod schema's own definitions. Its JSON Schema export would hide what cannot be carried.
import type { $ZodType } from "zod/v4/core";
import { lazyOf, verify } from "../builder/index.js";
import type { SchemaNode } from "../tree/index.js";
import { withChecks } from "./checks.js";
import { convertKind } from "./kinds.js";
import { withOwnMessage } from "./messages.js";
import { namedOriginalOf, withMetadata } from "./metadata.js";
import { convertMember } from "./presence.js";
import { cannotCarry, pathBelow, placing, type Place } from "./walk.js";

const MAX_NESTING = 256;
const MAX_CLOCK_READINGS = 100_000;

/**
 * Zod does not tell whether a default is a function, so each is read twice, and one that reads the
 * clock shows only once that has moved. The bound is for runtimes whose clock stands still.
 */
function letClockMove(): void {
  const start = Date.now();
  for (let reading = 0; reading < MAX_CLOCK_READINGS && Date.now() === start; reading++);
}

export function convertRoot(root: $ZodType): SchemaNode {
  const converted = new Map<$ZodType, SchemaNode>();
  const open = new Set<$ZodType>();
  const checks: (() => void)[] = [];

  function convert(schema: $ZodType, place: Place): SchemaNode {
    const known = converted.get(schema);
    if (known) return known;
    if (open.has(schema)) return lazyOf(() => converted.get(schema)!);
    if (open.size > MAX_NESTING) {
      const path = `${place.path.slice(0, 60)}...`;
      cannotCarry(
        { path },
        "a schema that never ends",
        "recurse to a constant, not to a new schema",
      );
    }
    open.add(schema);
    const original = namedOriginalOf(schema);
    const node = placing(place, `this ${schema._zod.def.type}`, () =>
      withMetadata(
        original
          ? convert(original, place)
          : withOwnMessage(withChecks(convertKind(schema, place), schema, place), schema),
        schema,
      ),
    );
    open.delete(schema);
    converted.set(schema, node);
    return node;
  }

  const placeAt = (path: string): Place => ({
    path,
    convert: (schema, step = "") => convert(schema, placeAt(pathBelow(path, step))),
    later: (check) => void checks.push(check),
  });

  const top = placeAt("");
  const node = convertMember(root, top, "");
  if (checks.length > 0) letClockMove();
  for (const check of checks) check();
  placing(top, "this recursive schema", () => verify(node));
  return node;
}
