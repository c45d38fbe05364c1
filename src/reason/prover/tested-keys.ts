// The keys whose values a condition looks at, nested ones included.
import { branchesIn, conjunctsOf, keysOf, rejectsAll, saysNothing } from "../../engine/index.js";
import type { Subschema } from "../../engine/index.js";

const MAX_DEPTH = 3;

export interface Tested {
  readonly path: readonly string[];
  readonly test: Subschema;
}

/** The condition, and the parts and alternatives that it is made of, each once. */
function partsOf(condition: Subschema): Subschema[] {
  const parts = new Set(conjunctsOf(condition));
  for (const part of parts) {
    const branches = branchesIn(part);
    // A `not` among the alternatives shows that the author has thought of absence.
    if (branches.some((branch) => branch.child("not"))) continue;
    for (const each of branches.flatMap(conjunctsOf)) parts.add(each);
  }
  return [...parts];
}

export function testedKeys(condition: Subschema, path: readonly string[] = []): Tested[] {
  return partsOf(condition).flatMap((part) =>
    keysOf(part, "properties").flatMap((key) => {
      const test = part.child("properties", key)!;
      // "Not x" is as true of a missing key as its author would expect.
      if (rejectsAll(test) || saysNothing(test) || test.child("not")) return [];
      const here = [...path, key];
      return [{ path: here, test }, ...(here.length < MAX_DEPTH ? testedKeys(test, here) : [])];
    }),
  );
}
