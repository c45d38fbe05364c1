// Finds the schemas of a description, and loads them as its version and the options say.
import {
  DocumentParts,
  isObject,
  memberOf,
  SchemaError,
  spotBelow,
  toPointer,
} from "../../engine/index.js";
import type { DocumentOptions, Spot, Subschema, Surroundings } from "../../engine/index.js";
import { quote } from "../../text/index.js";
import { applyDirection } from "./direction.js";
import { everyNode } from "./edit.js";
import { untieInheritance } from "./inheritance.js";
import { admitNull } from "./nullable.js";

export interface OpenApiOptions extends Omit<DocumentOptions, "defaultDialect"> {
  /** A `request` has no `readOnly` keys, and a `response` no `writeOnly` ones. */
  readonly direction?: "request" | "response" | undefined;
  /** `true`, the default, lets `nullable` admit `null` wherever it stands; `strict`, only as 3.0.3 does. */
  readonly nullable?: true | "strict" | undefined;
}

/** A schema that is ready to run, or why it is not. */
export type Part = Subschema | Error;

/** Gives the places of schemas that are wanted besides the components. */
export type Finder = (graph: DocumentParts) => readonly Spot[];

const versionOf = (value: unknown): unknown =>
  memberOf(value, "openapi") ?? memberOf(value, "swagger");

/** In YAML a version without quotes is a number. */
export const isDescription = (value: unknown): boolean =>
  ["string", "number"].includes(typeof versionOf(value)) &&
  !["type", "properties", "$ref"].some((keyword) => memberOf(value, keyword) !== undefined);

function dialectOf(description: unknown): "openapi-3.0" | "openapi-3.1" {
  const version = versionOf(description);
  if (/^(?:[23]$|[23]\.0(?!\d))/.test(String(version))) return "openapi-3.0";
  if (/^3\.[12](?!\d)/.test(String(version))) return "openapi-3.1";
  const key = memberOf(description, "openapi") === undefined ? "swagger" : "openapi";
  const problem = `The version must be 2.0, 3.0, 3.1 or 3.2, not ${quote(version)}`;
  throw new SchemaError(`${problem} (at #/${key})`, `/${key}`, "");
}

/** Swagger 2.0's file is what later versions call a binary string. */
function respellFile(schema: Record<string, unknown>): void {
  if (schema.type === "file") Object.assign(schema, { type: "string", format: "binary" });
}

function componentsIn(graph: DocumentParts, isSwagger: boolean): Map<string, Spot> {
  let spot = graph.top;
  for (const step of isSwagger ? ["definitions"] : ["components", "schemas"]) {
    spot = graph.follow(spotBelow(spot, step));
    // In YAML, a heading with nothing under it is null.
    if (spot.value === undefined || spot.value === null) return new Map();
    if (isObject(spot.value)) continue;
    const [pointer, { documentUri }] = [toPointer(spot.path), spot.document];
    const message = `${quote(step)} must be an object (at ${documentUri}#${pointer})`;
    throw new SchemaError(message, pointer, documentUri);
  }
  return new Map(Object.keys(spot.value!).map((name) => [name, spotBelow(spot, name)]));
}

/** A component that only names a schema in another file is that schema, as others refer to it there. */
function withoutForwarding(nodes: readonly Subschema[]): Subschema[] {
  const taken = new Set(nodes);
  return nodes.map((node) => {
    const target = Object.keys(node.schema).length === 1 ? node.child("$ref") : undefined;
    if (!target || target.documentUri === node.documentUri || taken.has(target)) return node;
    taken.add(target);
    return target;
  });
}

/** `nullMarks` are the keywords that admit `null` wherever they stand. */
export function loadParts(
  graph: DocumentParts,
  spots: readonly Spot[],
  direction: OpenApiOptions["direction"],
  nullMarks: readonly string[] = [],
): Part[] {
  const added = spots.map((spot) => graph.add(spot));
  graph.link();
  const nodes = withoutForwarding(added);
  untieInheritance(everyNode(nodes));
  const parts = graph.settle(nodes);
  const sound = parts.filter((part): part is Subschema => !(part instanceof Error));
  if (direction) applyDirection(sound, direction);
  admitNull(everyNode(sound), nullMarks);
  return parts;
}

export interface Opened {
  readonly components: ReadonlyMap<string, Part>;
  /** The schemas that a `Finder` asked for, in its order. */
  readonly found: readonly Part[];
}

export function openDescription(
  description: unknown,
  { direction, nullable, ...options }: OpenApiOptions,
  surroundings: Surroundings = {},
  find?: Finder,
): Opened {
  const isSwagger = memberOf(description, "openapi") === undefined;
  const defaultDialect = dialectOf(description);
  // An editor's `$schema` describes the description, and is not the dialect of its schemas.
  const { $schema, jsonSchemaDialect, ...content } = description as Record<string, unknown>;
  const isOwnDialect = /^https?:\/\/spec\.openapis\.org\//.test(String(jsonSchemaDialect));
  const graph = new DocumentParts(
    { ...content, $schema: isOwnDialect ? undefined : jsonSchemaDialect },
    { ...options, defaultDialect },
    surroundings,
    isSwagger ? respellFile : undefined,
  );
  graph.refuseFaultyTop();
  const spots = componentsIn(graph, isSwagger);
  const marks = nullable === "strict" ? [] : ["nullable", ...(isSwagger ? ["x-nullable"] : [])];
  const parts = loadParts(graph, [...spots.values(), ...(find?.(graph) ?? [])], direction, marks);
  return {
    components: new Map(Array.from(spots.keys(), (name, index) => [name, parts[index]!])),
    found: parts.slice(spots.size),
  };
}
