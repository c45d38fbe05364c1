// Loads many schemas out of one document, so that they share what they refer to but not their faults.
import type { DocumentOptions, Validator } from "../core/contract.js";
import { isObject, memberOf, toPointer, unescapeStep, type Path } from "../core/json.js";
import { cached } from "../core/memo.js";
import { SchemaError } from "../core/schema-error.js";
import { Subschema, type Resource } from "../core/subschema.js";
import { LoadedValidator } from "../evaluate/validator.js";
import { draft2020 } from "../keywords/table.js";
import { reachable, subschemasUnder } from "../read/subschemas.js";
import { DocumentGraph } from "./document.js";
import { decodeFragment, errorAt, refuseLoops } from "./graph.js";
import type { Surroundings } from "./library.js";
import { snapshot } from "./snapshot.js";
import { splitFragment } from "./uri.js";

/** A place in a document, which need not hold a schema. */
export interface Spot {
  readonly document: Subschema;
  readonly path: readonly string[];
  readonly value: unknown;
}

/** As deep as `components/schemas/Pet`. What is not JSON spoils only the member at this depth. */
const PART_DEPTH = 3;
const MAX_HOPS = 64;

export function spotBelow(spot: Spot, ...steps: readonly string[]): Spot {
  const step = (value: unknown, key: string): unknown =>
    memberOf(Array.isArray(value) ? { ...value } : value, key);
  return { ...spot, path: [...spot.path, ...steps], value: steps.reduce(step, spot.value) };
}

const documentOf = (node: Subschema): Subschema =>
  node.parent?.resource === node.resource ? documentOf(node.parent) : node;

export const validatorAt = (root: Subschema): Validator => new LoadedValidator(root);

/** A schema that holds others under one keyword, while they keep their own places. */
export function gathered(keyword: string, parts: ReadonlyMap<string, Subschema>): Subschema {
  const schemas = Object.fromEntries(Array.from(parts, ([name, part]) => [name, part.schema]));
  const resource = { uri: "", documentUri: "", dialect: draft2020 };
  const root = new Subschema({ [keyword]: schemas }, resource, undefined, []);
  return Object.assign(root, { keywords: [keyword], members: new Map([[keyword, parts]]) });
}

/** Call `add` for each part, then `link`, then `settle`. */
export class DocumentParts extends DocumentGraph {
  readonly top: Spot;
  readonly #respell: ((schema: Record<string, unknown>) => void) | undefined;
  /** By schema object, as a reference may still find the subschema that was left half built. */
  readonly #faults = new Map<unknown, Error>();
  readonly #notJson = new Map<string, SchemaError>();

  /** `respell` may change each schema object of the private copy before it is read. */
  constructor(
    document: unknown,
    options: DocumentOptions,
    surroundings: Surroundings,
    respell?: (schema: Record<string, unknown>) => void,
  ) {
    super(document, options, surroundings);
    this.#respell = respell;
    const root = this.open();
    this.top = { document: root, path: [], value: root.schema };
  }

  protected override copy(value: unknown, name: string, path: Path = []): unknown {
    try {
      return snapshot(value, name, path);
    } catch (error) {
      if (!(error instanceof SchemaError)) throw error;
      const isPart = path.length >= PART_DEPTH || (path.length > 1 && path[0] !== "components");
      if (isPart || !isObject(value)) {
        this.#notJson.set(name + toPointer(path), error);
        return null;
      }
      const members = Object.entries(value).filter(([, member]) => member !== undefined);
      return Object.fromEntries(
        members.map(([key, member]) => [key, this.copy(member, name, [...path, key])]),
      );
    }
  }

  protected override build(
    schema: unknown,
    resource: Resource,
    parent?: Subschema,
    steps: Path = [],
  ): Subschema {
    try {
      if (isObject(schema)) this.#respell?.(schema);
      return super.build(schema, resource, parent, steps);
    } catch (error) {
      if (!(error instanceof SchemaError)) throw error;
      const standIn = new Subschema(isObject(schema) ? schema : {}, resource, parent, steps);
      const cause = this.#notJson.get(resource.documentUri + standIn.pointer) ?? error;
      this.#faults.set(standIn.schema, cause);
      return standIn;
    }
  }

