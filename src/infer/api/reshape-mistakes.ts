// Mistakes in reshaping an object that has rules.
import type { FilledByRule } from "../algebra/filled.js";
import type { KeysOf, List } from "../basics.js";
import type { ListMistakes, Quote } from "../checks/sentences.js";
import type { Loose } from "../loose.js";
import type { Rule } from "../rule.js";
import type { FillingMistakes, NamingMistakes } from "../rules/filling.js";
import type { Ask, Label, Labelled } from "../rules/index.js";
import type { Extended, FieldsIn, RulesIn } from "./reshape.js";

export type UndeclaredMistakes<Fields, Keys> = [Keys] extends [string]
  ? ListMistakes<Keys>
  : true extends Loose<Keys>
    ? never
    : `${Quote<Exclude<Extract<Keys, List>[number], KeysOf<Fields>>>} is not a property of this object`;

export type OpaqueMistakes<Traits> = [Extract<Traits, "refine" | "raw">] extends [never]
  ? never
  : "refine or raw may rely on any key; reshape first, or start from s.object(X.shape)";

export type Losses<Of, Fields, Dropped> = Of extends Rule
  ? `cannot drop ${Quote<Ask<Of, "keys", Fields> & Dropped>}, as ${Label<Of>} names it`
  : never;

export type DropMistakes<Fields, Rules extends List, Traits, Keys, Dropped> =
  | OpaqueMistakes<Traits>
  | UndeclaredMistakes<Fields, Keys>
  | ([Keys] extends [string]
      ? never
      : true extends Loose<Keys>
        ? never
        : string extends Dropped
          ? never
          : Losses<Known<Rules>, Fields, Dropped>);

export type Known<Rules extends List> = number extends Rules["length"] ? never : Rules[number];

/** Checks again each rule that names a key which is declared anew. */
export type RedeclaredMistakes<Of, Fields, Added> = Of extends Rule
  ? Ask<Of, "keys", Fields> & KeysOf<Added> extends never
    ? never
    : Labelled<Of, "mistakes", Extended<Fields, Added>>
  : never;

/** A schema that is added twice brings the same rule, which then counts once. */
type JoiningMistakes<Earlier, Added, Fields> = Added extends Earlier
  ? never
  : | NamingMistakes<Earlier, Ask<Added, "keys", Fields>>
    | FillingMistakes<Earlier, FilledByRule<Added>, Fields>;

export type ExtendMistakes<Fields, Rules extends List, Addition> =
  | RedeclaredMistakes<Known<Rules>, Fields, FieldsIn<Addition>>
  | JoiningMistakes<Known<Rules>, Known<RulesIn<Addition>>, Fields>;

export type EmptyMistakes<Fields, NonEmpty> = [keyof Fields, NonEmpty] extends [never, true]
  ? "nonEmpty needs a declared key"
  : never;
