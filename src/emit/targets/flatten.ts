// Turns a loaded graph into one 2020-12 tree, in which every reference names the root or a definition.
import { builtInFormat } from "../../engine/core/formats.js";
import { cached, isReference, isStructural, olderKeywords, reachable } from "../../engine/index.js";
import type { Subschema } from "../../engine/index.js";
import { refinementSentence } from "../../rules/index.js";
import { keyList, uniqueNames } from "../../text/index.js";
import type { Notes } from "../document/emitter.js";
import { referenceTo } from "../document/link.js";
import { separateMatched, splitDependencies, withUnicodePatterns } from "../rewrites/portable.js";
import { mapValues, respell, type Draft, type Keywords, type Shared } from "../rewrites/rewrite.js";
import type { Embedding } from "./embedding.js";

/** References are resolved already, and a keyword of an older draft must not wake in another. */
const isExported = (node: Subschema, keyword: string): boolean =>
  !isStructural(keyword) && (node.keywords.includes(keyword) || !olderKeywords.has(keyword));

/** Reads the subschemas of documents in any dialect, given all those that an export reaches. */
export type Upgrader = (
  nodes: readonly Subschema[],
  notes: Notes,
) => Embedding & {
  /** Respells the keywords of one subschema in 2020-12. */
  upgrade(schema: Keywords, node: Subschema): Keywords;
  nameOf(node: Subschema): string | undefined;
  isCustomFormat(node: Subschema): boolean;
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
  readonly origins: Map<unknown, Subschema>;
  readonly nodes: readonly Subschema[];
  define(name: string, body: Draft): Shared;
}

const childrenAt = (nodes: readonly Subschema[], test: (keyword: string) => boolean): Subschema[] =>
  nodes.flatMap((node) => node.keywords.filter(test).flatMap((keyword) => node.children(keyword)));

export function flatten(
  start: Subschema,
  notes: Notes,
  layout: Layout,
  lose: (node: Subschema, keyword: string, what: string, isAccepted?: boolean) => void,
): Flattened {
  const nodes = reachable(start);
  const embedded = [...notes.values()].find((note) => note.embedded)?.embedded;
  const upgrader = (embedded?.upgrader as Upgrader | undefined)?.(nodes, notes);

  // The loader gives each reference to `true` or `false` a node of its own.
  const canonical = (node: Subschema): Subschema =>
    upgrader?.hostOf(node) ??
    (typeof node.schema === "boolean" && node.steps.length === 2
      ? (node.parent!.child(node.steps[0] as string, node.steps[1]) ?? node)
      : node);
  const referrers = nodes.filter((node) => !upgrader?.hostedBy(node));
  const targets = new Set(childrenAt(referrers, isReference).map(canonical));

  const definitions = new Map<string, Shared>();
  const unique = uniqueNames();
  const origins = new Map<unknown, Subschema>();
  const root: Shared = { name: "", body: true, toJSON: () => "#" };
  const shared = new Map<Subschema, Shared>();

  function define(wanted: string, body: Draft): Shared {
    const unfit = layout.isComponents ? /[^\w.-]+|^$/g : /\p{Surrogate}/gu;
    const name = unique(wanted.replace(unfit, "_"));
    const definition = { name, body, toJSON: () => referenceTo(name, layout.path) };
    definitions.set(name, definition);
    return definition;
  }

  function share(node: Subschema): Shared {
    const name = (): string => upgrader?.nameOf(node) ?? String(node.steps.at(-1) ?? "Schema");
    return cached(shared, node, () => define(name(), true));
  }

  function place(node: Subschema): Draft {
    if (!targets.has(node)) return write(node);
    const reference = { $ref: share(node) };
    origins.set(reference, node);
    return reference;
  }

  function valueOf(node: Subschema, keyword: string, value: unknown): unknown {
    if (!node.members?.has(keyword)) return value;
    const only = node.child(keyword);
    if (only) return isReference(keyword) ? share(canonical(only)) : place(only);
    const member = (written: unknown, key: string | number): unknown => {
      const child = node.child(keyword, key);
      return child ? place(child) : written;
    };
    return Array.isArray(value) ? value.map(member) : mapValues(value as Keywords, member);
  }

  function write(node: Subschema): Draft {
    if (typeof node.schema === "boolean") return node.schema;
    const entries = Object.entries(node.schema)
      .filter(([key]) => isExported(node, key))
      .map(([key, value]) => [key, valueOf(node, key, value)]);
    let schema: Keywords = Object.fromEntries(entries);
    schema = withUnicodePatterns(upgrader?.upgrade(schema, node) ?? schema);
    for (const keyword of Object.keys(schema).filter(isReference)) {
      if (keyword !== "$ref") schema = respell(schema, [keyword], { $ref: schema[keyword] });
    }
    if (schema.patternProperties && !node.resource.uri) schema = separateMatched(schema);
    if (schema.dependencies) schema = splitDependencies(schema);

    schema = upgrader?.embed(schema, node, write, share) ?? schema;
    const note = notes.get(node.schema);
    for (const refinement of note?.refined?.refinements ?? []) {
      const { code, keys, isDescribed } = refinement;
      const what = code === "refine" ? "a refinement" : `the comparison of ${keyList(keys)}`;
      lose(node, code, what, isDescribed);
      if (!isDescribed) continue;
      const sentence = refinementSentence(refinement, note!.refined!);
      schema.description = schema.description ? `${schema.description}\n${sentence}` : sentence;
    }
    if (note?.transformed) lose(node, "transform", "the result of a transform");
    if (note?.isCustomFormat || upgrader?.isCustomFormat(node)) {
      lose(node, "format", `the custom format ${JSON.stringify(schema.format)}`);
      // A validator would apply its own test of that name, which may be stricter.
      if (builtInFormat(schema.format as string)) delete schema.format;
    }
    origins.set(schema, upgrader?.hostedBy(node) ?? node);
    return schema;
  }

  if (!layout.isComponents) shared.set(start, root);
  // The main document keeps all its definitions, and has the first choice of names.
  const main = reachable(
    upgrader?.embeddedIn(start) ?? start,
    ({ holds }) => holds !== "reference",
  );
  for (const node of childrenAt(main, isStructural)) share(node);
  if (layout.isComponents) root.body = place(start);
  for (const [node, definition] of shared) definition.body = write(node);
  return { root, definitions, origins, nodes, define };
}
