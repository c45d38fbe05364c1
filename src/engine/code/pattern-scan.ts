// Tests a pattern such as ^[A-Z]{3}-\d+$ by reading character codes.
import { insist, js, NOTHING, or, type Code } from "./code.js";
import type { Program } from "./program.js";

/** On longer text, a regular expression makes up for the cost of calling it. */
const MAX_SCANNED_LENGTH = 16;
const MAX_RUNS = 8;

/** An ASCII character, or a class that lists only such, and how often it repeats. */
const RUN =
  /([\w !"#%&',/:;<=>@`~-]|\\[dw$()*+./?[\\\]^{|}-]|\[(?!\^)(?:[ -Z^-~]|\\[dw$()*+./?[\\\]^{|}-])+\])([*+?]|\{\d+(?:,\d*)?\})?/gy;

const COUNTS: Readonly<Record<string, string>> = { "*": "{0,}", "+": "{1,}", "?": "{0,1}" };

interface Run {
  readonly atom: string;
  readonly min: number;
  readonly max: number;
}

function readRuns(source: string): Run[] | undefined {
  const inner = /^\^(.+)\$$/.exec(source)?.[1];
  const matches = [...(inner ?? "").matchAll(RUN)];
  if (matches.map(([text]) => text).join("") !== inner) return undefined;
  return matches.map(([, atom, count = "{1}"]) => {
    const [min, max = min] = (COUNTS[count] ?? count).slice(1, -1).split(",");
    return { atom: atom!, min: Number(min), max: max ? Number(max) : Infinity };
  });
}

/** Asks the regular expression engine what an atom matches, so that classes need no parser here. */
function codeTest(atom: string): Code {
  const ascii = String.fromCharCode(...Array(128).keys());
  const ranges = [...ascii.matchAll(new RegExp(`${atom}+`, "gu"))];
  // Lower-case letters are the likeliest, and come last.
  return or(
    ranges
      .reverse()
      .map(({ index, 0: { length } }) =>
        length > 1 ? js`(c - ${index}) >>> 0 < ${length}` : js`c === ${index}`,
      ),
  );
}

const total = (runs: readonly Run[], bound: "min" | "max"): number =>
  runs.reduce((sum, run) => sum + run[bound], 0);

/** With both anchors and at most one run of varying length, the text's length places every run. */
export function scanTest(source: string, program: Program): Code | undefined {
  const runs = readRuns(source);
  if (!runs || runs.length > MAX_RUNS || total(runs, "min") > MAX_SCANNED_LENGTH) return undefined;
  const [varying, another] = runs.flatMap(({ min, max }, index) => (min < max ? index : []));
  if (another !== undefined) return undefined;

  const startOf = (index: number): Code =>
    varying !== undefined && index > varying
      ? js`length - ${total(runs.slice(index), "min")}`
      : js`${total(runs.slice(0, index), "min")}`;
  const checks = runs.flatMap(({ atom, min }, index) => {
    const demand = insist(codeTest(atom));
    const check = (at: Code): Code => js`c = text.charCodeAt(${at}); ${demand}`;
    const [start, end] = [startOf(index), startOf(index + 1)];
    return index === varying
      ? js`for (let i = ${start}; i < ${end}; i++) { ${check(js`i`)} }`
      : Array.from({ length: min }, (_, offset) => check(js`${start} + ${offset}`));
  });
  const max = total(runs, "max");
  const whenLong =
    max > MAX_SCANNED_LENGTH
      ? js`if (length > ${MAX_SCANNED_LENGTH}) return ${program.regExp(source, "u")}.test(text);`
      : js`if (length > ${max}) return false;`;
  const min = total(runs, "min");
  const whenShort = min ? js`if (length < ${min}) return false;` : NOTHING;
  return program.constant(
    js`(text) => {\nconst { length } = text;\nlet c;\n${[whenLong, whenShort, ...checks]}\nreturn true;\n}`,
  );
}
