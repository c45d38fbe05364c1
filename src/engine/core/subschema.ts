import type { FormatTest, Refiner } from "./contract.js";
import { toPointer, type JsonSchema, type KeyTest, type Path } from "./json.js";
import type { Dialect, Key, Plan } from "./keyword.js";

/** A schema with a base URI of its own, and what the subschemas under it share. */
export interface Resource {
  readonly uri: string;
  readonly documentUri: string;
  readonly dialect: Dialect;
}

/** The subschemas of one keyword. A lone one has the key `undefined`. */
export type Members = Map<Key | undefined, Subschema>;

/** A schema at its place in a loaded document, with references resolved. Only loaders change it. */
export class Subschema {
  /** As written. */
  declare readonly schema: JsonSchema;
  declare readonly parent: Subschema | undefined;
  /** The way from the parent: as a rule a keyword, and a key if that holds several. */
  declare readonly steps: Path;
  /** How many subschemas enclose it. */
  declare readonly level: number;
  /** Its place among the subschemas of its keyword. */
  position = 0;
  declare resource: Resource;
  /** The keywords written in it that its dialect heeds. */
  keywords: string[] = [];
  members: Map<string, Members> | undefined;
  /** The test of `format`, where that is asserted. */
  format: FormatTest | undefined;
  refinements: readonly Refiner[] | undefined;
  view: ((value: unknown) => unknown) | undefined;
  isOptional: KeyTest | undefined;
  /** The evaluator's, made on first use. */
  plan: Plan | undefined;
  /** Not private to the language, which would keep two copies of the package from sharing types. */
  cachedPointer: string | undefined;

  constructor(schema: JsonSchema, resource: Resource, parent: Subschema | undefined, steps: Path) {
    this.schema = schema;
    this.resource = resource;
    this.parent = parent;
    this.steps = steps;
    this.level = parent ? parent.level + 1 : 0;
  }

  get dialect(): Dialect {
    return this.resource.dialect;
  }

  /** The URI under which its document was supplied; empty for the main document. */
  get documentUri(): string {
    return this.resource.documentUri;
  }

  get stepsPointer(): string {
    return (this.cachedPointer ??= toPointer(this.steps));
  }

  /** From the root of its document. */
  get pointer(): string {
    return (this.parent?.pointer ?? "") + this.stepsPointer;
  }

  /** `undefined` where the dialect ignores it. The loader checked its shape, so callers may name a type. */
  keyword<Value = unknown>(name: string): Value | undefined {
    return this.keywords.includes(name) ? (this.schema as Record<string, Value>)[name] : undefined;
  }

  /** `child("not")`, `child("allOf", 0)`, `child("properties", "a")`; `child("$ref")` is its target. */
  child(keyword: string, key?: Key): Subschema | undefined {
    return this.members?.get(keyword)?.get(key);
  }

  /** All the subschemas of a keyword, in the order written. */
  children(keyword: string): Subschema[] {
    return [...(this.members?.get(keyword)?.values() ?? [])];
  }

  /** Those of a keyword that holds them by name. */
  named(keyword: string): ReadonlyMap<string, Subschema> {
    return (this.members?.get(keyword) ?? new Map()) as Map<string, Subschema>;
  }

  link(keyword: string, key: Key | undefined, child: Subschema): void {
    let members = this.members?.get(keyword);
    if (!members) (this.members ??= new Map()).set(keyword, (members = new Map()));
    if (key !== undefined) child.position = members.size;
    members.set(key, child);
  }
}
