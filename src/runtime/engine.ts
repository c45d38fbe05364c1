// Issues from the engine itself, for a schema whose failures cannot all be listed beforehand, as
// those of a union cannot. The compiled module holds the loaded schema as data.
import type { Note } from "../emit/index.js";
import { dialectsByName } from "../engine/dialects/index.js";
import { LoadedValidator } from "../engine/evaluate/validator.js";
import { isObject, Subschema } from "../engine/index.js";
import type { FormatTest, JsonSchema, Key, Path, Refiner, SchemaObject } from "../engine/index.js";
import type { Scope } from "../issues/context.js";
import { findIssues } from "../issues/index.js";
import { withoutBlanks } from "../tree/index.js";
import type { Explain } from "./schema.js";

/** What a subschema has beside its keywords. */
export interface Extras {
  /** Where it is not that of the subschema which first applies it. */
  readonly dialect?: string;
  readonly format?: FormatTest;
  readonly refinements?: readonly Refiner[];
  /** The keys that count as absent when they hold one of the blanks. */
  readonly view?: readonly [keys: readonly string[], blanks: readonly unknown[]];
  /** Of the keys that it or its rules ask for, those that the object itself does not require. */
  readonly optional?: readonly string[];
  /** Only what issues read of it. */
  readonly note?: Note;
}

/** In the schema, the index of another entry stands in place of each subschema and reference. */
export type GraphEntry = readonly [schema: JsonSchema, extras?: Extras];

export interface Graph {
  /** The root comes first, and each other entry after the first that applies it. */
  readonly entries: readonly GraphEntry[];
  /** Its label and messages. */
  readonly root?: Scope["root"];
  readonly recogniser?: Scope["recogniser"];
}

function load(entries: readonly GraphEntry[], notes: Map<object, Note>): Subschema {
  const dialects = dialectsByName();
  const nodes: Subschema[] = [];

  function nodeAt(index: number, user: Subschema | undefined, steps: Path): Subschema {
    if (nodes[index]) return nodes[index];
    const [schema, { dialect, format, refinements, view, optional, note } = {} as Extras] =
      entries[index]!;
    const resource = dialect
      ? { uri: "", documentUri: "", dialect: dialects.get(dialect)! }
      : user!.resource;
    const node = new Subschema(schema, resource, undefined, steps);
    if (isObject(schema))
      node.keywords = Object.keys(schema).filter((name) => resource.dialect.keywords.has(name));
    Object.assign(node, {
      format,
      refinements,
      view: view && ((value: unknown) => withoutBlanks(value, ...view)),
      isOptional: optional && ((key: string) => optional.includes(key)),
    });
    if (note || format) notes.set(schema as object, { ...note, format });
    return (nodes[index] = node);
  }

  nodeAt(0, undefined, []);
  for (const node of nodes) {
    const schema = node.schema as SchemaObject;
    for (const keyword of node.keywords) {
      const { holds } = node.dialect.keywords.get(keyword)!;
      if (!holds) continue;
      const held = schema[keyword];
      const places: [Key | undefined, unknown][] = Array.isArray(held)
        ? [...held.entries()]
        : isObject(held)
          ? Object.entries(held)
          : [[undefined, held]];
      for (const [key, index] of places) {
        if (typeof index !== "number") continue;
        const steps = key === undefined ? [keyword] : [keyword, key];
        const child = nodeAt(index, node, steps);
        // A reference may have reached it first.
        if (holds !== "reference") Object.assign(child, { steps });
        node.link(keyword, key, child);
      }
    }
  }
  return nodes[0]!;
}

/** The graph is made and loaded for the first invalid value. */
export function explainByEngine(describe: () => Graph): Explain {
  let explain: Explain | undefined;
  function prepare(): Explain {
    const { entries, ...ofRoot } = describe();
    const notes = new Map<object, Note>();
    const validator = new LoadedValidator(load(entries, notes), true);
    const scope = { ...ofRoot, notes };
    return (value, options) => findIssues(validator, scope, value, undefined, options);
  }
  return (value, options) => (explain ??= prepare())(value, options);
}
