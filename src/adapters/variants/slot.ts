import type { JsonSchema, Subschema, Validator } from "../../engine/index.js";
import type { Formula, Prover } from "../../reason/index.js";
import type { Part } from "./applied.js";
import type { Demand, Demands } from "./demand.js";

export interface Shortfall {
  /** The subschema that holds the keyword. */
  readonly at: Subschema;
  readonly keyword: string;
  /** What cannot be exported, as in "the opposite of this pattern". */
  readonly what: string;
}

/** Puts in words what is asked of a value, where the result does not hold it to all of that. */
export type Describe = (parts: readonly Part[], rest?: Demand) => string[];

/** A subschema of the result. Whether it stands in place or under `$defs` is settled at the end. */
export class Slot {
  /** Its own subschemas are slots. Unset while it is being written. */
  body: JsonSchema | undefined;
  /** Its name under `$defs`, if the source has it there. */
  definition: string | undefined;
  isRecursive = false;
  /** Its branches were made here, and are to be given titles. */
  hasVariants = false;
  /** It lost something, here or below, by combining subschemas. */
  isLoosened = false;
  shortfalls: readonly Shortfall[] = [];
  readonly origin: Subschema;

  constructor(origin: Subschema) {
    this.origin = origin;
  }
}

/** What the writer of one case works with. */
export interface Writing {
  readonly prover: Prover;
  readonly validator: Validator;
  readonly demands: Demands;
  readonly absentKeys: "omitted" | "false";
  /** The subschemas that surely apply to the value, with the more particular ones last. */
  readonly applied: readonly Subschema[];
  /** The keys that anything which may apply names, in order. */
  readonly keys: ReadonlySet<string>;
  readonly write: (demand: Demand) => Slot;
  /** Reports that the result accepts more than it should. Without `at`, the place is the value's. */
  readonly lose: (keyword: string, what: string, at?: Subschema) => void;
  /** Whether the case that is being written implies a formula. */
  readonly implies: (formula: Formula) => boolean;
}
