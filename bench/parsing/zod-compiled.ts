import * as z from "zod";
import type { Parsers } from "./cases.js";
import parsers from "./zod.js";

export default (): Parsers => parsers((schema) => z.compile(schema));
