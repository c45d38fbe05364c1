import { validator } from "@exodus/schemasafe";
import type { Check } from "../measure.js";
import type { Library } from "./library.js";

export default {
  load: (document) =>
    validator(document, {
      mode: "spec",
      formatAssertion: false,
      isJSON: true,
      allowUnusedKeywords: true,
      allowUnreachable: true,
    }) as Check,
} satisfies Library;
