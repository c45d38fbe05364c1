// Writes comparisons, and sees to it that none is lost.
import { remembered } from "../../../engine/index.js";
import type { KeyComparison, Plain } from "../plain/plain.js";
import { refuseReference } from "../read/data-references.js";
import { call, literal, type Call } from "../syntax/syntax.js";

export const comparisonCall = remembered(({ key, operator, other }: KeyComparison): Call =>
  call("compare", ...[key, operator, other].map(literal)),
);

/** Refuses each comparison of the schemas that is not among the calls. */
export function refuseUnwritten(schemas: readonly Plain[], calls: readonly Call[] = []): void {
  for (const comparison of schemas.flatMap(({ comparisons = [] }) => comparisons)) {
    if (!calls.includes(comparisonCall(comparison)))
      refuseReference("its object does not become s.object, which compare needs", comparison);
  }
}
