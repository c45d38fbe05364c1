// Zod's string formats. They differ from the standard ones, so Zod's own test is what is carried.
import type { $ZodCheck, $ZodCheckStringFormatDef } from "zod/v4/core";
import { annotate, constrain, derive, withFormat } from "../builder/index.js";
import type { ScalarDefinition, SchemaNode } from "../tree/index.js";
import { fixedMessage } from "./messages.js";
import { isOverridden } from "./options.js";
import { patternOf } from "./patterns.js";
import { cannotCarry, type Place } from "./walk.js";

interface FormatDefinition extends $ZodCheckStringFormatDef {
  readonly fn?: unknown;
  readonly prefix?: string;
  readonly suffix?: string;
  readonly includes?: string;
  readonly position?: number;
  readonly normalize?: boolean;
  readonly local?: boolean;
  readonly precision?: number | null;
}

/** Zod tests these by their pattern alone. Others may have one that it does not go by. */
const BY_PATTERN =
  /^(?:regex|guid|uuid|email|emoji|nanoid|cuid2?|ulid|xid|ksuid|datetime|date|time|duration|ipv4|mac|cidrv4|e164|lowercase|uppercase)$/;

const BASE64_PATTERNS = new Map([
  ["base64", "^(?:[A-Za-z0-9+/]{4})*(?:[A-Za-z0-9+/]{2}==|[A-Za-z0-9+/]{3}=)?$"],
  ["base64url", "^(?:[A-Za-z0-9_-]{4})*(?:[A-Za-z0-9_-]{2,3})?$"],
]);

const STANDARD_NAMES = new Map([
  ["email", "email"],
  ["uuid", "uuid"],
  ["guid", "uuid"],
  ["date", "date"],
  ["datetime", "date-time"],
  ["ipv4", "ipv4"],
]);

function escaped(text: string, place: Place): string {
  if (/\p{Surrogate}/u.test(text))
    cannotCarry(place, "half a character", "patterns match whole ones");
  return text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
}

function exactPattern(def: FormatDefinition, place: Place): string | undefined {
  if (def.fn) return def.pattern && patternOf(def.pattern, place);
  if (def.prefix !== undefined) return `^${escaped(def.prefix, place)}`;
  if (def.suffix !== undefined) return `${escaped(def.suffix, place)}$`;
  if (def.includes !== undefined) {
    if (def.position) cannotCarry(place, ".includes() with a position", "use .regex()");
    return escaped(def.includes, place);
  }
  if (def.pattern && BY_PATTERN.test(def.format)) return patternOf(def.pattern, place);
  return BASE64_PATTERNS.get(def.format);
}

/** Text that Zod would change, such as a URL with spaces around it, fails: we return text as given. */
const testOf =
  (check: $ZodCheck<string>) =>
  (text: string): boolean => {
    const payload = { value: text, issues: [] };
    void check._zod.check(payload);
    return payload.issues.length === 0 && payload.value === text;
  };

export function withStringFormat(node: SchemaNode, check: $ZodCheck, place: Place): SchemaNode {
  const def = check._zod.def as FormatDefinition;
  if (def.normalize) cannotCarry(place, "z.url({ normalize })", "it changes the value");
  const pattern = exactPattern(def, place);
  const message = fixedMessage(def.error);
  if (pattern === undefined) {
    const name = def.format === "url" ? "uri" : def.format;
    return withFormat(
      node as SchemaNode<ScalarDefinition>,
      name,
      testOf(check as $ZodCheck<string>),
      message,
    );
  }
  const isStandard = !def.fn && !def.local && def.precision !== -1;
  const format = isStandard ? STANDARD_NAMES.get(def.format) : undefined;
  // A pattern of the user's own may accept what the standard format does not.
  if (!format || isOverridden(check, "pattern")) return constrain(node, { pattern, message });
  // Only the first pattern is emitted beside the format that names it.
  const constraints = [{ pattern, message }, ...node.definition.constraints];
  return annotate("meta", derive(node, { constraints }), { format });
}
