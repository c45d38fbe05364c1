// Standalone TypeScript declarations. json-schema-to-typescript would lose the rules, so it is given
// only what they come to: explicit unions, made from the loaded schema and never from its raw text.
import { compile, type JSONSchema, type Options } from "json-schema-to-typescript";
import { emitSchemas, validatorOf } from "../../builder/index.js";
import { link, loadForExport, type Side } from "../../emit/index.js";
import { fragmentOf, type Subschema } from "../../engine/index.js";
import { isBare, nodeOf, type HasNode, type SchemaNode } from "../../tree/index.js";
import { annotateForComments, writeComment } from "./comments.js";
import { Narrower } from "./narrower.js";
import { planDeclarations, type Declaration } from "./plan.js";

export interface DeclaredSchema {
  readonly schema: HasNode;
  readonly name: string;
  /** A name from `.named()` is preferred to this one. */
  readonly isFallback?: boolean;
}

export interface DeclarationOptions {
  /** `output`, the default, matches `Infer`; `input` matches `Input`. */
  readonly io?: Side | undefined;
  /** Gives every open object an index signature. */
  readonly indexSignatures?: boolean | undefined;
}

export interface Declarations {
  readonly text: string;
  /** The places whose types were left wide at a limit. */
  readonly leftWide: string[];
}

const LIBRARY_OPTIONS: Partial<Options> = {
  $refOptions: {
    resolve: { external: false, file: false, http: false },
    // There are no references, and the search for them makes a URI of each key, which a lone
    // surrogate cannot be part of.
    dereference: { excludedPathMatcher: () => true },
  },
  additionalProperties: false,
  bannerComment: "",
  style: { bracketSpacing: true, printWidth: 100, trailingComma: "all" },
};

/** The schemas as one document, so that a name which they share is declared once. */
function load(nodes: readonly SchemaNode[], io: Side, refined: Set<unknown>): Subschema[] {
  const { roots, defs, notes } = emitSchemas(nodes, io);
  for (const [schema, note] of notes) if (note.refined) refined.add(schema);
  annotateForComments(notes);
  if (roots.length === 1) return [loadForExport(link(roots[0]!, defs), notes)];
  // A raw reference may count from the root of its own schema.
  const written = JSON.stringify([roots, defs.map(({ body }) => body)]);
  if (/"\$(?:ref|dynamicRef)":"#(?!\/\$defs\/)/.test(written)) {
    return nodes.flatMap((node) => load([node], io, refined));
  }
  return loadForExport(link({ prefixItems: roots }, defs), notes).children("prefixItems");
}

async function write({ name, comment, schema }: Declaration): Promise<string> {
  // The library would respell the name. A stand-in of its length keeps the layout.
  const standIn = "T".padEnd(name.length, "t");
  const text = await compile(schema as JSONSchema, standIn, LIBRARY_OPTIONS);
  // What precedes the declaration is the library's own note on the length of a tuple.
  return writeComment(comment) + text.slice(text.search(/^export /m)).replace(standIn, () => name);
}

export async function writeDeclarations(
  schemas: readonly DeclaredSchema[],
  { io = "output", indexSignatures = false }: DeclarationOptions = {},
): Promise<Declarations> {
  const nodes = schemas.map(({ schema }) => nodeOf(schema));
  const loaded = schemas.map(({ schema }) => validatorOf(schema).root);
  const areDocuments = nodes.every(
    ({ definition }) => definition.kind === "document" && isBare(definition),
  );
  const refined = new Set<unknown>();
  const subschemas = areDocuments ? loaded : load(nodes, io, refined);

  const narrower = new Narrower(({ schema }) => refined.has(schema));
  const roots = schemas.map(({ name, isFallback = false }, index) => ({
    name,
    isFallback,
    subschema: subschemas[index]!,
  }));
  const declarations = planDeclarations(
    narrower,
    roots,
    // In a document, an object that declares no key is a map.
    ({ properties, rest }) =>
      (areDocuments && properties.size === 0) || (indexSignatures && rest !== narrower.types.never),
  );
  const parts = ["// Written by `proviso types`. Change the schema, not this file.\n"];
  for (const declaration of declarations) parts.push(await write(declaration));
  return {
    text: parts.join("\n"),
    leftWide: Array.from(narrower.leftWide, (at) => fragmentOf(at)),
  };
}
