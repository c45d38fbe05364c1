import * as s from "../../../src/index.js";
import { CHOSEN, messageOf, REACH } from "../shared.js";
import { MAX_LENGTH, shown } from "./shown.js";

export interface Run {
  /** What the code gave to `console`. */
  readonly printed: readonly string[];
  /** What it threw, and the offset at which that statement starts. */
  readonly thrown?: { readonly message: string; readonly offset: number };
}

const MAX_PRINTED = 100;

const AsyncFunction = (async () => {}).constructor as FunctionConstructor;

function require(name: string): typeof s {
  if (name !== "proviso") throw new Error(`only "proviso" can be imported here, not "${name}"`);
  return s;
}

export async function load(program: string): Promise<Run & { chosen?: s.Schema }> {
  const printed: string[] = [];
  const print = (...values: unknown[]): void => {
    const text = values
      .map((value) => (typeof value === "string" ? value : shown(value)))
      .join(" ");
    if (printed.length < MAX_PRINTED)
      printed.push(text.length > MAX_LENGTH ? `${text.slice(0, MAX_LENGTH)}…` : text);
    else printed[MAX_PRINTED] = "(more is left out)";
  };
  for (const method of ["log", "info", "warn", "error", "debug", "dir", "table"] as const)
    console[method] = print;

  let offset = 0;
  const exports: { [CHOSEN]?: s.Schema } = {};
  try {
    const run = AsyncFunction("exports", "require", REACH, program);
    await run(exports, require, (reached: number) => (offset = reached));
    return { printed, chosen: exports[CHOSEN] };
  } catch (error) {
    return { printed, thrown: { message: messageOf(error), offset } };
  }
}
