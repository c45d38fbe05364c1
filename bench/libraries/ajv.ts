import { Ajv } from "ajv";
import { Ajv2020 } from "ajv/dist/2020.js";
import type { Check } from "../measure.js";
import { callsOf, type Library } from "./library.js";

function load(document: Record<string, unknown>, discriminator = false): Check {
  const Draft = String(document.$schema).includes("2020-12") ? Ajv2020 : Ajv;
  const options = {
    strict: false,
    validateFormats: false,
    validateSchema: false,
    meta: false,
    messages: false,
    discriminator,
  };
  try {
    return new Draft(options).compile(document);
  } catch {
    // Some published patterns are valid only without the `u` flag.
    return new Draft({ ...options, unicodeRegExp: false }).compile(document);
  }
}

export default {
  load,
  build(name, document) {
    if (name !== "30-case union") return callsOf(load(document));
    const { anyOf, ...rest } = document;
    return callsOf(load({ oneOf: anyOf, ...rest, discriminator: { propertyName: "type" } }, true));
  },
} satisfies Library;
