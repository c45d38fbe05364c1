// Judges an export as a reader of its dialect would.
import { draftsWithKeyword, loadDocument } from "../../src/engine/index.js";
import { reachable } from "../../src/engine/read/subschemas.js";
import * as s from "../../src/index.js";

export const TARGETS: readonly s.Target[] = [
  "draft-2020-12",
  "draft-2019-09",
  "draft-07",
  "draft-06",
  "draft-04",
  "openapi-3.1",
  "openapi-3.0",
];

type Document = Record<string, unknown>;

export function exportOf(
  schema: s.Schema,
  target: s.Target,
): { document: Document; losses: s.Loss[] } {
  const losses: s.Loss[] = [];
  const document = s.toJsonSchema(schema, { target, onLoss: (loss) => losses.push(loss) });
  return { document, losses };
}

export const load = (document: unknown, target: s.Target, assertFormats = false): s.Schema =>
  s.fromJsonSchema(document, { defaultDialect: target, assertFormats });

const metaSchemas = new Map<unknown, s.Schema>();

const ANNOTATION =
  /^(\$comment|examples|deprecated|readOnly|writeOnly|content(Encoding|MediaType))$/;
/** The engine reads these in OpenAPI 3.0, which does not have them. */
const NOT_IN_OPENAPI = ["patternProperties", "dependencies", "additionalItems", "definitions"];

/** Where a document breaks its meta-schema, or has a keyword that its dialect would ignore. */
export function dialectFaults(document: Document, target: s.Target): string[] {
  const faults: string[] = [];
  const $ref =
    document.$schema ??
    (target === "openapi-3.0"
      ? "http://json-schema.org/draft-04/schema#"
      : "https://json-schema.org/draft/2020-12/schema");
  if (!metaSchemas.has($ref)) metaSchemas.set($ref, s.fromJsonSchema({ $ref }));
  const result = metaSchemas.get($ref)!.validate(document);
  if (!result.valid)
    faults.push(`${result.issues[0]!.path.join("/")}: ${result.issues[0]!.message}`);

  for (const node of reachable(loadDocument(document, { defaultDialect: target }).root)) {
    for (const keyword of Object.keys(node.schema)) {
      const isIgnored = node.keywords.includes(keyword)
        ? target === "openapi-3.0" && NOT_IN_OPENAPI.includes(keyword)
        : draftsWithKeyword(keyword).length > 0 && !ANNOTATION.test(keyword);
      if (isIgnored) faults.push(`${node.pointer}: ${keyword} has no meaning in ${target}`);
    }
  }
  return faults;
}
