// Finds the schemas of a description's requests and responses, and the examples beside them.
import { isObject, memberOf, SchemaError, spotBelow, toPointer } from "../../engine/index.js";
import type { DocumentParts, Spot } from "../../engine/index.js";
import type { Direction } from "./direction.js";

/** A media type, parameter, header or Swagger 2.0 response. */
export interface Payload {
  readonly schema: Spot;
  readonly examples: readonly Spot[];
  readonly kind: Direction;
  /** In a callback or a webhook the API sends the request, which so has the keys of a response. */
  readonly direction: Direction;
  readonly mediaType: string | undefined;
}

/** For each kind of object, the kind under each of its keys. `*` is any key but an extension. */
const LAYOUT: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  top: { paths: "paths", webhooks: "paths", components: "components", responses: "responses" },
  components: {
    responses: "responses",
    parameters: "parameters",
    requestBodies: "parameters",
    headers: "responses",
    callbacks: "callbacks",
    pathItems: "paths",
  },
  callbacks: { "*": "paths" },
  paths: { "*": "path" },
  path: {
    parameters: "parameters",
    ...Object.fromEntries(
      "get put post delete options head patch trace query"
        .split(" ")
        .map((verb) => [verb, "operation"]),
    ),
  },
  operation: {
    parameters: "parameters",
    requestBody: "request",
    responses: "responses",
    callbacks: "callbacks",
  },
  parameters: { "*": "request" },
  responses: { "*": "response" },
  request: { content: "parameters" },
  response: { content: "responses", headers: "headers" },
  headers: { "*": "response" },
};

const keysAt = ({ value }: Spot): string[] =>
  typeof value === "object" && value ? Object.keys(value) : [];

/** `faults` are the references on the way that lead nowhere. */
export function payloadsIn(graph: DocumentParts): { found: Payload[]; faults: Error[] } {
  const found: Payload[] = [];
  const faults: Error[] = [];
  const seen = new Set<string>();
  const isSwagger = memberOf(graph.top.value, "openapi") === undefined;

  function follow(spot: Spot): Spot[] {
    try {
      return [graph.follow(spot)];
    } catch (error) {
      faults.push(error instanceof Error ? error : new SchemaError(String(error)));
      return [];
    }
  }

  function examplesAt(spot: Spot): Spot[] {
    const named = spotBelow(spot, "examples");
    const each = keysAt(named).map((name) => spotBelow(named, name));
    // Swagger 2.0 has a value for each media type, and later versions an object around each value.
    const values = isSwagger
      ? each.filter(({ path, value }) => typeof value !== "string" && /json/i.test(path.at(-1)!))
      : each.flatMap(follow).map((example) => spotBelow(example, "value"));
    return [spotBelow(spot, "example"), ...values].filter(({ value }) => value !== undefined);
  }

  function visit(spot: Spot, kind: string, isReversed: boolean): void {
    const identity = `${kind} ${spot.document.documentUri}#${toPointer(spot.path)}`;
    if (seen.has(identity)) return;
    seen.add(identity);
    const schema = spotBelow(spot, "schema");
    if ((kind === "request" || kind === "response") && isObject(schema.value)) {
      const examples = examplesAt(spot);
      const mediaType = spot.path.at(-2) === "content" ? spot.path.at(-1) : undefined;
      const direction = (kind === "request") === isReversed ? "response" : "request";
      found.push({ schema, examples, kind, direction, mediaType });
    }
    const below = LAYOUT[kind]!;
    for (const key of keysAt(spot)) {
      const isExtension =
        key.startsWith("x-") && kind !== "headers" && spot.path[0] !== "components";
      const next = Object.hasOwn(below, key) ? below[key] : !isExtension && below["*"];
      if (!next) continue;
      const reverses = next === "callbacks" || (kind === "top" && key === "webhooks");
      for (const inner of follow(spotBelow(spot, key))) visit(inner, next, isReversed || reverses);
    }
  }

  // Operations come first, as they decide in which direction the components that they use are sent.
  const { components, ...operations } = graph.top.value as Record<string, unknown>;
  visit({ ...graph.top, value: { ...operations, components } }, "top", false);
  return { found, faults };
}
