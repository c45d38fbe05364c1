// Filling in defaults and stripping keys must not change a verdict. The types named `If..`
// distribute and answer `Fine` rather than `never`, which `Unless` relies on.
import type { FilledByRule } from "../algebra/filled.js";
import type { Counter } from "../basics.js";
import type { AbsentWhen } from "../traits.js";
import type { Fine } from "./sentences.js";

export type Because<Reason extends string> =
  `filling in defaults or stripping keys could change the verdict, as ${Reason}`;

export interface Transforming {
  readonly "~transforms": true;
}

type IfDefaulted<Of, Sentence> = Of extends { readonly "~presence": "default" } ? Sentence : Fine;

/** Where parsing adds or removes keys or items of the value itself. */
export type IfResizing<Of, Sentence> = Of extends {
  readonly shape: infer Fields;
  readonly "~rules": infer Rules extends readonly unknown[];
  readonly "~traits": infer Traits;
}
  ? [Extract<Traits, "strip" | AbsentWhen> | FilledByRule<Rules[number]>] extends [never]
    ? IfDefaulted<Fields[keyof Fields], Sentence>
    : Sentence
  : Of extends { readonly "~items": infer Items extends readonly unknown[] }
    ? IfDefaulted<Items[number], Sentence>
    : Fine;

/** Where parsing changes the value at any depth. Past eight levels or an `s.lazy`, run time tells. */
export type IfRewriting<Of, Sentence, Depth extends Counter = []> = Of extends Transforming
  ? Sentence
  : Of extends {
        readonly "~children": infer Children;
      }
    ? Depth["length"] extends 8
      ? Fine
      : Fine | IfResizing<Of, Sentence> | IfRewriting<Children, Sentence, [...Depth, 0]>
    : Fine;

export type RewritingMistakes<Of, Sentence> = Exclude<IfRewriting<Of, Sentence>, Fine>;

export type ResizingMistakes<Of> = Exclude<
  IfResizing<Of, Because<"it changes the count of keys">>,
  Fine
>;
