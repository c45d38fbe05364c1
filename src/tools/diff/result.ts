import type { Json, Path } from "../../engine/index.js";

export interface DiffOptions {
  /** `input`, the default, compares what the schemas accept; `output`, what `parse` returns. */
  readonly io?: "input" | "output" | undefined;
}

/** A difference, with a value that shows it. */
export interface Change {
  /** The place in the example. */
  readonly path: Path;
  readonly message: string;
  /** One schema accepts it and the other rejects it. */
  readonly example: Json;
  /** It takes a key that the accepting schema does not declare. */
  readonly undeclared: boolean;
}

/** A place where a difference was neither found nor ruled out. The message says why. */
export interface OpenChange {
  /** `*` stands for any key that has no name of its own. */
  readonly path: Path;
  readonly message: string;
  readonly example?: undefined;
  readonly undeclared: false;
}

/** Whether one schema rejects a value that the other accepts. `no` is proved. */
export type Difference =
  | { readonly answer: "no"; readonly changes: readonly never[]; readonly undecided?: undefined }
  | {
      readonly answer: "yes";
      readonly changes: readonly Change[];
      /** The places where there may be more, unless those could only be `undeclared`. */
      readonly undecided?: readonly OpenChange[];
    }
  | {
      readonly answer: "unknown";
      readonly changes: readonly OpenChange[];
      readonly undecided?: undefined;
    };

export interface Diff {
  /** Whether the new schema rejects a value that the old one accepts. */
  readonly narrows: Difference;
  /** Whether it accepts a value that the old one rejects. */
  readonly widens: Difference;
}

export type Direction = keyof Diff;
