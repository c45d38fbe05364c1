import { validatorOf } from "../../builder/index.js";
import { looksLikeData } from "../../tools/lint/data-file.js";
import { ignoredConstraints } from "../../tools/lint/ignored.js";
import { formatPlace } from "../io/errors.js";
import { printWarning } from "../io/terminal.js";
import { displayName } from "../read/file.js";
import type { LoadedSchema } from "./load.js";

/** `question` suggests how a data file came to be in the schema's place. */
export function warnIfNoSchema(
  file: string,
  { document, selection }: LoadedSchema,
  question = "is it the right file?",
): void {
  if (!document || selection?.areComponents || !looksLikeData(validatorOf(document.schema).root))
    return;
  printWarning(`${displayName(file)}: as a schema, this accepts everything; ${question}`);
}

/** One line, when a schema checks less than it seems to. */
export function warnIfLax(file: string, loaded: LoadedSchema, question?: string): void {
  const { schema, selection } = loaded;
  // The parts of one document share much, so the first speaks for them all.
  if (selection && selection.first !== schema) return;
  const [first, ...others] = ignoredConstraints(validatorOf(selection?.together ?? schema).root);
  if (!first) return warnIfNoSchema(file, loaded, question);
  const place = loaded.document?.place(first.pointer, first.documentUri) ?? {
    file: displayName(file),
  };
  const more = others.length > 0 ? ` (and ${others.length} more: run proviso lint)` : "";
  printWarning(`${formatPlace(place)}: ${first.message}${more}`);
}