  protected override resolve(node: Subschema, keyword: string, reference: string): Subschema {
    try {
      return super.resolve(node, keyword, reference);
    } catch (error) {
      const onward = this.#findOnward(reference, node);
      if (onward) return onward;
      // Whoever supplies documents has errors of their own, as for a file that does not parse.
      if (!this.#faults.has(node.schema)) this.#faults.set(node.schema, error as Error);
      return new Subschema(true, node.resource, node, [keyword]);
    }
  }

  /** For a fault that no part escapes, such as an unknown `$schema`. */
  refuseFaultyTop(): void {
    const fault = this.#faults.get(this.top.value);
    if (fault instanceof SchemaError && fault.pointer === "/$schema") throw fault;
  }

  /** Where a chain of `$ref` ends, for the objects of a document that are not schemas. */
  follow(start: Spot, count = { left: MAX_HOPS }): Spot {
    const reference = memberOf(start.value, "$ref");
    if (typeof reference !== "string") return start;
    const next = count.left-- > 0 ? this.find(reference, start.document, count) : undefined;
    if (next) return this.follow(next, count);
    const pointer = toPointer([...start.path, "$ref"]);
    const problem = `Nothing is at ${JSON.stringify(reference)}`;
    throw errorAt(start.document.documentUri, pointer, problem);
  }

  /** A pointer may pass through a `$ref`, as where a whole section lies in another file. */
  find(reference: string, from: Subschema, count = { left: MAX_HOPS }): Spot | undefined {
    const [uri, fragment] = splitFragment(reference);
    const document = uri ? this.resourceAt(uri, from, "$ref") : documentOf(from);
    if (!document || /^[^/]/.test(fragment)) return undefined;
    let spot: Spot = { document, path: [], value: document.schema };
    for (const step of decodeFragment(fragment).split("/").slice(1).map(unescapeStep)) {
      const next = spotBelow(spot, step);
      spot = next.value === undefined ? spotBelow(this.follow(spot, count), step) : next;
    }
    return spot.value === undefined ? undefined : spot;
  }

  #findOnward(reference: string, from: Subschema): Subschema | undefined {
    try {
      const spot = this.find(reference, from);
      return spot && this.add(spot);
    } catch {
      // The first attempt's error is the one to tell.
      return undefined;
    }
  }

  add({ document, path }: Spot): Subschema {
    // Locating decodes the fragment.
    return this.locate(document, toPointer(path).replaceAll("%", "%25"))!;
  }

  link(): void {
    this.linkReferences();
    this.names.refuseAmbiguity((referrer, error) => this.#faults.set(referrer.schema, error));
  }

  /** Each part ready to run, or else the first fault among all that it needs. */
  settle(parts: readonly Subschema[]): (Subschema | Error)[] {
    const nodes = reachable(gathered("$defs", new Map(parts.map((part, at) => [`${at}`, part]))));
    const users = new Map<Subschema, Subschema[]>();
    const faults = new Map<Subschema, Error>();
    const targets: Subschema[] = [];
    for (const node of nodes) {
      const fault = this.#faults.get(node.schema);
      if (fault) faults.set(node, fault);
      for (const { keyword, subschema } of subschemasUnder(node)) {
        cached(users, subschema, () => []).push(node);
        if (keyword === "$ref") targets.push(subschema);
      }
    }
    if (loopAmong(targets)) {
      for (const target of new Set(targets)) {
        const loop = loopAmong([target]);
        if (loop && !faults.has(target)) faults.set(target, loop);
      }
    }
    for (const [node, fault] of faults) {
      for (const user of users.get(node) ?? []) if (!faults.has(user)) faults.set(user, fault);
    }
    const dynamic = new Set(this.dynamicReferrers);
    for (const node of dynamic) users.get(node)?.forEach((user) => dynamic.add(user));
    return parts.map((part) => {
      if (faults.has(part) || !dynamic.has(part)) return faults.get(part) ?? part;
      const copies = this.bindDynamic(part);
      return loopAmong(copies) ?? copies[0]!;
    });
  }
}

function loopAmong(targets: readonly Subschema[]): SchemaError | undefined {
  try {
    refuseLoops(targets);
    return undefined;
  } catch (error) {
    if (error instanceof SchemaError) return error;
    throw error;
  }
}
