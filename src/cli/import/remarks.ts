import type { Imported } from "../../tools/import/index.js";
import { count } from "../io/terminal.js";

const MAX_PLACES = 5;

/** What the reader of imported source must be told. `placeOf` says where a keyword is written. */
export function* remarksOn(
  { calls, legacyKeywords, ignored }: Imported,
  placeOf: (pointer: string, documentUri: string) => string,
): Generator<string> {
  if (legacyKeywords.length > 0)
    yield `translated old Ajv's ${legacyKeywords.join(", ")}, which standard validators ignore`;
  for (const { keyword, pointer, documentUri } of ignored.slice(0, MAX_PLACES)) {
    const at = placeOf(`${pointer}/${keyword}`, documentUri);
    yield `${at}: left out "${keyword}", which the document's draft ignores there`;
  }
  if (ignored.length > MAX_PLACES)
    yield `left out ${count(ignored.length - MAX_PLACES, "more ignored keyword")}; proviso lint lists them`;
  if (calls.has("compare"))
    yield `translated Ajv's $data into compare, which JSON Schema cannot state; to export the schema, give each the option { export: "describe" }`;
  for (const method of ["raw", "fromJsonSchema"]) {
    const times = calls.get(method);
    const call = method === "raw" ? ".raw(...)" : "s.fromJsonSchema(...)";
    if (times)
      yield `${count(times, "part")} had no builder and stayed as ${call}: enforced, but not typed`;
  }
}
