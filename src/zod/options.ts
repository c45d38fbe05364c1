import type { $ZodCheck } from "zod/v4/core";

/**
 * Whether an option of a check is other than what Zod fills in. Zod exports few of its defaults,
 * so the check is made again without the option, by the copy of Zod that made it.
 */
export function isOverridden(check: $ZodCheck, option: "when" | "pattern"): boolean {
  const { def, constr } = check._zod as $ZodCheck["_zod"] & {
    constr?: new (def: object) => $ZodCheck;
  };
  const given: unknown = Reflect.get(def, option);
  if (given === undefined) return false;
  const usual: unknown =
    constr && Reflect.get(new constr({ ...def, [option]: undefined })._zod.def, option);
  return given instanceof RegExp ? String(given) !== String(usual) : given !== usual;
}
