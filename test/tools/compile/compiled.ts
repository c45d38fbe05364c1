import * as runtime from "../../../src/runtime/index.js";
import { generateParsingModule } from "../../../src/tools/compile/index.js";
import type { HasNode } from "../../../src/tree/index.js";

/** The compiled module's `schema`, and whether it explains without the engine. */
export function compiled(schema: HasNode): runtime.CompiledSchema & { isSmall: boolean } {
  const source = generateParsingModule(schema);
  const body = source.replace(/^import .*/, '"use strict";').replace(/^export /gm, "");
  return {
    ...new Function("runtime", `${body} return schema;`)(runtime),
    isSmall: source.includes("runtime.explainAtSites("),
  };
}
