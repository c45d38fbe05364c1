// Finds the branches and the conditions that apply to an object or an array, for its members' sake.
import { hasKey, isObject } from "../../engine/core/json.js";
import { appliedInPlace, kindOf, remembered, tagValuesOf } from "../../engine/index.js";
import type { Kinds, Subschema } from "../../engine/index.js";
import { appliesToMembers, isDependency, isUnion } from "../../engine/keywords/describe.js";
import { kindRangeOf } from "../../reason/index.js";
import type { Declared } from "./declared.js";
import type { Field } from "./fields.js";
import type { Reading } from "./reading.js";
import { readAs } from "./scalars.js";

export interface Subject {
  readonly field: Field;
  readonly kind: Kinds;
  readonly read: (declared: Declared) => Reading;
  readonly passes: (subschema: Subschema, value: unknown) => boolean;
}

/** Most rules only ask for keys, and so have no bearing on how text is read. */
const describesMembers = /* @__PURE__ */ remembered((subschema) =>
  appliedInPlace(subschema).some(({ keywords }) => keywords.some(appliesToMembers)),
);

/** Whether the field gives some key a value that the branch does not list for it. */
function isRuledOut(branch: Subschema, { members }: Field, keys: Iterable<string>): boolean {
  for (const key of keys) {
    const given = members?.get(key)?.values.findLast((value) => value !== undefined);
    const listed = typeof given === "string" && tagValuesOf(branch, key);
    if (!listed || listed.some((literal) => typeof literal === "object" && literal)) continue;
    const isListed = listed.some(
      (literal) => readAs({ kinds: kindOf(literal), literal }, given)?.value === literal,
    );
    if (!isListed) return true;
  }
  return false;
}

/** `undefined` where no branch stands out. Each key is then read as any branch would have it. */
function chooseBranch(
  declared: Declared,
  branches: readonly Subschema[],
  subject: Subject,
): Declared | undefined {
  const { field, kind, read, passes } = subject;
  const given = [...declared.keys].filter((key) => field.members?.has(key));
  const candidates = branches
    .filter((branch) => kindRangeOf(branch).may & kind && !isRuledOut(branch, field, given))
    .map((branch) => ({ branch, chosen: declared.choosing([branch], branches) }));
  if (candidates.length < 2) return candidates[0]?.chosen;

  // An open object lets pass, unread, the keys that another branch declares.
  const known = ({ keys }: Declared): number => given.filter((key) => keys.has(key)).length;
  return candidates
    .sort((first, second) => known(second.chosen) - known(first.chosen))
    .find(({ branch, chosen }) =>
      passes(branch, read(narrowed(chosen, subject, declared.certain.length)).value),
    )?.chosen;
}

function applyCondition(declared: Declared, part: Subschema, subject: Subject): Declared {
  const condition = part.child("if");
  const offered = [...part.children("then"), ...part.children("else")];
  if (!condition || !offered.some(describesMembers)) return declared;
  const holds = subject.passes(condition, subject.read(declared).value);
  return declared.choosing(part.children(holds ? "then" : "else"), offered);
}

function applyDependents(declared: Declared, part: Subschema, subject: Subject): Declared {
  const dependents = [...part.named("dependentSchemas"), ...part.named("dependencies")];
  if (dependents.length === 0) return declared;
  const { value } = subject.read(declared);
  return declared.choosing(
    dependents.flatMap(([key, schema]) => (isObject(value) && hasKey(value, key) ? schema : [])),
    dependents.map(([, schema]) => schema),
  );
}

/** Most schemas leave nothing to choose. */
export const offersChoice = /* @__PURE__ */ remembered(({ certain }: Declared) =>
  certain.some(
    (part) =>
      part.child("if") ||
      part.keywords.some((keyword) => isUnion(keyword) || isDependency(keyword)),
  ),
);

/** Settles one choice after another, so that their costs add up and do not multiply. */
export function narrowed(start: Declared, subject: Subject, firstPart = 0): Declared {
  let declared = start;
  // Each choice adds parts at the end, which may offer choices of their own.
  for (let index = firstPart; index < declared.certain.length; index++) {
    const part = declared.certain[index]!;
    for (const keyword of part.keywords.filter(isUnion)) {
      const branches = part.children(keyword);
      if (!branches.some(describesMembers)) continue;
      declared = chooseBranch(declared, branches, subject) ?? declared;
    }
    declared = applyDependents(applyCondition(declared, part, subject), part, subject);
  }
  return declared;
}
