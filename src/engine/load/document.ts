import type { DocumentOptions, FormatTest, Validator } from "../core/contract.js";
import { builtInFormat } from "../core/formats.js";
import { isObject } from "../core/json.js";
import type { Dialect } from "../core/keyword.js";
import { SchemaError } from "../core/schema-error.js";
import type { Resource, Subschema } from "../core/subschema.js";
import { suggest } from "../core/suggest.js";
import { dialectsByName } from "../dialects/index.js";
import { LoadedValidator } from "../evaluate/validator.js";
import { customFormats } from "./custom-formats.js";
import { bindDynamicReferences } from "./dynamic-scope.js";
import { decodeFragment, GraphBuilder, refuseLoops, schemaError } from "./graph.js";
import { ambiguity, areTwinsEqual, Names } from "./identifiers.js";
import { Library, type Source, type Surroundings } from "./library.js";
import { MetaSchemas } from "./meta-schema.js";
import { nearFragment, splitAtFolder } from "./near-references.js";
import { forgiveSelfInclusion } from "./self-inclusion.js";
import { snapshot } from "./snapshot.js";
import { NO_BASE, resolveUri, showUri, splitFragment } from "./uri.js";

/** `$recursiveAnchor: true` is a dynamic anchor under a name that no document can spell. */
const RECURSIVE = "#";

const own = <Owner extends object, Name extends keyof Owner>(
  owner: Owner,
  name: Name,
): Owner[Name] | undefined => (Object.hasOwn(owner, name) ? owner[name] : undefined);

function ownText(schema: unknown, name: string): string | undefined {
  const value = isObject(schema) ? own(schema, name) : undefined;
  return typeof value === "string" ? value : undefined;
}

function setIn<Outer, Inner, Value>(
  map: Map<Outer, Map<Inner, Value>>,
  outer: Outer,
  inner: Inner,
  value: Value,
): void {
  map.set(outer, (map.get(outer) ?? new Map<Inner, Value>()).set(inner, value));
}

function resourceRootOf(node: Subschema): Subschema {
  let root = node;
  while (root.parent?.resource === node.resource) root = root.parent;
  return root;
}

const didYouMean = (reference: string | undefined): string =>
  reference ? `; did you mean ${JSON.stringify(reference)}?` : "";

export class DocumentGraph extends GraphBuilder {
  readonly #main: [Source, Dialect];
  readonly #library: Library;
  readonly #formats: ReadonlyMap<string, FormatTest>;
  readonly #assertFormats: boolean;
  readonly #metaSchemas: MetaSchemas;
  readonly #loaded = new Set<string>();
  readonly #resources = new Map<string, Subschema>();
  readonly #anchors = new Map<Resource, Map<string, Subschema>>();
  readonly #dynamicAnchors = new Map<Resource, Map<string, Subschema>>();
  readonly #dynamicReferences = new Map<Subschema, [keyword: string, anchor: string]>();
  /** What each reference has resolved to: a large document repeats a few of them many times. */
  readonly #resolved = new Map<Resource, Map<string, Subschema>>();
  protected readonly names = new Names();

  constructor(document: unknown, options: DocumentOptions, surroundings: Surroundings) {
    super();
    const dialects = dialectsByName();
    const dialectName = own(options, "defaultDialect") ?? "draft-2020-12";
    const dialect = dialects.get(dialectName);
    if (!dialect) {
      throw new SchemaError(
        `defaultDialect must be one of ${[...dialects.keys()].join(", ")}, not ${JSON.stringify(dialectName)}`,
      );
    }
    const schemas = own(options, "schemas") ?? {};
    if (!isObject(schemas) || schemas instanceof Map)
      throw new SchemaError("schemas must be an object that maps URIs to documents");
    const uri = resolveUri(own(surroundings, "baseUri") ?? "", NO_BASE);
    this.#library = new Library(schemas, uri, own(surroundings, "supply"));
    this.#metaSchemas = new MetaSchemas(this.#library, own(options, "defaultDialect") && dialect);
    this.#formats = customFormats(own(options, "formats") ?? {});
    this.#assertFormats = !!own(options, "assertFormats");
    this.#main = [{ uri, name: "", document }, dialect];
  }

