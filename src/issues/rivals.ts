// What in a value speaks against the branches of a union.
import { cached, conjunctsOf, jsonEqual, memberOf, schemasOfMember } from "../engine/index.js";
import type { Json, Path, Subschema } from "../engine/index.js";
import { distinct, valuesOf } from "../engine/read/values.js";
import { faultsBelow, includes, missingKeysOf, rejectedKeysOf, type Branch } from "./branches.js";
import type { Place } from "./context.js";
import type { Condition } from "./issue.js";
import { given, isAbsent, isPresent } from "./premises.js";

/** A longer list of what the value is not would hide the reason that it qualifies. */
const MAX_FACTS = 3;

/** The subschemas that a branch applies to what is at the path. */
const schemasAtPath = ({ subschemas }: Branch, path: Path): Subschema[] =>
  path.reduce(
    (parts, key) => parts.flatMap((part) => schemasOfMember(part, key)).flatMap(conjunctsOf),
    subschemas.flatMap(conjunctsOf),
  );

/** Scores a branch down for each member, at any depth, that it refuses and another asks for. */
export function fitBy(keywords: string[], branches: readonly Branch[]): (branch: Branch) => number {
  const asksFor = (branch: Branch, path: Path): boolean =>
    schemasAtPath(branch, path).some((part) => part.keywords.some((at) => keywords.includes(at))) &&
    !faultsBelow(branch).some((fault) => jsonEqual(fault.path, path.slice(0, fault.path.length)));
  const asked = new Map<string, boolean>();
  return (branch) =>
    -faultsBelow(branch).filter(
      ({ path, demands }) =>
        demands.some(({ code }) => keywords.includes(code)) &&
        cached(asked, path.join(), () => branches.some((other) => asksFor(other, path))),
    ).length;
}

/** A fact about the value that is enough to fail the rival. A tag of the chosen branch is best. */
function factAgainst(rival: Branch, chosen: Branch): Condition | undefined {
  const faults = faultsBelow(rival);
  for (const { path } of faults) {
    const steps = path.map(String);
    const value = steps.reduce(memberOf, rival.outcome.value) as Json;
    if (schemasAtPath(chosen, path).some((part) => includes(valuesOf(part) ?? [], value))) {
      return { path: steps, demands: [{ code: "enum", params: { allowed: [value] } }] };
    }
  }
  const rejected = rejectedKeysOf(rival).map((key) => isPresent(`${key}`));
  const refused = faults.flatMap(({ path, demands: [demand] }): Condition[] =>
    demand && demand.code !== "not" && !("keys" in demand.params)
      ? [{ path: path.map(String), demands: [{ code: "not", params: { forbidden: [demand] } }] }]
      : [],
  );
  return rejected[0] ?? refused[0] ?? missingKeysOf(rival).map(isAbsent)[0];
}

/** The place, for what only the `kept` branches ask: that holds because the others are ruled out. */
export function among(place: Place, kept: readonly Branch[], all: readonly Branch[]): Place {
  if (kept.length === all.length) return place;
  const conditions = (): Condition[] | undefined => {
    const facts = all.flatMap((rival) =>
      kept.includes(rival) ? [] : factAgainst(rival, kept[0]!),
    );
    return facts.every((fact) => !!fact) && distinct(facts).length <= MAX_FACTS ? facts : undefined;
  };
  return { ...place, scope: given(place, conditions) };
}
