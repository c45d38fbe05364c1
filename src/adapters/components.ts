import { emitSchemas, validatorOf } from "../builder/index.js";
import {
  COMPONENTS,
  convert,
  link,
  loadForExport,
  mapValues,
  mergeSameNames,
  readExportOptions,
} from "../emit/index.js";
import type { DefsEntry } from "../emit/index.js";
import type { SchemaObject } from "../engine/index.js";
import { quote } from "../text/index.js";
import { childrenOf, expect, reach, readEntries, readSchema, refuse } from "../tree/index.js";
import type { Definition, HasNode, SchemaNode } from "../tree/index.js";
import { addDiscriminators, directedComponents, dropIdleNullable } from "./openapi/index.js";
import { followMappings, readDirection } from "./openapi/index.js";
import { componentsAsVariants, splitOptions, type ExportOptions } from "./variants/index.js";

const CALL = "toOpenApiComponents";

export interface ComponentsOptions extends ExportOptions {
  /** `openapi-3.1` unless set. */
  readonly target?: "openapi-3.1" | "openapi-3.0" | undefined;
}

function readComponent([name, schema]: [string, unknown]): [string, SchemaNode] {
  expect(/^[\w.-]+$/.test(name), CALL, 'a name of letters, digits, ".", "-" and "_"', name);
  const node = readSchema(CALL, schema);
  validatorOf(schema as HasNode);
  const raws = reach(node.definition, childrenOf).flatMap((definition) => definition.raws);
  if (/"\$(?:ref|dynamicRef)":"#(?:"|\/(?!\$defs\/))/.test(JSON.stringify(raws))) {
    refuse(CALL, `a raw $ref in ${quote(name)} starts from its root; use s.lazy or .named instead`);
  }
  return [name, node];
}

/**
 * Writes schemas as the `components` of an OpenAPI description. Where one holds another, or a named
 * schema, it refers to it.
 *
 * @example
 * ```ts
 * const Owner = s.object({ name: s.string() });
 * const Pet = s.object({ owner: Owner });
 * const { schemas } = s.toOpenApiComponents({ Owner, Pet }, { target: "openapi-3.0" });
 * ```
 */
export function toOpenApiComponents(
  schemas: Readonly<Record<string, HasNode>>,
  options?: ComponentsOptions,
): { schemas: Record<string, SchemaObject> } {
  const [variants, common] = splitOptions(CALL, options);
  const settings = readExportOptions(CALL, common, ["openapi-3.1", "openapi-3.0"]);
  const direction = readDirection(CALL, options?.direction);
  const components = readEntries(CALL, schemas).map(readComponent);
  const names = new Map<Definition, string>();
  for (const [name, { definition }] of components) {
    if (!names.has(definition)) names.set(definition, definition.name ?? name);
  }
  const nodes = components.map(([, node]) => node);
  const emission = emitSchemas(nodes, settings.io, { names });
  addDiscriminators(emission);
  const { roots, defs, notes } = emission;

  const isOwnEntry = (index: number): boolean =>
    names.get(nodes[index]!.definition) === components[index]![0];
  const aliases = components.flatMap(([name], index): DefsEntry[] =>
    isOwnEntry(index)
      ? []
      : [{ name, isNamed: true, body: roots[index]!, annotations: {}, uses: [] }],
  );
  const document = link({}, mergeSameNames([...defs, ...aliases], notes));
  const bodies = (document.$defs ?? {}) as Record<string, SchemaObject>;
  components.forEach(([name], index) => {
    const { $ref, ...annotations } = roots[index]!;
    if (isOwnEntry(index)) Object.assign(bodies[name]!, annotations);
  });
  // The given names come first, in their order, and so keep their spelling.
  document.$defs = { ...mapValues(schemas, () => true), ...bodies };

  const loaded = { start: loadForExport(document, notes), notes };
  const source = direction ? directedComponents(loaded, direction, settings) : loaded;
  const { definitions } = variants
    ? componentsAsVariants(
        source.start,
        source.notes,
        { ...settings, ...variants },
        Object.keys(schemas),
      )
    : convert(source.start, source.notes, COMPONENTS, settings);
  const objects = mapValues(definitions, (body) => (body === true ? {} : body || { not: {} }));
  const written = JSON.parse(JSON.stringify({ schemas: objects }));
  followMappings({ components: written }, COMPONENTS.path);
  dropIdleNullable(written, settings.target);
  return written;
}
