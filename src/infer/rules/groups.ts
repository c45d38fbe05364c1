// What the rules on presence share.
import type { ValueAt } from "../algebra/verdict.js";
import type { List } from "../basics.js";
import type { KeyMistakes } from "../checks/clause.js";
import type { Quote } from "../checks/sentences.js";

export type KeysIn<Group> = Group extends List ? `${Group[number] & string}` : `${Group & string}`;

export type GroupsIn<Groups> = Groups extends List ? Groups[number] : never;

export type AllKeys<Groups> = KeysIn<GroupsIn<Groups>>;

export type GroupMistakes<Of, Groups> = [] extends Groups
  ? "a group cannot be empty"
  : KeyMistakes<Of, KeysIn<Groups>>;

export type GroupsMistakes<Of, Groups> = Groups extends readonly []
  ? "the list of groups cannot be empty"
  : GroupMistakes<Of, GroupsIn<Groups>>;

type Overlap<Left, Right> = Left & Right extends never
  ? never
  : `${Quote<Left & Right>} is in two groups that exclude each other`;

export type OverlapMistakes<Groups> = Groups extends readonly [unknown, unknown]
  ? Overlap<KeysIn<Groups[0]>, KeysIn<Groups[1]>>
  : Groups extends readonly [infer First, ...infer Rest]
    ? Overlap<KeysIn<First>, AllKeys<Rest>> extends never
      ? OverlapMistakes<Rest>
      : Overlap<KeysIn<First>, AllKeys<Rest>>
    : never;

/** Those of the keys that the literal surely has. */
export type Given<Value, Keys> = Keys extends unknown
  ? undefined extends ValueAt<Value, Keys>
    ? never
    : Keys
  : never;

/** Those of the keys that the literal surely lacks. */
export type Lacking<Value, Keys> = Keys extends unknown
  ? ValueAt<Value, Keys> extends undefined
    ? Keys
    : never
  : never;

export type MissingFaults<Value, Needed, Because> =
  `${Quote<Lacking<Value, Needed>>} is required because ${Quote<Given<Value, Because>>} is present`;

export type ConflictFaults<Value, Groups, Earlier = never> = Groups extends readonly [
  infer First,
  ...infer Rest,
]
  ? [Given<Value, KeysIn<First>>] extends [never]
    ? ConflictFaults<Value, Rest, Earlier>
    : [Earlier] extends [never]
      ? ConflictFaults<Value, Rest, Given<Value, KeysIn<First>>>
      : `${Quote<Given<Value, KeysIn<First>>>} cannot be used together with ${Quote<Earlier>}`
  : never;

export type Joined<Items, Word extends string, Text extends string = ""> = Items extends readonly [
  infer First,
  ...infer Rest,
]
  ? Joined<Rest, Word, `${Text}${Text extends "" ? "" : ` ${Word} `}${Named<First>}`>
  : Text;

type Named<Group> = Group extends List ? `(${Joined<Group, "and">})` : Quote<Group>;

type MayBeWhole<Value, Group> = Group extends unknown
  ? [Lacking<Value, KeysIn<Group>>] extends [never]
    ? true
    : never
  : never;

export type NoGroupFaults<Value, Groups> = [MayBeWhole<Value, GroupsIn<Groups>>] extends [never]
  ? `${Joined<Groups, "or">} is required`
  : never;
