// Turns a loaded graph into one 2020-12 tree, in which every reference names the root or a definition.
import { builtInFormat } from "../../engine/index.js";
import type { Node } from "../../engine/core/node.js";
import { reachable } from "../../engine/read/subschemas.js";
import type { Notes } from "../document/emitter.js";
import { referenceTo } from "../document/link.js";
import { mapValues, respell, type Draft, type Keywords, type Shared } from "../rewrites/rewrite.js";
import { separateMatched, splitDependencies } from "../rewrites/portable.js";

const REFERENCES = ["$ref", "$dynamicRef", "$recursiveRef"];
const DEFINITIONS = ["$defs", "definitions"];
/** References are resolved already, and `id` would be an identifier in draft-04. */
const STRUCTURAL =
  /^(\$(schema|id|vocabulary|defs|anchor|(dynamic|recursive)Anchor)|id|definitions)$/;
/** They mean nothing in 2020-12, and must not start to in another dialect. */
const DORMANT = ["additionalItems", "nullable", "$recursiveRef"];

/** Reads the subschemas of documents in any dialect, given all those that an export reaches. */
export type Upgrader = (nodes: ReadonlySet<Node>) => {
  /** Respells the keywords of one subschema in 2020-12. */
  upgrade(schema: Keywords, node: Node): Keywords;
  nameOf(node: Node): string | undefined;
  isCustomFormat(node: Node): boolean;
};

/** Where definitions go. */
export interface Layout {
  readonly path: readonly string[];
  /** Components of an OpenAPI description have plain names, and no root to refer to. */
  readonly isComponents?: boolean;
}

export interface Flattened {
  readonly root: Shared;
  readonly definitions: ReadonlyMap<string, Shared>;
  /** The subschema that each object came from. */
  readonly origins: Map<unknown, Node>;
  readonly nodes: ReadonlySet<Node>;
  define(name: string, body: Draft): Shared;
}

const childrenAt = (nodes: Iterable<Node>, keywords: readonly string[]): Node[] =>
  [...nodes].flatMap((node) => keywords.flatMap((keyword) => node.children(keyword)));

export function flatten(
  start: Node,
  notes: Notes,
  layout: Layout,
  lose: (node: Node, keyword: string, what: string) => void,
): Flattened {
  const nodes = reachable(start);
  const embeddedIn = (node: Node): Node | undefined =>
    notes.get(node.schema as object)?.embedded?.validator.root as Node | undefined;
  const upgrader = [...notes.values()].find((note) => note.embedded)?.embedded?.upgrader(nodes);

  // A document that is embedded once is written in that place.
  const hosts = new Map<Node, Node | undefined>();
  for (const node of nodes) {
    const document = embeddedIn(node);
    if (document) hosts.set(document, hosts.has(document) ? undefined : node);
  }
  const isHost = (node: Node): boolean => hosts.get(embeddedIn(node)!) === node;
  // The loader gives each reference to `true` or `false` a node of its own.
  const canonical = (node: Node): Node =>
    hosts.get(node) ??
    (typeof node.schema === "boolean" && node.steps.length === 2
      ? (node.parent!.child(node.steps[0] as string, node.steps[1]) ?? node)
      : node);
  const referrers = [...nodes].filter((node) => !isHost(node));
  const targets = new Set(childrenAt(referrers, REFERENCES).map(canonical));

  const definitions = new Map<string, Shared>();
  const counts = new Map<string, number>();
  const origins = new Map<unknown, Node>();
  const root: Shared = { name: "", body: true, toJSON: () => "#" };
  const shared = new Map<Node, Shared>();

  function define(wanted: string, body: Draft): Shared {
    const base = wanted.replace(layout.isComponents ? /[^\w.-]+|^$/g : /\p{Surrogate}/gu, "_");
    let name = base;
    while (definitions.has(name)) {
      counts.set(base, (counts.get(base) ?? 1) + 1);
      name = base + counts.get(base);
    }
    const definition = { name, body, toJSON: () => referenceTo(name, layout.path) };
    definitions.set(name, definition);
    return definition;
  }

  function share(node: Node): Shared {
    const name = (): string => upgrader?.nameOf(node) ?? String(node.steps.at(-1) ?? "Schema");
    if (!shared.has(node)) shared.set(node, define(name(), true));
    return shared.get(node)!;
  }

  function place(node: Node): Draft {
    if (!targets.has(node)) return write(node);
    const reference = { $ref: share(node) };
    origins.set(reference, node);
    return reference;
  }

  function valueOf(node: Node, keyword: string, value: unknown): unknown {
    if (!node.members?.has(keyword)) return value;
    const only = node.child(keyword);
    if (only) return REFERENCES.includes(keyword) ? share(canonical(only)) : place(only);
    const member = (written: unknown, key: string | number): unknown => {
      const child = node.child(keyword, key);
      return child ? place(child) : written;
    };
    return Array.isArray(value) ? value.map(member) : mapValues(value as Keywords, member);
  }

  function write(node: Node): Draft {
    if (typeof node.schema === "boolean") return node.schema;
    const isActive = (keyword: string): boolean => node.keywords.includes(keyword);
    const entries = Object.entries(node.schema)
      .filter(([key]) => !STRUCTURAL.test(key) && (isActive(key) || !DORMANT.includes(key)))
      .map(([key, value]) => [key, valueOf(node, key, value)]);
    let schema: Keywords = Object.fromEntries(entries);
    schema = upgrader?.upgrade(schema, node) ?? schema;
    for (const keyword of REFERENCES.slice(1)) {
      if (schema[keyword]) schema = respell(schema, [keyword], { $ref: schema[keyword] });
    }
    if (schema.patternProperties && !node.resource.uri) schema = separateMatched(schema);
    if (schema.dependencies) schema = splitDependencies(schema);

    const document = embeddedIn(node);
    if (document) {
      const body = isHost(node) ? write(document) : { $ref: share(document) };
      schema = { ...(body === true ? {} : body || { not: {} }), ...schema };
    }
    const note = notes.get(node.schema);
    if (note?.refined) lose(node, "refine", "a refinement");
    if (note?.isCustomFormat || upgrader?.isCustomFormat(node)) {
      lose(node, "format", `the custom format ${JSON.stringify(schema.format)}`);
      // A validator would apply its own test of that name, which may be stricter.
      if (builtInFormat(schema.format as string)) delete schema.format;
    }
    origins.set(schema, document && isHost(node) ? document : node);
    return schema;
  }

  if (!layout.isComponents) shared.set(start, root);
  // The main document keeps all its definitions, and has the first choice of names.
  const main = reachable(embeddedIn(start) ?? start, REFERENCES);
  for (const node of childrenAt(main, DEFINITIONS)) share(node);
  if (layout.isComponents) root.body = place(start);
  for (const [node, definition] of shared) definition.body = write(node);
  return { root, definitions, origins, nodes, define };
}
