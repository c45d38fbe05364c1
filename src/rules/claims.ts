// Pieces of the sentences that describe rules.
import { keyList, listInFull } from "../text/index.js";
import type { Group } from "./groups.js";

/** A claim is worded as a demand, or as a fact that a condition tests. */
export type Mood = "must" | "is";

export const be = (mood: Mood, count = 1): string =>
  mood === "must" ? "must be" : count > 1 ? "are" : "is";

export const presence = (keys: readonly string[], state: string, mood: Mood): string[] =>
  keys.length > 0 ? [`${keyList(keys)} ${be(mood, keys.length)} ${state}`] : [];

export const groupList = (groups: readonly Group[], within: "and" | "or"): string =>
  listInFull(
    groups.map((group) => (group.length > 1 ? `(${keyList(group, within)})` : keyList(group))),
    "or",
  );