  /** Builds the main document, and follows no reference yet. */
  protected open(): Subschema {
    return this.#load(...this.#main);
  }

  /** Loads the main document as one schema. */
  whole(): Subschema {
    const written = this.open();
    const targets = this.linkReferences();
    this.names.refuseAmbiguity();
    forgiveSelfInclusion(written, targets);
    const copies = this.#dynamicReferences.size ? this.bindDynamic(written) : undefined;
    refuseLoops(copies ?? targets);
    return copies?.[0] ?? written;
  }

  protected get dynamicReferrers(): Iterable<Subschema> {
    return this.#dynamicReferences.keys();
  }

  /** Copies of all that `root` reaches, its own first. */
  protected bindDynamic(root: Subschema): Subschema[] {
    const links = { anchors: this.#dynamicAnchors, references: this.#dynamicReferences };
    return bindDynamicReferences(root, links);
  }

  protected copy(document: unknown, name: string): unknown {
    return snapshot(document, name);
  }

  #load({ uri, name, document }: Source, dialect: Dialect): Subschema {
    this.#loaded.add(uri);
    const root = this.build(this.copy(document, name), { uri, documentUri: name, dialect });
    if (!this.#resources.has(uri)) this.#resources.set(uri, root);
    return root;
  }

  protected enter(node: Subschema): void {
    const schema = node.schema as Record<string, unknown>;
    const format = ownText(schema, "format");
    if (
      !node.parent ||
      Object.keys(schema).some((name) => name === "id" || (name[0] === "$" && name !== "$ref"))
    ) {
      this.#identify(node, schema);
    }
    if (
      format !== undefined &&
      (this.#assertFormats || this.#metaSchemas.assertsFormats(node.dialect))
    ) {
      node.format = this.#formats.get(format) ?? builtInFormat(format);
    }
  }

  /** Reads the keywords that set a subschema's dialect, base URI and anchors. */
  #identify(node: Subschema, schema: Record<string, unknown>): void {
    const metaSchema = ownText(schema, "$schema");
    const mayChangeDialect =
      !node.parent || (ownText(schema, "$id") ?? ownText(schema, "id")) !== undefined;
    const dialect =
      metaSchema !== undefined && mayChangeDialect
        ? this.#metaSchemas.dialectAt(metaSchema, node)
        : node.dialect;
    const isIgnored = dialect.refStandsAlone && Object.hasOwn(schema, "$ref");
    const read = (name: string): string | undefined =>
      !isIgnored && dialect.keywords.has(name) ? ownText(schema, name) : undefined;

    // A document's own name is useful to others even where a `$ref` beside it hides it.
    const hiddenId =
      isIgnored && !node.parent
        ? ownText(schema, dialect.keywords.has("id") ? "id" : "$id")
        : undefined;
    const [id, fragment] = splitFragment(read("$id") ?? read("id") ?? hiddenId ?? "");
    if (id || dialect !== node.dialect) {
      node.resource = {
        uri: resolveUri(id, node.resource.uri),
        documentUri: node.documentUri,
        dialect,
      };
      if (!this.#resources.has(node.resource.uri)) this.#resources.set(node.resource.uri, node);
    }
    this.names.declare(node);
    const dynamicAnchor = read("$dynamicAnchor");
    for (const anchor of [decodeFragment(fragment), read("$anchor"), dynamicAnchor]) {
      if (anchor) setIn(this.#anchors, node.resource, anchor, node);
    }
    if (dynamicAnchor) setIn(this.#dynamicAnchors, node.resource, dynamicAnchor, node);
    const isRoot = node.resource !== node.parent?.resource;
    if (
      isRoot &&
      dialect.keywords.has("$recursiveAnchor") &&
      own(schema, "$recursiveAnchor") === true
    ) {
      setIn(this.#dynamicAnchors, node.resource, RECURSIVE, node);
    }
  }

  protected resolve(node: Subschema, keyword: string, reference: string): Subschema {
    const target =
      this.#resolved.get(node.resource)?.get(reference) ?? this.#lookUp(node, keyword, reference);
    setIn(this.#resolved, node.resource, reference, target);
    if (keyword !== "$ref") {
      const anchor =
        keyword === "$recursiveRef" ? RECURSIVE : decodeFragment(splitFragment(reference)[1]);
      if (this.#dynamicAnchors.get(target.resource)?.get(anchor) === target) {
        this.#dynamicReferences.set(node, [keyword, anchor]);
        this.names.use(`#${anchor}`, "dynamic", node, keyword);
      }
    }
    return target;
  }

  #lookUp(node: Subschema, keyword: string, reference: string): Subschema {
    const [relativeUri, fragment] = splitFragment(reference);
    const root = relativeUri ? this.resourceAt(relativeUri, node, keyword) : resourceRootOf(node);
    if (!root) {
      const name = JSON.stringify(showUri(resolveUri(relativeUri, node.resource.uri)));
      const hint = didYouMean(this.#nearDocument(node, keyword, reference)) || ".";
      const advice = `Nothing is fetched: supply it as { schemas: { ${name}: document } }, or with --ref`;
      throw schemaError(node, `Cannot resolve the reference to ${name}${hint} ${advice}`, keyword);
    }
    const anchor = decodeFragment(fragment);
    const isAnchor = /^[^/]/.test(anchor);
    if (isAnchor) this.names.use(`#${anchor}`, root.resource, node, keyword);
    const target = isAnchor
      ? this.#anchors.get(root.resource)?.get(anchor)
      : this.locate(root, fragment);
    if (target) return target;
    const hint = didYouMean(this.#nearIn(root, relativeUri, fragment));
    throw schemaError(node, `Nothing is at ${JSON.stringify(reference)}${hint}`, keyword);
  }

  protected resourceAt(
    relativeUri: string,
    referrer: Subschema,
    keyword: string,
  ): Subschema | undefined {
    const uri = resolveUri(relativeUri, referrer.resource.uri);
    this.names.use(uri, undefined, referrer, keyword);
    if (!this.#resources.has(uri)) {
      for (const source of this.#library.candidates(uri, relativeUri, referrer.documentUri)) {
        if (!this.#loaded.has(source.uri)) this.#load(source, referrer.dialect);
        if (this.#resources.has(uri)) break;
      }
    }
    this.#refuseRivals(uri, referrer, keyword);
    return this.#resources.get(uri);
  }

  /** Documents that were passed over, and so never loaded, may have the same `$id` too. */
  #refuseRivals(uri: string, referrer: Subschema, keyword: string): void {
    const found = this.#resources.get(uri);
    // What the main document holds is its own, whatever else is at hand.
    if (!found?.documentUri) return;
    for (const { name, document } of this.#library.claimants(uri)) {
      if (areTwinsEqual(found.schema, document)) continue;
      throw ambiguity([referrer, keyword], uri, found, { documentUri: name, pointer: "" });
    }
  }

  #nearIn(root: Subschema, relativeUri: string, fragment: string): string | undefined {
    const anchors = [...(this.#anchors.get(root.resource)?.keys() ?? [])];
    const near = nearFragment(root, fragment, anchors);
    return near && relativeUri + near;
  }

  /** For a reference to a document that is not at hand: it may lack its `#`, or be misspelt. */
  #nearDocument(node: Subschema, keyword: string, reference: string): string | undefined {
    const local = this.#nearIn(resourceRootOf(node), "", reference);
    if (local) return local;
    const halves = splitAtFolder(reference);
    const root = halves && this.resourceAt(halves[0], node, keyword);
    if (root) return this.#nearIn(root, ...halves);
    const [relativeUri] = splitFragment(reference);
    const name = relativeUri.slice(relativeUri.lastIndexOf("/") + 1);
    const folder = relativeUri.slice(0, -name.length);
    const neighbours = [...this.#resources.keys(), ...this.#library.uris].flatMap((uri) => {
      const other = uri.slice(uri.lastIndexOf("/") + 1);
      const isBeside = resolveUri(folder + other, node.resource.uri) === uri;
      return isBeside && uri !== node.resource.uri ? other : [];
    });
    const { suggestion } = suggest(name, neighbours);
    return suggestion && folder + suggestion + reference.slice(relativeUri.length);
  }
}

/** Loads a copy of a document in any dialect, with all that it refers to. */
export function loadDocument(
  document: unknown,
  options: DocumentOptions = {},
  surroundings: Surroundings = {},
): Validator {
  return new LoadedValidator(new DocumentGraph(document, options, surroundings).whole());
}
