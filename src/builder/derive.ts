// The one way in which definitions are made, and the changes that apply to any schema.
import { annotationShape, aString, isObject, loadEmitted } from "../engine/index.js";
import type { SchemaObject } from "../engine/index.js";
import {
  copyJson,
  expect,
  readEntries,
  readFunction,
  readName,
  readSchema,
  refuse,
  useOf,
  type Common,
  type Constraint,
  type Definition,
  type LazySupport,
  type LogicDefinition,
  type SchemaNode,
} from "../tree/index.js";
import { childrenOf, isTransform, resizes } from "../tree/inspect.js";
import { checkDefault, checkDefinition } from "./mistakes.js";

type Own<Of extends Definition> = Of extends unknown
  ? Omit<Of, keyof Common> & Partial<Common>
  : never;

const NONE: readonly never[] = [];

function seal<Of extends Definition>(
  draft: Of & { lazy?: LazySupport | undefined; rewrites: boolean },
): Of {
  const isLazy = draft.kind === "lazy";
  const children = isLazy ? NONE : childrenOf(draft);
  if (!isLazy) draft.lazy = children.find((node) => node.definition.lazy)?.definition.lazy;

  draft.rewrites =
    resizes(draft) || isTransform(draft) || children.some((node) => node.definition.rewrites);
  if (!draft.lazy) checkDefinition(draft);
  return draft;
}

export function define<Of extends Definition>(own: Own<Of>): SchemaNode<Of> {
  const common = {
    constraints: NONE,
    raws: NONE,
    refinements: NONE,

    rewrites: false,
  };
  return useOf(seal({ ...common, ...own } as unknown as Of)) as SchemaNode<Of>;
}

function checked<Node extends SchemaNode>(node: Node): Node {
  if (!node.definition.lazy) checkDefault(node);
  return node;
}

export const derive = <Of extends Definition>(
  node: SchemaNode<Of>,
  changes: Partial<Of> | Partial<Common>,
): SchemaNode<Of> => checked({ ...node, definition: seal({ ...node.definition, ...changes }) });

export const constrain = (node: SchemaNode, constraint: Constraint): SchemaNode =>
  derive(node, { constraints: [...node.definition.constraints, constraint] });

/** A repeated call adds its schema to the earlier one. */
export const both = (earlier: SchemaNode | undefined, later: SchemaNode): SchemaNode =>
  earlier && earlier !== later ? define({ kind: "allOf", branches: [earlier, later] }) : later;

export const withPresence = (
  { defaultValue, ...node }: SchemaNode,
  presence: "required" | "optional",
): SchemaNode => ({ ...node, presence });

export const withDefault = (node: SchemaNode, value: unknown): SchemaNode =>
  checked({ ...node, presence: "default", defaultValue: copyJson("default", value) });

/** Puts a definition around the node's own. The use keeps its presence, default and wording. */
function enclose(node: SchemaNode, own: Pick<LogicDefinition, "kind" | "transform">): SchemaNode {
  // A named schema keeps its annotations under `$defs`; others read best on the outside.
  const isNamed = node.definition.name !== undefined;
  const inner = { ...useOf(node.definition), annotations: isNamed ? node.annotations : {} };
  const { definition } = define<LogicDefinition>({ ...own, branches: [inner] });
  return { ...node, definition, annotations: isNamed ? {} : node.annotations };
}

export const nullable = (node: SchemaNode): SchemaNode => enclose(node, { kind: "nullable" });

export const transformed = (node: SchemaNode, change: unknown): SchemaNode =>
  enclose(node, { kind: "allOf", transform: readFunction("transform", change) });

export function annotate(call: string, node: SchemaNode, annotations: unknown): SchemaNode {
  const added = readEntries(call, annotations).filter(([, value]) => value !== undefined);
  for (const [keyword, value] of added) {
    if (keyword.startsWith("x-")) continue;
    const shape = keyword === "$id" ? aString : annotationShape(keyword);
    expect(!!shape, call, 'an annotation or an "x-" keyword (constraints go in raw)', keyword);
    expect(shape[1](value), call, `${keyword} of type ${shape[0].replace(/^an? /, "")}`, value);
  }
  const copy = copyJson(call, Object.fromEntries(added)) as SchemaObject;
  return { ...node, annotations: { ...node.annotations, ...copy } };
}

export const named = (node: SchemaNode, name: unknown): SchemaNode =>
  derive(node, { name: readName("named", name), namedAnnotations: node.annotations });

export function withRaw(node: SchemaNode, keywords: unknown): SchemaNode {
  const raw = copyJson("raw", keywords);
  expect(isObject(raw), "raw", "an object of keywords", keywords);
  for (const keyword of ["$schema", "$id"]) {
    if (Object.hasOwn(raw, keyword))
      refuse("raw", `${keyword} needs a document: use fromJsonSchema`);
  }
  // A reference can only be judged in the whole document, which is loaded on first use.
  if (!/"\$(?:ref|dynamicRef)"/.test(JSON.stringify(raw))) loadEmitted(raw, new Map());
  return derive(node, { raws: [...node.definition.raws, raw] });
}

export function withUnevaluated(node: SchemaNode, schema: unknown): SchemaNode {
  const added =
    schema === false ? define({ kind: "never" }) : readSchema("unevaluatedProperties", schema);
  return derive(node, { unevaluated: both(node.definition.unevaluated, added) });
}
