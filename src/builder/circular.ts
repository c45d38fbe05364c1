import { remembered } from "../engine/index.js";
import { refuse } from "../tree/index.js";

/**
 * Like `remembered`, for work on defaults that may come round to asking for its own result.
 * A failure leaves nothing behind, so the next call fails in the same way.
 */
export function refusingCircles<Of extends object, Result>(
  compute: (of: Of) => Result,
  problem = "a rule or refinement needs the schema's own verdict on its default",
): (of: Of) => Result {
  const open = new Set<Of>();
  return remembered((of: Of) => {
    if (open.has(of)) refuse("default", problem);
    open.add(of);
    try {
      return compute(of);
    } finally {
      open.delete(of);
    }
  });
}
