import { and, insist, js, or, TRUE, type Code } from "./code.js";

/** Past this length, a regular expression makes up for the cost of calling it. */
const MAX_SCANNED_LENGTH = 24;
const MAX_RANGES = 6;

/** An ASCII character, or a class that lists only such, and how often it repeats. */
const RUN =
  /([\w !"#%&',/:;<=>@`~-]|\\[dw$()*+./?[\\\]^{|}-]|\[(?!\^)(?:[ -Z^-~]|\\[dw$()*+./?[\\\]^{|}-])+\])(?:([*+?])|\{(\d{1,3})(,\d{0,3})?\})?/gy;

interface Run {
  readonly ranges: readonly (readonly [first: number, last: number])[];
  readonly min: number;
  readonly max: number;
}

/** Asks the regular expression engine, so that classes need no parser here. */
function rangesOf(atom: string, flags: string): Run["ranges"] {
  const ascii = String.fromCharCode(...Array(128).keys());
  return Array.from(ascii.matchAll(new RegExp(`(?:${atom})+`, `g${flags}`)), (match) => [
    match.index,
    match.index + match[0].length - 1,
  ]);
}

function readRuns({ source, flags }: RegExp): Run[] | undefined {
  const inner = /^\^(.+)\$$/.exec(source)?.[1] ?? "";
  const matches = [...inner.matchAll(RUN)];
  if (!inner || matches.map(([text]) => text).join("") !== inner) return undefined;
  return matches.map(([, atom, symbol, least = "1", most]) => {
    const ranges = rangesOf(atom!, flags);
    if (symbol) return { ranges, min: symbol === "+" ? 1 : 0, max: symbol === "?" ? 1 : Infinity };
    return { ranges, min: +least, max: most ? +most.slice(1) || unbounded(most) : +least };
  });
}

const unbounded = (most: string): number => (most === "," ? Infinity : 0);
