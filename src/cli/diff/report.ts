// Compares each pair, and says which of the changes break.
import { jsonEqual, type Json, type Path } from "../../engine/index.js";
import { valueAt } from "../../reason/index.js";
import { comparing } from "../../tools/diff/index.js";
import type { Diff, DiffOptions, Difference, Direction } from "../../tools/diff/result.js";
import type { Pair } from "./pairs.js";

export interface Policy extends DiffOptions {
  readonly direction: "input" | "output" | "both";
  readonly strict?: boolean;
  readonly allowUnknown?: boolean;
}

export type Severity = "break" | "unknown" | "note" | "safe";

export interface Entry {
  readonly export?: string | undefined;
  readonly severity: Severity;
  readonly kind: Direction | "removed" | "added";
  readonly path: Path;
  readonly message: string;
  readonly example?: Json | undefined;
  readonly undeclared: boolean;
  /** Other exports that have this change because they hold this one. */
  readonly alsoIn?: string[];
}

export interface Report {
  readonly passes: boolean;
  readonly changes: readonly Entry[];
  /** The answers for each schema that both files have. */
  readonly schemas: readonly ({ readonly export?: string | undefined } & Record<
    Direction,
    Difference["answer"]
  >)[];
}

export const SEVERITIES: readonly Severity[] = ["break", "unknown", "note", "safe"];

function diffOf(pair: Pair, { direction, io }: Policy): Diff {
  // Senders depend on what a schema accepts, and readers on what it returns.
  const on = (side: DiffOptions["io"]): ReturnType<typeof comparing> =>
    comparing(pair.older!, pair.newer!, { io: io ?? side });
  const first = on(direction === "output" ? "output" : "input");
  const second = direction === "both" && !io ? on("output") : first;
  return { narrows: first("narrows"), widens: second("widens") };
}

function entriesOf(name: string | undefined, found: Diff, policy: Policy): Entry[] {
  const doubts = new Set<string>();
  return (["narrows", "widens"] as const).flatMap((kind) => {
    const counts = policy.direction !== (kind === "narrows" ? "output" : "input");
    const { changes, undecided = [] } = found[kind];
    return [...changes, ...undecided].flatMap((change): Entry[] => {
      const isOpen = change.example === undefined;
      if (!counts) return isOpen ? [] : [{ export: name, severity: "safe", kind, ...change }];
      // What leaves both directions open is told once.
      const doubt = JSON.stringify([change.path, change.message]);
      if (isOpen && doubts.size === doubts.add(doubt).size) return [];
      const severity = isOpen ? "unknown" : change.undeclared && !policy.strict ? "note" : "break";
      return [{ export: name, severity, kind, ...change }];
    });
  });
}

/** Whether `outer` is the change `inner`, met inside another export. */
function repeats(outer: Entry, inner: Entry, pair: Pair): boolean {
  const depth = outer.path.length - inner.path.length;
  const isAlike = outer.kind === inner.kind && outer.severity === inner.severity;
  if (!isAlike || depth <= 0 || !jsonEqual(outer.path.slice(depth), inner.path)) return false;
  const isTold =
    outer.message === inner.message ||
    (inner.path.length === 0 && outer.message.endsWith(inner.message.replace(/^the value/, "")));
  const part = valueAt(outer.example, outer.path.slice(0, depth));
  const [accepting, rejecting] =
    inner.kind === "narrows" ? [pair.older, pair.newer] : [pair.newer, pair.older];
  return isTold && part !== undefined && !!accepting?.is(part) && rejecting?.is(part) === false;
}

/** A change to a shared schema is told at that schema alone. */
function toldOnce(entries: readonly Entry[], pairs: readonly Pair[]): Entry[] {
  const byName = new Map(pairs.map((pair) => [pair.name, pair]));
  const holders = new Map<Entry, Set<string>>();
  for (const entry of entries.toSorted((a, b) => a.path.length - b.path.length)) {
    const source = [...holders.keys()].find(
      (inner) => inner.export !== entry.export && repeats(entry, inner, byName.get(inner.export)!),
    );
    if (source) holders.get(source)!.add(entry.export!);
    else holders.set(entry, new Set());
  }
  return entries.flatMap((entry) => {
    const others = holders.get(entry);
    return others ? { ...entry, ...(others.size > 0 && { alsoIn: [...others] }) } : [];
  });
}

export function reportOn(pairs: readonly Pair[], policy: Policy): Report {
  const schemas: Report["schemas"][number][] = [];
  const entries = pairs.flatMap((pair): Entry[] => {
    const whole = { export: pair.name, path: [], undeclared: false };
    if (!pair.newer)
      return [{ ...whole, severity: "break", kind: "removed", message: "the schema was removed" }];
    if (!pair.older)
      return [{ ...whole, severity: "safe", kind: "added", message: "the schema was added" }];
    const found = diffOf(pair, policy);
    schemas.push({ export: pair.name, narrows: found.narrows.answer, widens: found.widens.answer });
    return entriesOf(pair.name, found, policy);
  });
  const fails = ({ severity }: Entry): boolean =>
    severity === "break" || (severity === "unknown" && !policy.allowUnknown);
  const rank = ({ severity }: Entry): number => SEVERITIES.indexOf(severity);
  const changes = toldOnce(entries, pairs).sort((a, b) => rank(a) - rank(b));
  return { passes: !entries.some(fails), changes, schemas };
}
