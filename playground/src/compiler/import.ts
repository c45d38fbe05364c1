import { isDescription } from "../../../src/adapters/openapi/index.js";
import { remarksOn } from "../../../src/cli/import/remarks.js";
import { loadDocument } from "../../../src/engine/index.js";
import { importDocument, type Imported } from "../../../src/tools/import/index.js";
import { withoutLegacyKeywords } from "../../../src/tools/import/read/legacy.js";
import { looksLikeData } from "../../../src/tools/lint/data-file.js";
import { readJsonText } from "../json-text.js";
import { messageOf } from "../shared.js";

function importAlone(document: unknown): Imported {
  try {
    return importDocument(document);
  } catch (cause) {
    const advice = "The page takes one document; for several, run proviso import";
    throw new Error(messageOf(cause).replace(/Nothing is fetched.*--ref/s, advice), { cause });
  }
}

/** Builder source for a JSON Schema document, as `proviso import` writes it. */
export function importText(text: string): { source: string; remarks: string[] } {
  const reading = readJsonText(text);
  if ("message" in reading) throw new Error(`line ${reading.line}: ${reading.message}`);
  const { value, caveats } = reading;
  if (isDescription(value))
    throw new Error(
      "this is an OpenAPI description; paste one of its schemas, or run proviso import on it",
    );
  const imported = importAlone(value);
  if (looksLikeData(loadDocument(withoutLegacyKeywords(value)).root))
    throw new Error("this looks like a value: as a schema, it would accept everything");
  const remarks = remarksOn(imported, (pointer) => `#${pointer}`);
  return {
    source: imported.source,
    remarks: [...caveats.map(({ message }) => message), ...remarks],
  };
}
