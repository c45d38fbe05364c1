// What the parts of `fromZod` share.
import type { $ZodType } from "zod/v4/core";
import { SchemaError } from "../engine/index.js";
import type { SchemaNode } from "../tree/index.js";

/** One place in the Zod schema that is being converted. */
export interface Place {
  /** Such as `items[].price`; empty at the root. */
  readonly path: string;
  /** What a present value must be, here or one step further down. */
  convert(schema: $ZodType, step?: string): SchemaNode;
  /** Runs a check once recursive schemas are complete. */
  later(check: () => void): void;
}

/** Already names its place, so the places above let it through. */
class Refusal extends SchemaError {
  readonly #what: string;
  readonly #reason: string;

  constructor(path: string, what: string, reason: string) {
    super(`fromZod: cannot carry ${what} at ${path || "the root"}: ${reason}`);
    this.#what = what;
    this.#reason = reason;
  }

  get withoutPlace(): string {
    return `${this.#what}: ${this.#reason}`;
  }
}

/** What was refused and why, for a caller that is not `fromZod`. */
export const reasonOf = (error: SchemaError): string =>
  error instanceof Refusal ? error.withoutPlace : error.message;

export const keyStep = (key: string): string =>
  /^[\p{L}\p{N}_$-]+$/u.test(key) ? `.${key}` : `[${JSON.stringify(key)}]`;

export const pathBelow = (path: string, step: string): string => (path + step).replace(/^\./, "");

export function cannotCarry({ path }: Pick<Place, "path">, what: string, reason: string): never {
  throw new Refusal(path, what, reason);
}

/** Puts a name and a place on what the builder refuses. */
export function placing<Result>(
  place: Pick<Place, "path">,
  what: string,
  build: () => Result,
): Result {
  try {
    return build();
  } catch (error) {
    if (error instanceof Refusal || !(error instanceof SchemaError)) throw error;
    return cannotCarry(place, what, error.message);
  }
}

/** Safe to ask while a recursive schema is incomplete. */
export const mayRewrite = ({ definition }: SchemaNode): boolean =>
  definition.rewrites || !!definition.lazy;
