import type { FormatTest, Subschema } from "./contract.js";
import type { Plan } from "../evaluate/plan.js";
import { toPointer, type JsonSchema, type Path } from "./json.js";
import type { Dialect, Key } from "./keyword.js";

/** A schema with a base URI of its own, and what the subschemas under it share. */
export interface Resource {
  readonly uri: string;
  readonly documentUri: string;
  readonly dialect: Dialect;
}

/** The subschemas of one keyword. A lone one has the key `undefined`. */
export type Members = Map<Key | undefined, Node>;

/** A subschema of a loaded document. */
export class Node implements Subschema {
  readonly schema: JsonSchema;
  readonly parent: Node | undefined;
  /** The way from the parent: as a rule a keyword, and a key if that holds several. */
  readonly steps: Path;
  /** How many subschemas enclose it. */
  readonly level: number;
  /** Its place among the subschemas of its keyword. */
  position = 0;
  resource: Resource;
  /** The keywords written in it that its dialect heeds. */
  keywords: string[] = [];
  members: Map<string, Members> | undefined;
  /** The test of `format`, where that is asserted. */
  format: FormatTest | undefined;
  refinements: readonly ((value: unknown) => boolean)[] | undefined;
  /** The evaluator's, made on first use. */
  plan: Plan | undefined;
  #stepsPointer: string | undefined;

  constructor(schema: JsonSchema, resource: Resource, parent: Node | undefined, steps: Path) {
    this.schema = schema;
    this.resource = resource;
    this.parent = parent;
    this.steps = steps;
    this.level = parent ? parent.level + 1 : 0;
  }

  get dialect(): Dialect {
    return this.resource.dialect;
  }

  get documentUri(): string {
    return this.resource.documentUri;
  }

  get stepsPointer(): string {
    return (this.#stepsPointer ??= toPointer(this.steps));
  }

  get pointer(): string {
    return (this.parent?.pointer ?? "") + this.stepsPointer;
  }

  /** The loader has checked the shape of each value, so a caller may name its type. */
  keyword<Value = unknown>(name: string): Value | undefined {
    return this.keywords.includes(name) ? (this.schema as Record<string, Value>)[name] : undefined;
  }

  child(keyword: string, key?: Key): Node | undefined {
    return this.members?.get(keyword)?.get(key);
  }

  /** All the subschemas of a keyword, in the order written. */
  children(keyword: string): Node[] {
    return [...(this.members?.get(keyword)?.values() ?? [])];
  }

  /** Those of a keyword that holds them by name. */
  named(keyword: string): ReadonlyMap<string, Node> {
    return (this.members?.get(keyword) ?? new Map()) as Map<string, Node>;
  }

  link(keyword: string, key: Key | undefined, child: Node): void {
    let members = this.members?.get(keyword);
    if (!members) (this.members ??= new Map()).set(keyword, (members = new Map()));
    if (key !== undefined) child.position = members.size;
    members.set(key, child);
  }
}
