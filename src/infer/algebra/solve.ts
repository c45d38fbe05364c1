// Applies choices one by one. Those that share keys are multiplied out in a cluster; clusters are
// independent of each other, so only their sizes are multiplied.
import type { Counter, List } from "../basics.js";
import type { Anything, Case, CaseOf } from "./case.js";
import type { Cases, Combine } from "./combine.js";
import type { Exceeds, LongestLoop, Marks1024, Marks8192, Product, Tally } from "./tally.js";

/** One of `Options` holds. They speak of `Keys` alone. A cluster is a choice too. */
export interface Choice<out Keys = string, out Options = Cases> {
  readonly keys: Keys;
  readonly options: Options;
}

export type ChoiceOf<Keys, Options> = [Options] extends [List] ? Choice<Keys, Options> : never;

export type Choices = readonly Choice[];

export interface Solution<out Clusters = Choices, out Work = string> {
  readonly clusters: Clusters;
  /** The pairs of cases tried so far. Bounding it keeps clear of the compiler's own limit. */
  readonly work: Work;
}

type SizeOf<Options extends Cases> = Tally<Options["length"]>;

/** The number of members in the union that the clusters make. */
export type Total<Clusters, Count extends string = "|"> = Clusters extends readonly [
  infer First extends Choice,
  ...infer Rest,
]
  ? Total<Rest, Product<Count, SizeOf<First["options"]>>>
  : Count;

type Join<Left extends Cases | undefined, Right extends Cases, Keys> = Left extends Cases
  ? true extends Exceeds<SizeOf<Left> | SizeOf<Right>, LongestLoop>
    ? undefined
    : Combine<Left, Right, Keys>
  : undefined;

/** The first cluster is taken as it is. */
type Link<Linked extends Cases | undefined, Keys, Cluster extends Choice> = [Keys] extends [never]
  ? Exceeds<SizeOf<Cluster["options"]>, LongestLoop> extends true
    ? undefined
    : Cluster["options"]
  : Join<Linked, Cluster["options"], Cluster["keys"]>;

type Having<Linked extends Cases | undefined, Keys extends string> = [Keys] extends [never]
  ? Linked
  : Join<Linked, [CaseOf<Keys, never>], Keys>;

/** Keeps the choice if the union stays within the limits, and else leaves the type wide. */
type Settle<
  Before extends Solution,
  Others extends Choices,
  Keys,
  Linked extends Cases | undefined,
  Next extends Choice,
  Limit extends string,
> = Linked extends Cases
  ? `${Before["work"]}${Product<SizeOf<Linked>, SizeOf<Next["options"]>>}` extends infer Work
    ? Exceeds<Work, Marks8192> extends true
      ? Before
      : Join<Linked, Next["options"], Next["keys"]> extends infer Joined extends Cases
        ? Exceeds<Total<Others, SizeOf<Joined>>, Limit> extends true
          ? Solution<Before["clusters"], Work>
          : Solution<[...Others, Choice<Keys, Joined>], Work>
        : Solution<Before["clusters"], Work>
    : never
  : Before;

/** Gathers the clusters that share a key with the choice into `Linked`, and the rest into `Others`. */
type Apply<
  Before extends Solution,
  Next extends Choice,
  Needed,
  Limit extends string,
  Left = Before["clusters"],
  Others extends Choices = [],
  Keys = never,
  Linked extends Cases | undefined = [Anything],
> = Left extends readonly [infer Cluster extends Choice, ...infer Rest]
  ? Cluster["keys"] & Next["keys"] extends never
    ? Apply<Before, Next, Needed, Limit, Rest, [...Others, Cluster], Keys, Linked>
    : Apply<
        Before,
        Next,
        Needed,
        Limit,
        Rest,
        Others,
        Keys | Cluster["keys"],
        Link<Linked, Keys, Cluster>
      >
  : Settle<
      Before,
      Others,
      Keys | Next["keys"],
      Having<Linked, Exclude<Needed & Next["keys"], Keys> & string>,
      Next,
      Limit
    >;

/** `Needed` are the keys that the shape itself requires. */
export type ApplyEach<
  Before,
  All extends Choices,
  Needed,
  Limit extends string = Marks1024,
  Done extends Counter = [],
> = Before extends Solution
  ? Done["length"] extends All["length"] | 960
    ? Before
    : ApplyEach<Apply<Before, All[Done["length"]], Needed, Limit>, All, Needed, Limit, [...Done, 0]>
  : never;

type ExceptionsOf<Of extends Choice> = Of["options"][number]["facts"]["except"];

type WithExceptions<All, Found extends Choices = []> = All extends readonly [
  infer First extends Choice,
  ...infer Rest,
]
  ? WithExceptions<Rest, ExceptionsOf<First> extends never ? Found : [...Found, First]>
  : Found;

type CasesIn<Of> = Of extends Solution ? Of["clusters"][number]["options"][number] : Case;

/**
 * "Any string but `foo`" is forgotten once applied, yet another choice may since have fixed that key
 * to `"foo"`. So such choices are applied again until nothing changes.
 */
type Revisit<Before, Again extends Choices, Needed, After = ApplyEach<Before, Again, Needed>> = [
  CasesIn<After>,
] extends [CasesIn<Before>]
  ? After
  : Revisit<After, Again, Needed>;

export type Solve<All extends Choices, Needed, First = ApplyEach<Solution<[], "">, All, Needed>> =
  ExceptionsOf<All[number]> extends never ? First : Revisit<First, WithExceptions<All>, Needed>;
