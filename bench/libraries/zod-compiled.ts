import * as z from "zod";
import type { Library } from "./library.js";
import { schemas, zodCalls } from "./zod.js";

export default { build: (name) => zodCalls(z.compile(schemas[name]())) } satisfies Library;
