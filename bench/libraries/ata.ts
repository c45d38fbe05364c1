import { Validator } from "ata-validator";
import type { Check } from "../measure.js";
import { callsOf, type Library } from "./library.js";

function load(document: Record<string, unknown>): Check {
  const validator = new Validator(document, { assertFormat: false, useDefaults: false });
  return (value) => validator.isValidObject(value);
}

export default { load, build: (_, document) => callsOf(load(document)) } satisfies Library;
