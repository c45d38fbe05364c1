// The state of a walk through a schema that writes code to find its faults.
import { join, js, type Code } from "../../engine/code/code.js";
import type { Program } from "../../engine/code/program.js";
import { Application } from "../../engine/evaluate/outcome.js";
import type { Failure, Key, Kinds, Subschema } from "../../engine/index.js";
import type { Finding, Scope } from "../../issues/context.js";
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

export const memberCode = ({ value }: Position, key: string): Code =>
  js`memberOf(${value}, ${key})`;

/** `below` is the code for the finding's own steps, where those are only stand-ins. */
export function tell(
  finding: Finding,
  position: Position,
  { sites }: Walk,
  {
    below = (finding.below ?? []).map((step) => js`${step}`),
    more,
  }: { below?: Code[]; more?: Code } = {},
): Code {
  const [key] = finding.below ?? [];
  const shown = "found" in finding && finding.found;
  const value = !shown
    ? js`0`
    : key === undefined
      ? position.value
      : memberCode(position, key as string);
  const rest = more ? [value, more] : shown ? [value] : [];
  return js`tell(${join([sites.of(finding), js`[${join([...position.path, ...below], ", ")}]`, ...rest], ", ")});`;
}
