import { appliedInPlace, isObject, keysOf, schemasOfMember, suggest } from "../../engine/index.js";
import type { Subschema } from "../../engine/index.js";
import { hasSecrets, holdsPassword, isMarked, isSecretName } from "../../issues/index.js";
import type { SourceDocument, SourceNode } from "../read/document.js";
import { maxDepth } from "../read/limits.js";
import type { Span } from "../read/source.js";

/** The subschemas for a key or an index. A misspelt key gets those of the key that was meant. */
function describing(schemas: readonly Subschema[], step: string | number): Subschema[] {
  const parts = schemas
    .flatMap((parent) => schemasOfMember(parent, step))
    .filter((part) => isObject(part.schema));
  if (parts.length > 0) return parts;
  const declared = schemas.flatMap((parent) => keysOf(parent, "properties"));
  const { suggestion } = suggest(step, declared);
  return suggestion === undefined
    ? []
    : schemas.flatMap((parent) => parent.child("properties", suggestion) ?? []);
}

/**
 * The text that an excerpt must hide. The document is invalid, so there is no telling which branch
 * its author meant: a value is secret if any subschema that might apply is `writeOnly`. Only parts known
 * to lie outside `shown` are skipped, as a YAML alias can make a secret of text far from it.
 */
export function findSecrets(
  schema: Subschema,
  { value, root }: SourceDocument,
  shown: readonly Span[],
): Span[] {
  const spans = new Set<Span>();
  const mayBeShown = ({ extent }: SourceNode): boolean =>
    !extent || shown.some(({ start, end }) => start < extent.end && end > extent.start);

  function hide(node: SourceNode, depth: number): void {
    if (!mayBeShown(node)) return;
    if (!node.members || depth > maxDepth) spans.add(node.span);
    else for (const [, member] of node.members()) hide(member, depth + 1);
  }

  function visit(node: SourceNode, value: unknown, direct: Subschema[], depth: number): void {
    if (!direct.some(hasSecrets)) return;
    const schemas = [...new Set(direct.flatMap(appliedInPlace))];
    if (schemas.some(isMarked) || depth > maxDepth) return hide(node, depth);
    for (const [key, member] of node.members?.() ?? []) {
      if (!mayBeShown(member)) continue;
      const parts = describing(schemas, Array.isArray(value) ? Number(key) : key);
      // What the schema does not describe here may be a secret, misnamed or at the wrong level.
      if (parts.length === 0) hide(member, depth + 1);
      else visit(member, (value as Record<string, unknown>)[key], parts, depth + 1);
    }
  }

  /** Secrets that show by their key or their text, whatever the schema says. */
  function visitUnmarked(node: SourceNode, value: unknown, depth: number): void {
    if (holdsPassword(value)) return hide(node, depth);
    if (depth > maxDepth || typeof value !== "object" || value === null) return;
    for (const [key, member] of node.members?.() ?? []) {
      if (!mayBeShown(member)) continue;
      if (isSecretName(key)) hide(member, depth + 1);
      else visitUnmarked(member, (value as Record<string, unknown>)[key], depth + 1);
    }
  }

  visit(root, value, [schema], 0);
  visitUnmarked(root, value, 0);
  return [...spans];
}
