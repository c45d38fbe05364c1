import { isObject, toPointer, unescapeStep, type JsonSchema, type Path } from "../core/json.js";
import { MAX_SCHEMA_DEPTH } from "../core/limits.js";
import { SchemaError } from "../core/schema-error.js";
import { Subschema, type Resource } from "../core/subschema.js";
import { keywordIn } from "../read/subschemas.js";

export function errorAt(documentUri: string, pointer: string, problem: string): SchemaError {
  const place = pointer.length > 200 ? `${pointer.slice(0, 200)}...` : pointer;
  return new SchemaError(`${problem} (at ${documentUri}#${place})`, pointer, documentUri);
}

export const schemaError = (node: Subschema, problem: string, ...steps: Path): SchemaError =>
  errorAt(node.documentUri, node.pointer + toPointer(steps), problem);

/** Turns documents into nodes, checking every keyword. Subclasses say what references mean. */
export abstract class GraphBuilder {
  readonly #nodes = new Map<unknown, Subschema>();
  readonly #references: [Subschema, string][] = [];

  /** Called on each schema object before its keywords are read. */
  protected abstract enter(node: Subschema): void;
  protected abstract resolve(
    node: Subschema,
    keyword: string,
    reference: string,
  ): Subschema | undefined;

  protected build(
    schema: unknown,
    resource: Resource,
    parent?: Subschema,
    steps: Path = [],
  ): Subschema {
    const node = new Subschema(schema as JsonSchema, resource, parent, steps);
    if (typeof schema === "boolean") return node;
    if (!isObject(schema)) throw schemaError(node, "A schema must be an object or a boolean");
    if (node.level > MAX_SCHEMA_DEPTH) throw tooDeep(node);
    this.#nodes.set(schema, node);
    this.enter(node);
    const { keywords, refStandsAlone } = node.dialect;
    const isOnlyReference = refStandsAlone && Object.hasOwn(schema, "$ref");
    for (const name of Object.keys(schema)) {
      const keyword = keywords.get(name);
      const value = schema[name];
      if (!keyword || value === undefined) continue;
      // Definitions beside a lone reference are what it usually refers to.
      if (isOnlyReference && name !== "$ref" && name !== "definitions") continue;
      const { shape, holds } = keyword;
      if (shape && !shape[1](value)) {
        const fault = shape[2]?.(value);
        throw schemaError(node, `"${name}" must be ${shape[0]}${fault ? `. ${fault}` : ""}`, name);
      }
      node.keywords.push(name);
      if (holds === "reference") this.#references.push([node, name]);
      else if (holds === "map" || (holds && holds !== "schema" && Array.isArray(value))) {
        const isList = Array.isArray(value);
        for (const key of isList ? value.keys() : Object.keys(value as object)) {
          const member = (value as Record<string, unknown>)[key];
          if (name === "dependencies" && Array.isArray(member)) continue;
          node.link(name, key, this.build(member, node.resource, node, [name, key]));
        }
      } else if (holds) node.link(name, undefined, this.build(value, node.resource, node, [name]));
    }
    return node;
  }

  /** Resolves every reference, those of the documents that this brings in included. */
  protected linkReferences(): Subschema[] {
    const targets: Subschema[] = [];
    for (const [node, name] of this.#references) {
      const reference = node.keyword<string>(name)!;
      const target = this.resolve(node, name, reference);
      if (!target) throw schemaError(node, `Nothing is at ${JSON.stringify(reference)}`, name);
      node.link(name, undefined, target);
      targets.push(target);
    }
    return targets;
  }

  /** The subschema that a fragment such as `/$defs/a` points at, even under an unknown keyword. */
  protected locate(root: Subschema, fragment: string): Subschema | undefined {
    let node = root;
    let value: unknown = root.schema;
    let steps: string[] = [];
    for (const escaped of decodeFragment(fragment).split("/").slice(1)) {
      const step = unescapeStep(escaped);
      if (typeof value !== "object" || !value || !Object.hasOwn(value, step)) return undefined;
      value = (value as Record<string, unknown>)[step];
      steps.push(step);
      const known = this.#nodes.get(value);
      if (known) [node, steps] = [known, []];
    }
    return steps.length ? this.build(value, node.resource, node, steps) : node;
  }
}

export function decodeFragment(fragment: string): string {
  try {
    return decodeURIComponent(fragment);
  } catch {
    // A bare "%" is a slip whose meaning is plain.
    return fragment;
  }
}

const tooDeep = (node: Subschema): SchemaError =>
  schemaError(node, `Schemas are nested more than ${MAX_SCHEMA_DEPTH} deep`);

/** Refuses references that come round to the same subschema and the same value, or nearly never end. */
export function refuseLoops(targets: readonly Subschema[]): void {
  /** The longest chain of subschemas applied in place; 0 while it is being measured. */
  const lengths = new Map<Subschema, number>();
  const measure = (node: Subschema, level: number): number => {
    let length = node.members ? lengths.get(node) : 1;
    if (length === undefined && level <= MAX_SCHEMA_DEPTH) {
      lengths.set(node, 0);
      length = 1;
      for (const [name, members] of node.members!) {
        if (!keywordIn(node, name).inPlace) continue;
        for (const child of members.values()) {
          const below = measure(child, level + 1);
          if (!below)
            throw schemaError(node, "References loop without descending into the value", name);
          length = Math.max(length, below + 1);
        }
      }
      lengths.set(node, length);
    }
    if (length === undefined || length > MAX_SCHEMA_DEPTH + 1) throw tooDeep(node);
    return length;
  };
  for (const target of targets) measure(target, 0);
}
