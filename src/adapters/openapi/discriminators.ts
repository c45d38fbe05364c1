// Gives a builder's tagged unions a `discriminator`, and keeps mappings true in what is exported.
import { referenceTo, writeDocument, type Emission } from "../../emit/index.js";
import { holdingOf, isObject, memberOf, nameInReference } from "../../engine/index.js";
import type { SchemaObject } from "../../engine/index.js";
import { tagsAt } from "../../tree/tags.js";

/** OpenAPI allows one only where each branch is a component, and each tag a string that is required. */
export function addDiscriminators({ defs, notes }: Emission): void {
  const entries = new Map<unknown, (typeof defs)[number]>();
  for (const entry of defs) for (const { reference } of entry.uses) entries.set(reference, entry);
  for (const [schema, { uses = [] }] of notes) {
    const union = uses.at(-1)?.definition;
    if (union?.kind !== "oneOf" || union.discriminator === undefined) continue;
    const body = entries.get(schema)?.body ?? (schema as SchemaObject);
    const branches = (body.oneOf ?? body.anyOf) as unknown[] | undefined;
    const mapping = tagsAt(union, union.discriminator).flatMap((tags = [undefined], index) => {
      const entry = entries.get(branches?.[index]);
      return tags.map((tag) => [tag, entry?.isNamed && referenceTo(entry.name)]);
    });
    if (!mapping.every(([tag, reference]) => typeof tag === "string" && reference)) continue;
    body.discriminator ??= {
      propertyName: union.discriminator,
      mapping: Object.fromEntries(mapping),
    };
  }
}

function* schemasIn(schema: unknown): Iterable<SchemaObject> {
  if (Array.isArray(schema)) for (const item of schema) yield* schemasIn(item);
  if (!isObject(schema)) return;
  yield schema;
  for (const [keyword, value] of Object.entries(schema)) {
    const holding = holdingOf(keyword);
    if (holding) yield* schemasIn(holding === "byName" ? Object.values(value ?? {}) : value);
  }
}

/** Points mappings into `$defs` at where a finished document has its definitions, which is `path`. */
export function followMappings(document: SchemaObject, path: readonly string[]): void {
  const definitions = path.reduce(memberOf, document) ?? {};
  for (const schema of new Set(schemasIn([document, ...Object.values(definitions)]))) {
    const mapping = memberOf(schema.discriminator, "mapping");
    if (!isObject(mapping)) continue;
    const entries = Object.entries(mapping).flatMap(([tag, value]) => {
      if (
        typeof value !== "string" ||
        !/^#\/(?:\$defs|definitions|components\/schemas)\/[^/]+$/.test(value)
      )
        return [[tag, value]];
      const written = nameInReference(value);
      const name = [written, written.replace(/[^\w.-]+/g, "_")].find(
        (each) => memberOf(definitions, each) !== undefined,
      );
      if (name !== undefined) return [[tag, referenceTo(name, path)]];
      // Variants merge definitions away, while a component may be added by hand.
      return value.startsWith("#/components/") ? [[tag, value]] : [];
    });
    const discriminator = schema.discriminator as SchemaObject;
    if (entries.length > 0) discriminator.mapping = Object.fromEntries(entries);
    else delete discriminator.mapping;
  }
}

export const keepingDiscriminators =
  (write = writeDocument): typeof writeDocument =>
  (emission, uri, settings) => {
    if (settings.target.startsWith("openapi-")) addDiscriminators(emission);
    const document = write(emission, uri, settings);
    followMappings(document, settings.dialect.layout.path);
    return document;
  };
