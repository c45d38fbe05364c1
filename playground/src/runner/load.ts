import * as s from "../../../src/index.js";
import { CHOSEN, messageOf, REACH } from "../shared.js";
export interface Thrown {
  readonly message: string;
  /** Where the statement that threw starts. */
  readonly offset: number;
}

const AsyncFunction = (async () => {}).constructor as FunctionConstructor;

function require(name: string): typeof s {
  if (name !== "proviso") throw new Error(`only "proviso" can be imported here, not "${name}"`);
  return s;
}

export async function load(program: string): Promise<{ chosen?: s.Schema; thrown?: Thrown }> {
  let offset = 0;
  const exports: { [CHOSEN]?: s.Schema } = {};
  try {
    const run = AsyncFunction("exports", "require", REACH, program);
    await run(exports, require, (reached: number) => (offset = reached));
    // A promise that nobody awaits fails a moment later.
    await new Promise((resolve) => setTimeout(resolve));
    return { chosen: exports[CHOSEN] };
  } catch (error) {
    return { thrown: { message: messageOf(error), offset } };
  }
}
