import type { Path } from "../../engine/index.js";

export const LIMITS = { depth: 64, fields: 100_000, index: 99_999 };

/** Ends the reading at once. */
export class PastLimit extends Error {
  readonly limit: keyof typeof LIMITS;
  readonly path: Path;

  constructor(limit: keyof typeof LIMITS, path: Path) {
    super();
    this.limit = limit;
    this.path = path;
  }
}
