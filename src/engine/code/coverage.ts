import { OBJECT } from "../core/kinds.js";
import { listsKey } from "../core/runtime.js";
import type { Subschema } from "../core/subschema.js";
import { keywordIn } from "../read/subschemas.js";
import { and, FALSE, js, negate, type Code } from "./code.js";
import type { Subject } from "./merged-schema.js";

const MAX_BRANCHES = 5000;

/** A fact about the value that decides whether a subschema took part. */
type Guard = (subject: Subject) => Code;

const passes =
  (node: Subschema): Guard =>
  (subject) =>
    subject.program.test(node, subject);
const fails =
  (node: Subschema): Guard =>
  (subject) =>
    negate(subject.program.test(node, subject));
const hasKey =
  (key: string): Guard =>
  ({ program, value, kinds }) =>
    kinds === OBJECT ? program.call(listsKey, value, js`${key}`) : FALSE;

/** Subschemas whose keywords evaluate parts of the value, provided that all the guards hold. */
export interface Coverage {
  readonly guards: readonly Guard[];
  readonly nodes: readonly Subschema[];
}

/**
 * What `unevaluated*` can see from a schema. The schema is taken to pass, as nothing matters if it
 * does not, so only its optional subschemas need guards.
 */
export function coverageOf(root: Subschema): Coverage[] {
  const pending: [Subschema, Guard[]][] = [[root, []]];
  const coverage: Coverage[] = [];
  for (const [start, guards] of pending) {
    const nodes = new Set([start]);
    const guarded = (node: Subschema | undefined, guard: Guard): void => {
      if (node) pending.push([node, [...guards, guard]]);
    };
    for (const node of nodes) {
      for (const [name, members] of node.members ?? []) {
        const { inPlace, role } = keywordIn(node, name);
        if (!inPlace || role === "negation") continue;
        const condition = node.child("if");
        for (const [key, child] of members) {
          if (role === "union" || role === "condition") guarded(child, passes(child));
          else if (name === "then") guarded(condition && child, passes(condition!));
          else if (name === "else") guarded(condition && child, fails(condition!));
          else if (typeof key === "string") guarded(child, hasKey(key));
          else nodes.add(child);
        }
      }
    }
    if (pending.length > MAX_BRANCHES)
      throw new RangeError("Too many branches to generate code for");
    coverage.push({ guards, nodes: [...nodes] });
  }
  return coverage;
}

/** Whether a coverage's guards hold. The subschemas in them run a second time. */
export function writeGuards({ guards }: Coverage, subject: Subject): Code {
  if (guards.length) subject.program.repeatsWork();
  // Guards are worked out before the keys are read.
  return and(guards.map((guard) => guard({ ...subject, keys: undefined })));
}
