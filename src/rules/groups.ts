// What the rules on presence share.
import type { SchemaObject } from "../engine/index.js";
import { listOf, quote } from "../text/index.js";
import { readList, readText, refuse } from "../tree/index.js";
import type { Clause } from "./clause.js";

export type Group = readonly string[];

/** `key` is missing although `because` is present. */
export interface MissingKey {
  readonly problem: "missing";
  readonly key: string;
  readonly because: string;
}

/** `key` is present together with `other`. */
export interface ConflictingKey {
  readonly problem: "conflict";
  readonly key: string;
  readonly other: string;
}

/** None of the `groups` is present. */
export interface NoGroup {
  readonly problem: "none";
  readonly groups: readonly (readonly string[])[];
}

export function readGroup(call: string, given: unknown): Group {
  const keys = typeof given === "string" ? [given] : readList(call, given, "keys");
  if (keys.length === 0) refuse(call, "a group cannot be empty");
  return [...new Set(keys.map((key) => readText(call, key)))];
}

export function readGroups(call: string, given: unknown): Group[] {
  const groups = readList(call, given, "groups").map((group) => readGroup(call, group));
  if (groups.length === 0) refuse(call, "the list of groups cannot be empty");
  return groups;
}

export function readExclusiveGroups(call: string, given: unknown): Group[] {
  const groups = readGroups(call, given);
  const seen = new Set<string>();
  for (const key of groups.flat()) {
    if (seen.has(key)) refuse(call, `${quote(key)} is in two groups that exclude each other`);
    seen.add(key);
  }
  return groups;
}

export const presenceOf = (keys: Group): Clause => keys.map((key) => ({ key, test: "present" }));

export const absenceOf = (keys: Group): Clause => keys.map((key) => ({ key, test: "absent" }));

export const keysBeside = (group: Group, groups: readonly Group[]): Group =>
  groups.filter((other) => other !== group).flat();

export const allPresent = (keys: Group): SchemaObject => ({ required: [...keys] });

export const anyPresent = (keys: Group): SchemaObject =>
  keys.length === 1 ? allPresent(keys) : { anyOf: keys.map((key) => allPresent([key])) };

/** The keys that a group lacks, once one of its keys is present. */
export function missingKeys(group: Group, has: (key: string) => boolean): MissingKey[] {
  const because = group.find(has);
  if (because === undefined) return [];
  return group.filter((key) => !has(key)).map((key) => ({ problem: "missing", key, because }));
}

/** The first present key of each group after the first that has one. */
export function conflicts(
  groups: readonly Group[],
  has: (key: string) => boolean,
): ConflictingKey[] {
  const [other, ...later] = groups.flatMap((group) => group.find(has) ?? []);
  return later.map((key) => ({ problem: "conflict", key, other: other! }));
}

/** What a sentence calls a key of the rule's object. */
export type NameKey = (key: string) => string;

/** `quantity` is how many of the groups the rule asks for. */
export function presenceSentence(
  fault: MissingKey | ConflictingKey | NoGroup,
  nameKey: NameKey,
  quantity?: string,
): string {
  if (fault.problem === "none") {
    const nameGroup = (group: Group): string =>
      group.length === 1 ? nameKey(group[0]!) : `(${listOf(group.map(nameKey), "and")})`;
    const choices = listOf(fault.groups.map(nameGroup), "or");
    return `${fault.groups.length > 1 ? `${quantity} of ` : ""}${choices} is required`;
  }
  return fault.problem === "missing"
    ? `${nameKey(fault.key)} is required because ${nameKey(fault.because)} is present`
    : `${nameKey(fault.key)} cannot be used together with ${nameKey(fault.other)}`;
}
