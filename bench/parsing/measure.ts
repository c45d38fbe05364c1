import { isDeepStrictEqual } from "node:util";
import { timePerValue, type Check } from "../measure.js";
import { INVALID, samplesOf, type ParseCase, type Parsers } from "./cases.js";

const libraries: Record<string, () => Promise<{ default: () => Parsers }>> = {
  Proviso: () => import("./proviso.js"),
  Zod: () => import("./zod.js"),
  "Zod compiled": () => import("./zod-compiled.js"),
  ArkType: () => import("./arktype.js"),
  Sury: () => import("./sury.js"),
  Valibot: () => import("./valibot.js"),
};

const CALLS_TO_HEAT = 6000;

const inputsOf = (name: ParseCase): unknown[] => samplesOf(name).map(({ input }) => input);

function checkResults(name: ParseCase, parse: Check, inputs: readonly unknown[]): void {
  samplesOf(name).forEach(({ input, output }, index) => {
    if (!isDeepStrictEqual(parse(inputs[index]), output)) throw new Error("a wrong result");
    if (JSON.stringify(inputs[index]) !== JSON.stringify(input)) throw new Error("a changed input");
  });
  try {
    parse(INVALID[name]);
  } catch {
    return;
  }
  throw new Error("a wrong verdict");
}

/** Every schema is used first, as in an application, so that the library's shared code has seen them all. */
export async function timeParsing(library: string, name: ParseCase): Promise<number> {
  const parsers = (await libraries[library]!()).default();
  for (const [other, parse] of Object.entries(parsers) as [ParseCase, Check][]) {
    const inputs = inputsOf(other);
    const calls = other.startsWith("100") ? CALLS_TO_HEAT / 100 : CALLS_TO_HEAT;
    for (let call = 0; call < calls; call++) parse(inputs[call % inputs.length]);
  }
  const inputs = inputsOf(name);
  const time = timePerValue(parsers[name], inputs);
  checkResults(name, parsers[name], inputs);
  return time;
}
