// A case is one way to obey the rules, and becomes one member of the union.
//
// Cases are interfaces whose arguments are plain literals. The compiler interns those and never
// instantiates them again, which is what keeps a thousand of them cheap. An alias among the
// arguments would defer the reference and lose both, hence the `infer` steps below.

/** If `Key` is present, its value is in `Allowed` and not in `Except`. */
export interface Fact<out Key = string, in Allowed = never, out Except = unknown> {
  readonly key: Key;
  /** A parameter, so that a fact is assignable to each fact that implies it. */
  readonly allows: (value: Allowed) => void;
  /** What no type can take out of `Allowed`, as `"foo"` out of `string`. */
  readonly except: Except;
}

/** `A extends B` when all that `A` says, `B` says too. */
export interface Case<out Present = string, out Absent = string, out Facts = Fact> {
  readonly present: Present;
  readonly absent: Absent;
  readonly facts: Facts;
}

export type Anything = Case<never, never, never>;

export type FactAbout<Facts, Key> = Facts extends { readonly key: Key } ? Facts : never;

export type AllowedAt<Facts, Key> = [FactAbout<Facts, Key>] extends [never]
  ? unknown
  : FactAbout<Facts, Key> extends Fact<Key, infer Allowed>
    ? Allowed
    : never;

type ExceptAt<Facts, Key> = Facts extends Fact<Key, never, infer Except> ? Except : never;

/** No fact at all when it would say nothing. */
export type FactOf<Key, Allowed, Except> = [unknown, Except] extends [Allowed, never]
  ? never
  : Fact<Key, Allowed, Except>;

type Meet<Left, Right, Key, Except = ExceptAt<Left | Right, Key>> = FactOf<
  Key,
  Exclude<AllowedAt<Left, Key> & AllowedAt<Right, Key>, Except>,
  Except
>;

type MeetEach<Left, Right, Keys> = Keys extends unknown ? Meet<Left, Right, Keys> : never;

export type Without<Facts, Keys> = Facts extends { readonly key: Keys } ? never : Facts;

type Merged<Left extends Fact, Right extends Fact, Shared = Left["key"] & Right["key"]> = [
  Shared,
] extends [never]
  ? Left | Right
  : Without<Left | Right, Shared> | MeetEach<Left, Right, Shared>;

/** The keys that are left with no value to hold. */
type Emptied<Facts> =
  Facts extends Fact<infer Key, infer Allowed> ? ([Allowed] extends [never] ? Key : never) : never;

type Consistent<Present, Absent, Facts> = Present & Absent extends never
  ? Case<Present, Absent, Facts>
  : never;

/** The case in its one spelling, or `never` if it contradicts itself. */
export type CaseOf<Present, Absent, Facts = never> = [Facts] extends [never]
  ? Consistent<Present, Absent, never>
  : Consistent<Present, Absent | Emptied<Facts>, Without<Facts, Absent | Emptied<Facts>>>;

export type And<Left, Right> = Left extends Case
  ? Right extends Case
    ? CaseOf<
        Left["present"] | Right["present"],
        Left["absent"] | Right["absent"],
        Left["facts"] | Right["facts"] extends never ? never : Merged<Left["facts"], Right["facts"]>
      >
    : never
  : never;

type Expressible<Facts> =
  Facts extends Fact<infer Key, infer Allowed> ? FactOf<Key, Allowed, never> : never;

/** Drops what no type can say, so that cases which would read the same are the same. */
export type Forget<Of> = Of extends Case
  ? Of["facts"]["except"] extends never
    ? Of
    : Consistent<Of["present"], Of["absent"], Expressible<Of["facts"]>>
  : never;

interface Implying<in Of> {
  readonly implies: (other: Of) => void;
}

/** `Premise<A> extends Conclusion<B>` when `A` is a special case of `B`, or of a union's member. */
export type Premise<Of extends Case> = Of extends unknown
  ? Implying<Case<Of["present"], Of["absent"], Of["facts"] | Fact<Of["absent"], never, never>>>
  : never;
export type Conclusion<Of> = Of extends unknown ? Implying<Of> : never;

type Weaker<Each, Than> = Each extends Than ? (Than extends Each ? never : Each) : never;

/** Drops each case that says all that another does, and more. Only for cases without facts. */
export type Uncovered<Each, All = Each> = Each extends unknown
  ? Weaker<All, Each> extends never
    ? Each
    : never
  : never;
