/* eslint-disable @typescript-eslint/ban-ts-comment -- compilers differ in what they can prove */
import type { Checked } from "../checks/sentences.js";
import type { TagIn, TagNote } from "../checks/tag.js";
import type { Loose } from "../loose.js";
import type { CertainOf, SchemaLike, Shape, Side, ValueOf } from "../schema.js";
import type { AllOfType } from "../values/collections.js";
import type {
  BranchMistakes,
  EachReshaped,
  KeysOfBranches,
  SelectionMistakes,
} from "./branches.js";
import type { PatchOptions } from "./hints.js";
import type { ObjectLike } from "./reshape.js";
import type { Container, SchemaMethods } from "./schema.js";

interface LogicMethods<out Self> extends SchemaMethods<Self>, Container {
  readonly "~presence": "required";

  /**
   * Checks the keys that no passing branch has described. `false` allows none.
   *
   * @example
   * ```ts
   * s.allOf([s.object({ a: s.string() }), s.object({ b: s.string() })]).unevaluatedProperties(false);
   * ```
   */
  unevaluatedProperties(schema: SchemaLike | false): Self;
}

type KeysFor<Branch> = readonly (KeysOfBranches<Branch> | (string & {}))[];

/**
 * What `s.anyOf`, `s.oneOf` and `s.discriminatedUnion` give. `Sure` is `true` for a plain `anyOf`,
 * and `Tag`, the key of a `discriminatedUnion`, has no say in what is assignable.
 */
export interface UnionSchema<
  /** @ts-ignore Covariant, though the compiler cannot prove it. */
  out Branches extends readonly SchemaLike[] = readonly SchemaLike[],
  out Sure extends boolean = boolean,
  Tag extends string = string,
> extends LogicMethods<UnionSchema<Branches, boolean, Tag>> {
  readonly "~output": ValueOf<Branches[number], "~output">;
  readonly "~input": ValueOf<Branches[number], "~input">;
  readonly "~sure": Sure;
  readonly "~certain": true extends Loose<Branches> ? never : CertainOf<Branches[number]>;
  readonly "~branches": Branches;
  readonly "~children": Branches[number];
  readonly "~tag": TagNote<Tag>;

  /**
   * Adds the keys of a shape, or the keys and rules of an object schema, to each branch.
   *
   * @example
   * ```ts
   * s.anyOf([s.object({ path: s.string() }), s.object({ url: s.string() })]).extend({ id: s.integer() });
   * ```
   */
  extend<Addition extends ObjectLike | Shape>(
    addition: Checked<Addition, Addition, BranchMistakes<Branches[number], "extend", Addition>>,
  ): UnionSchema<EachReshaped<this["~branches"], "extend", Addition>, boolean, TagIn<this>>;

  /**
   * Keeps only these keys of each branch. A key need not be in every branch.
   *
   * @example
   * ```ts
   * s.discriminatedUnion("pay", [
   *   s.object({ pay: s.literal("card"), pan: s.string(), cvv: s.string() }),
   *   s.object({ pay: s.literal("bank"), iban: s.string() }),
   * ]).pick(["pay", "pan", "iban"]);
   * ```
   */
  pick<const Keys extends KeysFor<Branches[number]> | string>(
    keys: Checked<
      KeysFor<Branches[number]>,
      Keys,
      SelectionMistakes<Branches[number], Tag, "pick", Keys>
    >,
    ...more: never[]
  ): UnionSchema<EachReshaped<this["~branches"], "pick", Keys>, boolean, TagIn<this>>;

  /**
   * Drops these keys from each branch that has them.
   *
   * @example
   * ```ts
   * s.discriminatedUnion("pay", [
   *   s.object({ pay: s.literal("card"), pan: s.string(), cvv: s.string() }),
   *   s.object({ pay: s.literal("bank"), iban: s.string() }),
   * ]).omit(["cvv"]);
   * ```
   */
  omit<const Keys extends KeysFor<Branches[number]> | string>(
    keys: Checked<
      KeysFor<Branches[number]>,
      Keys,
      SelectionMistakes<Branches[number], Tag, "omit", Keys>
    >,
    ...more: never[]
  ): UnionSchema<EachReshaped<this["~branches"], "omit", Keys>, boolean, TagIn<this>>;

  /**
   * A patch of any branch. The tag is optional, like every other key.
   *
   * @example
   * ```ts
   * s.discriminatedUnion("pay", [
   *   s.object({ pay: s.literal("card"), pan: s.string() }),
   *   s.object({ pay: s.literal("bank"), iban: s.string() }),
   * ]).patch().parse({ iban: "DE89" });
   * ```
   */
  patch<NonEmpty extends boolean = false, Self = unknown>(
    this: Checked<unknown, Self, BranchMistakes<Branches[number], "patch", NonEmpty>>,
    options?: PatchOptions<NonEmpty>,
  ): UnionSchema<EachReshaped<this["~branches"], "patch", NonEmpty>>;
}

/** What `s.allOf` gives. */
export interface IntersectionSchema<
  out Parts extends readonly SchemaLike[] = readonly SchemaLike[],
> extends LogicMethods<IntersectionSchema<Parts>> {
  readonly "~output": AllOfType<Parts, "~output">;
  readonly "~input": AllOfType<Parts, "~input">;
  readonly "~every": true;
  readonly "~branches": Parts;
  readonly "~children": Parts[number];
}

/**
 * What `s.not` gives. No type says "anything but", so it is `unknown`. In a clause, `Of` is taken
 * from the key's declared type.
 */
export interface NotSchema<out Of = unknown> extends LogicMethods<NotSchema> {
  readonly "~output": unknown;
  readonly "~input": unknown;
  readonly "~negated": Of;
}

export type Target<Thunk> = Thunk extends () => infer Of
  ? 0 extends 1 & Of
    ? SchemaLike
    : Of
  : SchemaLike;

type LazyType<Thunk, On extends Side> = ValueOf<Target<Thunk>, On>;

/** What `s.lazy` gives. It keeps the function, whose result is not looked at until it is needed. */
export interface LazySchema<out Thunk = () => SchemaLike> extends LogicMethods<LazySchema<Thunk>> {
  readonly "~output": LazyType<Thunk, "~output">;
  readonly "~input": LazyType<Thunk, "~input">;
  readonly "~thunk": Thunk;
  readonly "~inner": Target<Thunk>;
}
