// An export in one direction: the schema is written in 2020-12, loaded as any description is, and
// taken on to its target from there.
import { exportSchema, schemaFromValidator, validatorOf } from "../../builder/index.js";
import { convert, dialects, loadForExport, type writeDocument } from "../../emit/index.js";
import type { Notes, Settings } from "../../emit/index.js";
import { builtInFormat, loadDocument, reachable } from "../../engine/index.js";
import type { Subschema } from "../../engine/index.js";
import type { TypedSchema } from "../../infer/index.js";
import type { HasNode } from "../../tree/index.js";
import type { ExportOptions } from "../variants/index.js";
import { applyDirection, readDirection, type Direction } from "./direction.js";
import { keepingDiscriminators } from "./discriminators.js";

interface Source {
  readonly start: Subschema;
  readonly notes: Notes;
}

const modern = (): Settings["dialect"] => dialects()["draft-2020-12"];

/** Variants reason with the formats that are asserted, which a document does not show. */
const assertsFormats = ({ start, notes }: Source): boolean =>
  [...notes.values()].some((note) => note.format) || reachable(start).some((node) => node.format);

/** The schema itself, unless the options give a direction. */
export function directedSchema<Given extends HasNode>(
  schema: Given,
  options: ExportOptions | undefined,
): Given | TypedSchema<unknown> {
  const direction = readDirection("toJsonSchema", options?.direction);
  if (!direction) return schema;
  const { io, onLoss, target = "draft-2020-12" } = options!;
  // The target only names itself in losses, and decides on discriminators.
  const write: typeof writeDocument = (emission, uri, settings) =>
    keepingDiscriminators()(emission, uri, { ...settings, target });
  const document = exportSchema(schema, { io, onLoss }, write);
  const assertFormats = assertsFormats({ start: validatorOf(schema).root, notes: new Map() });
  const validator = loadDocument(document, { assertFormats });
  applyDirection([validator.root], direction);
  return schemaFromValidator(validator);
}

/** `start` holds the components under `$defs`. */
export function directedComponents(
  source: Source,
  direction: Direction,
  settings: Settings,
): Source {
  const layout = { ...modern().layout, isComponents: true };
  const { definitions } = convert(source.start, source.notes, layout, {
    ...settings,
    dialect: modern(),
  });
  const start = loadForExport(JSON.parse(JSON.stringify({ $defs: definitions })), new Map());
  if (assertsFormats(source)) {
    for (const node of reachable(start)) node.format = builtInFormat(node.keyword("format") ?? "");
  }
  applyDirection([start], direction);
  return { start, notes: new Map() };
}
