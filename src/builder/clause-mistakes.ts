import { declarationsOf, type Clause, type Requirement } from "../rules/index.js";
import { quote, quotePath } from "../text/index.js";
import { refuse, type Definition, type SchemaNode } from "../tree/index.js";
import { childrenOf, formsOf, hasDefault, isBlank, rewrites, transforms } from "../tree/inspect.js";
import { accepts } from "./compile.js";
import { interferes } from "./interference.js";

/** Says nothing of which keys a value has. */
const isOpaque = ({ kind }: Definition): boolean =>
  kind === "unknown" || kind === "document" || kind === "not";

export const FILLED_BY_CLAUSE =
  "gets a default in a clause, so no condition and no other rule may name it";

/** How filling or stripping could make the requirement true of the input and false of the result. */
function rewritingProblem(
  requirement: Requirement,
  owners: readonly Definition[],
  declared: readonly SchemaNode[],
  isNested: boolean,
): string | undefined {
  const { key, test } = requirement;
  const objects = owners.filter((owner) => owner.kind === "object" || isOpaque(owner));
  const variesByBranch = objects.some(
    (owner) =>
      owner.kind === "object" &&
      (owner.shape.has(key)
        ? hasDefault(owner.shape.get(key)) || owner.blanks
        : owner.extra === "strip"),
  );
  if ((test === "present" || test === "absent") && declared.some(hasDefault)) {
    return "has a default, so it is always present; test its value instead";
  }
  const isFilledByClause = (owner: Definition): boolean =>
    owner.kind === "object" &&
    owner.rules.some(({ defaults }) => defaults.some(([filled]) => filled === key));
  if (isNested && owners.some(isFilledByClause)) return FILLED_BY_CLAUSE;
  if (objects.length > 1 && variesByBranch)
    return "is filled in or stripped by a branch of a union";
  if (test !== "schema") return undefined;
  if ((isNested && hasDefault(requirement.node)) || rewrites(requirement.node.definition)) {
    return "is tested by a schema that has defaults or strips; a clause fills only its own object's keys";
  }
  return interferes([requirement.node], declared)
    ? "is filled in or stripped in a way that the clause's schema can see; use a nested map"
    : undefined;
}

/**
 * Checks a clause against the forms that its object may take.
 * `onResult` is for a clause that tests a value already parsed, which nothing will change.
 */
export function checkClause(
  call: string,
  clause: Clause,
  owners: readonly Definition[],
  onResult = false,
  parents: readonly string[] = [],
): void {
  const anyKey = owners.some(isOpaque);
  for (const requirement of clause) {
    const path = [...parents, requirement.key];
    const complain = (problem: string): never => refuse(call, `${quotePath(path)} ${problem}`);
    const declared = declarationsOf(owners, requirement.key, parents.length > 0);
    if (declared.length === 0 && !anyKey) complain("is not a property of this object");

    const problem = onResult
      ? undefined
      : rewritingProblem(requirement, owners, declared, parents.length > 0);
    if (problem) complain(problem);
    const { test } = requirement;
    const next = test === "schema" ? childrenOf : undefined;
    const readsValue = test !== "present" && test !== "absent";
    if (readsValue && declared.some((node) => transforms(node.definition, next))) {
      complain("is transformed, so only its presence can be tested");
    }
    if (anyKey) continue;

    if (requirement.test === "values") {
      for (const value of requirement.values) {
        const isDropped = owners.every(
          (at) => at.kind === "object" && isBlank(at, requirement.key, value),
        );
        if (isDropped) complain(`counts as absent when it is ${quote(value)}; test for s.absent`);
        if (declared.some((node) => accepts(node.definition, value))) continue;
        complain(`can never be ${quote(value)}`);
      }
    } else if (requirement.test === "nested") {
      const forms = declared.flatMap((node) => formsOf(node.definition));
      if (!forms.some((form) => form.kind === "object" || isOpaque(form))) {
        complain("is never an object");
      }
      checkClause(call, requirement.clause, forms, onResult, path);
    }
  }
}
