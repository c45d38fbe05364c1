import type { Subschema } from "../../engine/index.js";

/** Only the last segment: the rest of a URI may be a path on the author's machine. */
const fileName = (uri: string): string | undefined =>
  /([^/:]+?)(?:\.schema)?(?:\.json|\.ya?ml)?\/?$/.exec(uri.replace(/^proviso:|[?#].*/g, ""))?.[1];

/** What to call a subschema that references lead to, once it is a definition. */
export function nameOf(node: Subschema): string | undefined {
  const { parent, steps, documentUri } = node;
  if (!parent) {
    const title = node.keyword<string>("title");
    if (title && /^[\w.-]+$/.test(title)) return title;
    return fileName(documentUri || (node.keyword("$id") ?? node.keyword("id") ?? ""));
  }
  const last = steps.at(-1);
  const isKey = steps.length > 1 && typeof last === "string";
  return isKey ? last : `${nameOf(parent) ?? "Schema"}.${steps.join(".")}`;
}
