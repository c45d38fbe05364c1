// Names for declarations. Each is an identifier that starts with no small letter, so none is reserved.
import { roleOf, type Subschema } from "../../engine/index.js";
import { capitalised } from "../../text/index.js";

const MAX_LENGTH = 80;
const NAMELESS_STEPS = ["allOf", "anyOf", "oneOf", "items", "additionalProperties"];

export function identifierOf(text: string): string {
  const words = text.split(/[^\p{ID_Continue}$]+|\p{Cf}/u);
  const joined = words.map(capitalised).join("");
  const name = [...joined].slice(0, MAX_LENGTH).join("");
  return /^[\p{ID_Start}$_]/u.test(name) ? name : `Schema${name}`;
}

/** "config" for `file:///app/config.schema.json`. */
export const stemOf = (path: string): string =>
  path.replace(/^.*[/\\]/s, "").replace(/(?:\.schema)?\.\w+$/, "");

/** What the target of a reference is called where it is defined, if anything. */
export function ownName({ pointer, documentUri, schema }: Subschema): string | undefined {
  const steps = pointer
    .split("/")
    .filter((step) => step && step !== "properties" && roleOf(step) !== "definitions");
  // A place such as `/properties/hosts/items` is named after its nearest key.
  const from = steps.findLastIndex((step) => !/^\d+$/.test(step) && !NAMELESS_STEPS.includes(step));
  const place = steps.slice(Math.max(0, from)).join(" ").replace(/~[01]/g, " ");
  const title = typeof schema === "object" && typeof schema.title === "string" ? schema.title : "";
  const text = place || stemOf(documentUri) || title;
  // The emitter's name for a schema that is recursive and has none.
  return /^(?:Schema\d*)?$/.test(text) ? undefined : identifierOf(text);
}
