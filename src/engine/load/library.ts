import { isObject, memberOf } from "../core/json.js";
import { addressOf } from "../dialects/index.js";
import { metaSchemas } from "../dialects/meta-schemas.generated.js";
import { NO_BASE, resolveUri, showUri, splitFragment } from "./uri.js";

/** Where a document lives, for callers that can read its neighbours. */
export interface Surroundings {
  /** The URI against which the main document's relative references resolve. */
  readonly baseUri?: string | undefined;
  /**
   * The document at an absolute URI that nothing else supplies, or `undefined`. It is also told the
   * reference as written, less its fragment, and the `documentUri` of the document that has it.
   */
  readonly supply?: ((uri: string, reference: string, referrer: string) => unknown) | undefined;
}

export interface Source {
  readonly uri: string;
  /** The URI as the caller wrote it. */
  readonly name: string;
  readonly document: unknown;
}

/** Whether a document has an identifier that could resolve to a URI, judging by its last segment. */
function mayIdentify(document: unknown, uri: string): boolean {
  const visited = new Set([document]);
  for (const value of visited) {
    if (typeof value !== "object" || !value) continue;
    for (const [key, member] of Object.entries(value)) {
      if (typeof member === "object") visited.add(member);
      else if ((key === "$id" || key === "id") && typeof member === "string") {
        const [id] = splitFragment(member);
        if (id && resolveUri(id, uri) === uri) return true;
        if (id && uri.endsWith(id.slice(id.lastIndexOf("/") + 1))) return true;
      }
    }
  }
  return false;
}

/** The documents that references may bring in. None is read, or checked, until one does. */
export class Library {
  readonly #supplied = new Map<string, Source>();
  readonly #supply: Surroundings["supply"];

  constructor(
    schemas: Readonly<Record<string, unknown>>,
    baseUri: string,
    supply: Surroundings["supply"],
  ) {
    for (const [name, document] of Object.entries(schemas)) {
      const uri = resolveUri(splitFragment(name)[0], baseUri);
      if (document !== undefined) this.#supplied.set(uri, { uri, name, document });
    }
    this.#supply = supply;
  }

  get uris(): string[] {
    return [...this.#supplied.keys()];
  }

  /** The documents whose roots have this identifier, unless the caller has given it to one by name. */
  claimants(uri: string): Source[] {
    if (this.#supplied.has(uri)) return [];
    return [...this.#supplied.values()].filter((source) => {
      const id = memberOf(source.document, "$id") ?? memberOf(source.document, "id");
      return typeof id === "string" && resolveUri(splitFragment(id)[0], source.uri) === uri;
    });
  }

  /** The documents that may be, or hold, the resource with this URI, likeliest first. */
  *candidates(uri: string, relativeUri = uri, referrer = ""): Generator<Source> {
    const supplied = this.#supplied.get(uri);
    if (supplied) yield supplied;
    const address = addressOf(uri);
    if (Object.hasOwn(metaSchemas, address)) {
      yield { uri, name: uri, document: JSON.parse(metaSchemas[address]!) };
    }
    for (const source of this.#supplied.values()) {
      if (isObject(source.document) && mayIdentify(source.document, uri)) yield source;
    }
    // A relative name in `schemas` answers to that spelling whatever `$id` the referrer has.
    const named = this.#supplied.get(resolveUri(relativeUri, NO_BASE));
    if (named) yield { ...named, uri };
    const document = this.#supply?.(uri, relativeUri, referrer);
    if (document !== undefined) yield { uri, name: showUri(uri), document };
  }
}
