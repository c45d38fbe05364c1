import type { Notes } from "../emit/index.js";
import { remembered, type Failure } from "../engine/index.js";
import type { Branch } from "./branches.js";
import type { Place, Scope, Step } from "./context.js";
import type { Unmet } from "./issue.js";

/** What tells branches of one type apart. Unions and documents bring it, so other bundles leave it out. */
export interface Chooser {
  explainByTag(place: Place, failure: Failure): Step[] | undefined;
  /** `typed` are those of `all` the branches that take the value's type. */
  choose(place: Place, typed: readonly Branch[], all: readonly Branch[]): Step[];
  faultsBelow(branch: Branch): Unmet[];
}

const chooserIn = /* @__PURE__ */ remembered(
  (notes: Notes) =>
    [...notes.values()].find((note) => note.chooser)?.chooser as Chooser | undefined,
);

export const chooserOf = ({ recogniser, notes }: Scope): Chooser | undefined =>
  recogniser?.chooser ?? chooserIn(notes);
