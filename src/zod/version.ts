import type { $ZodType } from "zod/v4/core";
import { refuse } from "../tree/index.js";

const LOWEST_MINOR = 6;

/** Earlier versions differ silently, as in counting a string's length in UTF-16 units. */
export function checkVersion(call: string, schema: $ZodType): void {
  const { major, minor }: Record<"major" | "minor", number> = schema._zod.version;
  if (major === 4 && minor >= LOWEST_MINOR) return;
  refuse(call, `needs Zod 4.${LOWEST_MINOR} or a later 4.x, but found ${major}.${minor}`);
}
