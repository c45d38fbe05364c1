import type { ExportOptions as TargetOptions, Target } from "../../emit/index.js";
import { expect, readOptions, refuse } from "../../tree/index.js";

export const MAX_VARIANTS = 256;

export interface ExportOptions extends Omit<TargetOptions, "target"> {
  /** `draft-2020-12` unless set. `mongodb` gives the value of `$jsonSchema`. */
  readonly target?: Target | "mongodb" | undefined;
  /** `keywords`, the default, writes rules with `oneOf`, `if` and the like; `variants`, as an `anyOf` of plain objects. */
  readonly rules?: "keywords" | "variants" | undefined;
  /** How a closed variant forbids a key: it is `omitted`, the default, or declared `false`, as in open ones. */
  readonly absentKeys?: "omitted" | "false" | undefined;
  /** The most variants of one object: 256 unless set. More are a loss. */
  readonly maxVariants?: number | undefined;
  /** A `request` has no `readOnly` keys, and a `response` no `writeOnly` ones. */
  readonly direction?: "request" | "response" | undefined;
}

export interface VariantSettings {
  readonly absentKeys: "omitted" | "false";
  readonly maxVariants: number;
}

export function readMaxVariants(call: string, given: unknown = MAX_VARIANTS): number {
  const isCount = typeof given === "number" && Number.isInteger(given) && given > 0;
  expect(isCount, call, "maxVariants to be a whole number, 1 or more", given);
  return given;
}

/** Parts the options of variants, if those are asked for, from the ones that every export has. */
export function splitOptions(
  call: string,
  options: unknown,
): [VariantSettings | undefined, unknown] {
  const known = ["target", "io", "onLoss", "rules", "absentKeys", "maxVariants"] as const;
  // The direction is applied to the schema beforehand.
  const { direction, ...given } = readOptions(call, options, [...known, "direction"]);
  const { rules = "keywords", absentKeys = "omitted", maxVariants, ...rest } = given;
  expect(
    rules === "keywords" || rules === "variants",
    call,
    'rules to be "keywords" or "variants"',
    rules,
  );
  if (rules === "keywords") {
    const stray = (["absentKeys", "maxVariants"] as const).find(
      (name) => given[name] !== undefined,
    );
    if (stray) refuse(call, `${stray} needs rules: "variants"`);
    return [undefined, rest];
  }
  expect(
    absentKeys === "omitted" || absentKeys === "false",
    call,
    'absentKeys to be the string "omitted" or "false"',
    absentKeys,
  );
  return [{ absentKeys, maxVariants: readMaxVariants(call, maxVariants) }, rest];
}
