import Format from "typebox/format";
import { Compile } from "typebox/schema";
import type { Check } from "../measure.js";
import { callsOf, type Library } from "./library.js";

Format.Clear();

function load(document: Record<string, unknown>): Check {
  const validator = Compile(document);
  return (value) => validator.Check(value);
}

export default { load, build: (_, document) => callsOf(load(document)) } satisfies Library;
