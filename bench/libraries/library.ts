import type { CaseName } from "../cases.js";
import type { Check } from "../measure.js";

export interface Calls {
  readonly is: Check;
  /** Returns the value, or throws. */
  readonly parse: Check;
  /** The total length of the messages for an invalid value, so that lazy ones are made. */
  readonly explain?: Check;
}

/** Each library is used in its fastest documented way, with formats and defaults off. */
export interface Library {
  readonly load?: (document: Record<string, unknown>) => Check;
  /** `document` is Proviso's export of the case, for libraries that run JSON Schema. */
  readonly build?: (name: CaseName, document: Record<string, unknown>) => Calls;
}

export const callsOf = (is: Check): Calls => ({
  is,
  parse: (value) => {
    if (!is(value)) throw new Error("invalid");
    return value;
  },
});

export function totalLength(issues: readonly { readonly message: string }[]): number {
  let length = 0;
  for (const issue of issues) length += issue.message.length;
  return length;
}
