import { expect, ifGiven, readOptions } from "../../tree/index.js";

export interface TextOptions {
  /** Also splits the text of an array, as `","` does `a,b`. */
  readonly separator?: string | undefined;
  /** What joins the keys in a nested name, such as `"__"`, in place of the dot. */
  readonly nesting?: string | undefined;
  /** Trims all text first, so that text of only spaces is absent. */
  readonly trim?: boolean | undefined;
}

export interface Settings {
  readonly separator: string | undefined;
  readonly nesting: string;
  readonly trim: boolean;
}

function readMark(call: string, mark: unknown): string {
  expect(typeof mark === "string" && mark !== "", call, "a string that is not empty", mark);
  return mark;
}

export function readSettings(call: string, options: unknown): Settings {
  const given = readOptions(call, options, ["separator", "nesting", "trim"]);
  const { trim = false } = given;
  expect(typeof trim === "boolean", call, "true or false for trim", trim);
  return {
    separator: ifGiven(call, given.separator, readMark),
    nesting: ifGiven(call, given.nesting, readMark) ?? ".",
    trim,
  };
}
