// The state of a walk through a schema that writes code to find its faults.
import { join, js, type Code } from "../../engine/code/code.js";
import type { Program } from "../../engine/code/program.js";
import { countCodePoints, countKeys, listsKey } from "../../engine/core/runtime.js";
import { Application } from "../../engine/evaluate/outcome.js";
import {
  ARRAY,
  STRING,
  type Failure,
  type Key,
  type Kinds,
  type Subschema,
} from "../../engine/index.js";
import type { Finding, Scope } from "../../issues/context.js";
import type { Demand } from "../../issues/index.js";
import { MIN_VALUES_FOR_SUGGESTION } from "../../issues/subject.js";
import type { Sites } from "./sites.js";

/** The schema's faults cannot all be listed beforehand. */
export class Unlisted extends Error {}

/** A subschema as it is applied at run time, and a stand-in for that to show the library. */
export interface Position {
  readonly outcome: Application;
  readonly scope: Scope;
  /** A variable. */
  readonly value: Code;
  readonly kinds: Kinds;
  readonly path: readonly Code[];
}

export interface Walk {
  readonly program: Program;
  readonly sites: Sites;
  /** The statements that tell each fault of the value at a position. */
  explain(position: Position): Code;
  variable(): Code;
}

/** It is never examined, as the code does that. */
export const standIn = (
  subschema: Subschema,
  value: unknown,
  parent?: Application,
  part?: Key,
  reference?: string,
): Application =>
  new Application(undefined as never, subschema, value, false, parent, part, reference);

/** The same outcome, had it been of this value. */
export const supposing = (
  { subschema, parent, part, reference }: Application,
  value: unknown,
): Application => standIn(subschema, value, parent, part, reference);

export const failureOf = (
  keyword: string,
  outcomes: Application[] = [],
  indexes?: number[],
): Failure => ({
  keyword,
  outcomes,
  applied: outcomes,
  indexes,
});

export const memberCode = ({ value, outcome }: Position, key: string, { program }: Walk): Code =>
  outcome.subschema.isOptional?.(key)
    ? js`(${program.call(listsKey, value, js`${key}`)} ? ${value}[${key}] : undefined)`
    : js`memberOf(${value}, ${key})`;

function sizeCode({ value, kinds }: Position, { program }: Walk): Code {
  return kinds === ARRAY
    ? js`${value}.length`
    : program.call(kinds === STRING ? countCodePoints : countKeys, value);
}

/** Whether some value would get a suggestion: a long list's, or one that lacks its quotes. */
const maySuggest = ({ code, params }: Demand): boolean =>
  code === "enum" &&
  (params.allowed.length >= MIN_VALUES_FOR_SUGGESTION ||
    params.allowed.some(
      (each) => typeof each === "string" && /^(?:true|false|null|[-\d].*)$/.test(each),
    ));

/**
 * `below` is the code for the finding's own steps, where those are only stand-ins, and `more` that
 * for the params of its demand, where those depend on the value. `message` is the author's own.
 */
export function tell(
  finding: Finding,
  position: Position,
  walk: Walk,
  {
    below = (finding.below ?? []).map((step) => js`${step}`),
    more,
    message,
  }: { below?: Code[]; more?: Code; message?: string | undefined } = {},
): Code {
  const given = [
    walk.sites.of(finding, message),
    js`[${join([...position.path, ...below], ", ")}]`,
  ];
  if (more) given.push(js`undefined`, js`(demand) => ({ ...demand, params: ${more} })`);
  if ("demand" in finding && finding.found) {
    const [key] = finding.below ?? [];
    const value = key === undefined ? position.value : memberCode(position, key as string, walk);
    given.push(
      "value" in finding.found
        ? js`{ value: ${value} }`
        : js`{ count: ${sizeCode(position, walk)} }`,
    );
    if (maySuggest(finding.demand)) given.push(js`runtime.withSuggestion`);
  }
  return js`tell(${join(given, ", ")});`;
}
