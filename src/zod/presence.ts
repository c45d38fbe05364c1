// What happens to an absent value. Zod is asked, since its wrappers combine in many ways.
import { $ZodObject, safeParse, type $ZodType } from "zod/v4/core";
import { defaultOf, verify, withDefault, withPresence } from "../builder/index.js";
import { jsonEqual } from "../engine/index.js";
import type { SchemaNode } from "../tree/index.js";
import { cannotCarry, pathBelow, placing, type Place } from "./walk.js";

/** What Zod makes of an absent value: `undefined` if it refuses it. */
type Probe = (schema: $ZodType) => { readonly value: unknown } | undefined;

const asKey: Probe = (schema) => {
  if (schema._zod.optin === undefined) return undefined;
  const holder = new $ZodObject({ type: "object", shape: { value: schema } });
  const result = safeParse(holder, {}, { jitless: true });
  return result.success ? { value: result.data.value } : undefined;
};

/** A record with listed keys hands its schema `undefined` for each one that is missing. */
export const asUndefined: Probe = (schema) => {
  const result = safeParse(schema, undefined);
  return result.success ? { value: result.data } : undefined;
};

export function convertMember(
  schema: $ZodType,
  place: Place,
  step: string,
  probe: Probe = asKey,
): SchemaNode {
  const node = place.convert(schema, step);
  const absent = probe(schema);
  if (!absent) return node;
  if (absent.value === undefined) return withPresence(node, "optional");

  const at = { path: pathBelow(place.path, step) };
  const member = placing(at, ".default()", () => withDefault(node, absent.value));
  place.later(() => {
    if (!jsonEqual(probe(schema)?.value, absent.value)) {
      cannotCarry(at, ".default() with a function", "its value changes, and a default is fixed");
    }
    placing(at, ".default()", () => verify(member));
    if (!jsonEqual(defaultOf(member), absent.value)) {
      cannotCarry(
        at,
        ".default()",
        "Zod returns it unparsed, and parsing changes it; use .prefault()",
      );
    }
  });
  return member;
}
