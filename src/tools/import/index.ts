import { gathered, isObject, loadDocument } from "../../engine/index.js";
import type { DocumentOptions, Subschema } from "../../engine/index.js";
import { hasOnly, written, type Definition } from "./plain/plain.js";
import { withoutLegacyKeywords } from "./read/legacy.js";
import { normalise, type KeywordPlace } from "./read/normalise.js";
import { everyPart } from "./syntax/syntax.js";
import { refuseUnwritten } from "./translate/comparisons.js";
import { translateAll, type Constant } from "./translate/constants.js";
import { writeModule } from "./write/module.js";

export interface ImportOptions extends Omit<DocumentOptions, "formats"> {
  /** Names the root's constant, unless the document has a short title. */
  readonly name?: string | undefined;
  readonly baseUri?: string | undefined;
}

export interface Imported {
  /** A TypeScript module whose default export accepts just what the document accepts. */
  readonly source: string;
  /** How often the source calls each builder and method. */
  readonly calls: ReadonlyMap<string, number>;
  /** Those of old Ajv's keywords that were translated. */
  readonly legacyKeywords: readonly string[];
  /** Standard keywords that have no effect in the document, and so are not in the source. */
  readonly ignored: readonly KeywordPlace[];
}

function rootNameOf(document: unknown, fallback: string): string {
  const title = isObject(document) && typeof document.title === "string" ? document.title : "";
  return /^[A-Za-z]\w*(?:[ -]\w+){0,2}$/.test(title) && !/schema/i.test(title) ? title : fallback;
}

function callsIn(
  constants: readonly Constant[],
  definitions: readonly Definition[],
): Map<string, number> {
  const made = constants
    .flatMap(({ syntax }) => everyPart(syntax))
    .flatMap((part) => (part.kind === "chain" ? part.calls : []));
  refuseUnwritten(
    definitions.flatMap((one) => written(one.schema)),
    made,
  );
  const calls = new Map<string, number>();
  for (const { method } of made) calls.set(method, (calls.get(method) ?? 0) + 1);
  return calls;
}

export function importDocument(document: unknown, options: ImportOptions = {}): Imported {
  const { name = "schema", baseUri, schemas = {}, ...others } = options;
  const legacyKeywords = new Set<string>();
  const modern = (given: unknown): unknown =>
    withoutLegacyKeywords(given, (keyword) => legacyKeywords.add(keyword));
  const neighbours = Object.fromEntries(
    Object.entries(schemas).map(([uri, one]) => [uri, modern(one)]),
  );
  const validator = loadDocument(modern(document), { ...others, schemas: neighbours }, { baseUri });
  const { root, definitions, ignored } = normalise(validator.root, rootNameOf(document, name));

  // A root that only points at a definition needs no constant of its own.
  const { schema } = root;
  const isAlias =
    schema.$ref &&
    !schema.meta &&
    hasOnly(schema, ["$ref"]) &&
    !definitions.some((one) => written(one.schema).some(({ $ref }) => $ref === root));
  const main = isAlias ? schema.$ref! : root;
  const constants = translateAll(main, definitions, main !== root);

  const calls = callsIn(constants, [root, ...definitions]);
  return {
    source: writeModule(constants, main),
    calls,
    legacyKeywords: [...legacyKeywords],
    ignored,
  };
}

/** Some schemas of a document, such as an OpenAPI description's, with all that they need. */
export function importParts(parts: ReadonlyMap<string, Subschema>): Imported {
  const names = new Map(Array.from(parts, ([name, part]) => [part, name]));
  const { definitions, ignored } = normalise(gathered("$defs", parts), "", names);
  const offered = definitions.slice(0, names.size);
  const constants = translateAll(undefined, definitions, false, offered);
  const source = writeModule(constants, offered.length === 1 ? offered[0] : undefined);
  return { source, calls: callsIn(constants, definitions), legacyKeywords: [], ignored };
}
