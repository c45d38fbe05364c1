// What happens to an absent value. Zod is asked, since its wrappers combine in many ways.
import { $ZodObject, safeParse, type $ZodType, type $ZodTypes } from "zod/v4/core";
import { parsedDefault, verify, withDefault, withPresence } from "../builder/index.js";
import { childrenOf, isPlainObject, transforms, type SchemaNode } from "../tree/index.js";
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

/** Zod shows only what becomes of a default, and a transform must be given what went in. */
function defaultGoingIn(schema: $ZodType): unknown {
  const { def } = (schema as $ZodTypes)._zod;
  if (def.type === "default" || def.type === "prefault") return def.defaultValue;
  if (def.type === "pipe") return defaultGoingIn(def.in);
  return "innerType" in def ? defaultGoingIn(def.innerType) : undefined;
}

/** Equality of JSON and of dates. Whatever else a transform gives is never taken for equal. */
function areAlike(first: unknown, second: unknown): boolean {
  if (first instanceof Date && second instanceof Date) return first.getTime() === second.getTime();
  if (Array.isArray(first) && Array.isArray(second)) {
    return first.length === second.length && first.every((item, at) => areAlike(item, second[at]));
  }
  if (!isPlainObject(first) || !isPlainObject(second)) return first === second;
  return Object.keys({ ...first, ...second }).every((key) => areAlike(first[key], second[key]));
}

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
  const isChanged = !node.definition.lazy && transforms(node.definition, childrenOf);
  const value = (isChanged ? defaultGoingIn(schema) : undefined) ?? absent.value;
  const member = placing(at, ".default()", () => withDefault(node, value));
  place.later(() => {
    if (!areAlike(probe(schema)?.value, absent.value)) {
      cannotCarry(at, ".default() with a function", "its value changes, and a default is fixed");
    }
    placing(at, ".default()", () => verify(member));
    if (!areAlike(parsedDefault(member), absent.value)) {
      cannotCarry(
        at,
        ".default()",
        "Zod returns it unparsed, and parsing changes it; use .prefault()",
      );
    }
  });
  return member;
}
