// The names by which references find subschemas, and the subschemas that claim the same one.
import type { SchemaObject } from "../core/json.js";
import { cached } from "../core/memo.js";
import { jsonEqual } from "../core/runtime.js";
import type { SchemaError } from "../core/schema-error.js";
import type { Resource, Subschema } from "../core/subschema.js";
import { decodeFragment, schemaError } from "./graph.js";
import { showUri, splitFragment } from "./uri.js";

/** A subschema's claim to a URI, or to an anchor within its resource. */
export interface Claim {
  readonly subschema: Subschema;
  readonly keyword: string;
  /** A URI, or `#` and an anchor. */
  readonly name: string;
}

const ID_KEYWORDS = ["$id", "id"];
const NAMING_KEYWORDS = [...ID_KEYWORDS, "$anchor", "$dynamicAnchor"];

const claimsOf = (subschema: Subschema): Claim[] =>
  NAMING_KEYWORDS.flatMap((keyword) => {
    const text = subschema.keyword(keyword);
    if (typeof text !== "string") return [];
    const [uri, anchor] = ID_KEYWORDS.includes(keyword) ? splitFragment(text) : ["", text];
    // `a.json#b` names a place in `a.json`, and not the whole.
    const name = anchor ? `#${decodeFragment(anchor)}` : uri && subschema.resource.uri;
    return name ? { subschema, keyword, name } : [];
  });

/** One name can be spelt in several ways, so the spelling is no difference. */
export function areTwinsEqual(first: unknown, second: unknown): boolean {
  const body = (schema: unknown): SchemaObject =>
    Object.fromEntries(
      Object.entries(schema as SchemaObject).filter(([key]) => !NAMING_KEYWORDS.includes(key)),
    );
  return first === second || jsonEqual(body(first), body(second));
}

/** Each claim to a name that a different subschema has claimed before, with that first claim. */
export function clashesAmong(subschemas: Iterable<Subschema>): [first: Claim, later: Claim][] {
  const scopes = new Map<Resource | undefined, Map<string, Claim>>();
  return [...subschemas].flatMap(claimsOf).flatMap((claim) => {
    const { subschema, name } = claim;
    const scope = cached(scopes, name[0] === "#" ? subschema.resource : undefined, () => new Map());
    const first: Claim = cached(scope, name, () => claim);
    return areTwinsEqual(first.subschema.schema, subschema.schema) ? [] : [[first, claim]];
  });
}

type Place = Pick<Subschema, "documentUri" | "pointer">;

export const describeClash = (name: string, ...places: [Place, Place]): string =>
  `${JSON.stringify(showUri(name))} names two different subschemas, ${places
    .map(({ documentUri, pointer }) => `${documentUri}#${pointer}`)
    .join(" and ")}`;

type Reference = readonly [referrer: Subschema, keyword: string];

export const ambiguity = (
  [referrer, keyword]: Reference,
  ...clash: Parameters<typeof describeClash>
): SchemaError =>
  schemaError(referrer, `The reference is ambiguous: ${describeClash(...clash)}`, keyword);

/** Where a name is looked up: in one resource, in any that the dynamic scope has, or among URIs. */
type Scope = Resource | "dynamic" | undefined;

/** The names that a load meets. A twin may turn up after the reference, so they are judged last. */
export class Names {
  readonly #declaring: Subschema[] = [];
  readonly #uses = new Map<Scope, Map<string, Reference>>();

  declare(subschema: Subschema): void {
    this.#declaring.push(subschema);
  }

  use(name: string, scope: Scope, ...reference: Reference): void {
    cached(
      cached(this.#uses, scope, () => new Map()),
      name,
      () => reference,
    );
  }

  /** Throws, unless `onFault` is there to be told of each. */
  refuseAmbiguity(onFault?: (referrer: Subschema, error: SchemaError) => void): void {
    if (this.#uses.size === 0) return;
    for (const claims of clashesAmong(this.#declaring)) {
      const [{ name, subschema }, later] = claims;
      const isDynamic = claims.every(({ keyword }) => keyword === "$dynamicAnchor");
      const reference =
        this.#uses.get(name[0] === "#" ? subschema.resource : undefined)?.get(name) ??
        (isDynamic && this.#uses.get("dynamic")?.get(name));
      if (!reference) continue;
      const error = ambiguity(reference, name, subschema, later.subschema);
      if (!onFault) throw error;
      onFault(reference[0], error);
    }
  }
}
