// Reshaping a union, branch by branch. An `s.lazy` is not resolved until its type is needed.
import type { KeysOf, List, Scalar, Text } from "../basics.js";
import type { ListMistakes, Quote } from "../checks/sentences.js";
import type { TagIn } from "../checks/tag.js";
import type { Loose } from "../loose.js";
import type { SchemaLike } from "../schema.js";
import type { MergedTraits, PatchedTraits } from "../traits.js";
import type { LazySchema, Target, UnionSchema } from "./logic.js";
import type { ObjectSchema } from "./object.js";
import type {
  EmptyMistakes,
  ExtendMistakes,
  Known,
  Losses,
  OpaqueMistakes,
} from "./reshape-mistakes.js";
import type {
  Extended,
  FieldsIn,
  ObjectLike,
  Omitted,
  PatchedRules,
  Picked,
  RulesIn,
  TraitsIn,
  WithPresence,
} from "./reshape.js";
import type { TypedSchema } from "./schema.js";

type Call = "extend" | "pick" | "omit" | "patch";

interface Results<Of extends ObjectLike, Argument> {
  extend: ObjectSchema<
    Extended<Of["shape"], FieldsIn<Argument>>,
    [...Of["~rules"], ...RulesIn<Argument>],
    MergedTraits<Of["~traits"], TraitsIn<Argument>>
  >;
  pick: ObjectSchema<Picked<Of["shape"], Extract<Argument, List>>, Of["~rules"], Of["~traits"]>;
  omit: ObjectSchema<Omitted<Of["shape"], Extract<Argument, List>>, Of["~rules"], Of["~traits"]>;
  patch: ObjectSchema<
    WithPresence<Of["shape"], undefined, "optional">,
    PatchedRules<Of["shape"], Of["~rules"], Argument>,
    PatchedTraits<Of["~traits"]>
  >;
}

interface UnionLike {
  readonly "~branches": List;
  readonly "~tag": unknown;
}

/** Behind an annotation, all that is known of the result is that it is an object. */
type Reshaped<Branch, By extends Call, Argument> = Branch extends { readonly "~thunk": infer Thunk }
  ? LazySchema<() => Reshaped<Target<Thunk>, By, Argument>>
  : Branch extends ObjectLike
    ? Results<Branch, Argument>[By]
    : Branch extends UnionLike
      ? UnionSchema<
          EachReshaped<Branch["~branches"], By, Argument>,
          boolean,
          By extends "patch" ? string : TagIn<Branch>
        >
      : Branch extends { readonly "~inner": infer Inner }
        ? Reshaped<Inner, By, Argument>
        : TypedSchema<{ [key: string]: unknown }>;

export type EachReshaped<Branches, By extends Call, Argument> = {
  readonly [Index in keyof Branches]: Reshaped<Branches[Index], By, Argument>;
} extends infer Result extends readonly SchemaLike[]
  ? Result
  : never;

/** The objects, the unions around them, and whatever else stands where an object should. */
type PartsOf<Branch> = Branch extends { readonly "~thunk": unknown } | { readonly shape: unknown }
  ? Branch
  : Branch extends UnionLike
    ? | Branch
      | (number extends Branch["~branches"]["length"]
          ? SchemaLike
          : PartsOf<Branch["~branches"][number]>)
    : Branch extends { readonly "~inner": infer Inner; readonly "~certain"?: infer Certain }
      ? null extends (unknown extends Certain ? never : Certain)
        ? Branch
        : PartsOf<Inner>
      : Branch;

/** The keys that some branch may declare. */
export type KeysOfBranches<Branch, Part = PartsOf<Branch>> = Part extends {
  readonly shape: infer Fields;
}
  ? KeysOf<Fields>
  : Part extends UnionLike
    ? never
    : string & {};

type Dropped<Keys, By extends Call, Argument> =
  true extends Loose<Argument>
    ? never
    : string extends Keys
      ? never
      : By extends "pick"
        ? Exclude<Keys, Text<Extract<Argument, List>[number]>>
        : Keys & Text<Extract<Argument, List>[number]>;

type ObjectMistakes<Of extends ObjectLike, By extends Call, Argument> = By extends "extend"
  ? ExtendMistakes<Of["shape"], Of["~rules"], Argument>
  : | OpaqueMistakes<Of["~traits"]>
    | (By extends "patch"
        ? EmptyMistakes<Of["shape"], Argument>
        : Losses<Known<Of["~rules"]>, Of["shape"], Dropped<KeysOf<Of["shape"]>, By, Argument>>);

type TagLosses<Tag, By extends Call, Argument> = By extends "pick" | "omit"
  ? `cannot drop ${Quote<Dropped<Tag, By, Argument>>}, as discriminatedUnion names it`
  : never;

type NoObject =
  | { readonly "~every": true }
  | { readonly "~items": unknown }
  | { readonly "~negated": unknown }
  | { readonly "~transforms": true }
  | { readonly "~inner": unknown }
  | { readonly "~input": Scalar | List };

type PartMistakes<Part, By extends Call, Argument> = Part extends { readonly "~thunk": unknown }
  ? never
  : Part extends ObjectLike
    ? ObjectMistakes<Part, By, Argument>
    : Part extends UnionLike
      ? TagLosses<TagIn<Part>, By, Argument>
      : Part extends NoObject
        ? `${By} needs every branch to be an object or a union of objects`
        : never;

export type BranchMistakes<Branch, By extends Call, Argument> = PartMistakes<
  PartsOf<Branch>,
  By,
  Argument
>;

export type SelectionMistakes<Branch, Tag, By extends Call, Keys> = [Keys] extends [string]
  ? ListMistakes<Keys>
  : | BranchMistakes<Branch, By, Keys>
    | TagLosses<Tag, By, Keys>
    | (true extends Loose<Keys>
        ? never
        : `${Quote<Exclude<Extract<Keys, List>[number], KeysOfBranches<Branch>>>} is not a property of any branch`);
