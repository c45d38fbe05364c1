// Makes a refinement into the test that the engine runs.
import {
  comparisonHolds,
  isObject,
  visibleMemberOf,
  type KeyTest,
  type Refiner,
} from "../engine/index.js";
import { comparisonOf, type Accepts } from "../rules/index.js";
import { isBlank, optionalIn, refuse, schemasOfKey } from "../tree/index.js";
import type { Definition, ObjectDefinition, Refinement } from "../tree/index.js";
import { parserOf } from "./fill.js";

export function synchronous(result: unknown): boolean {
  if (isObject(result) && typeof result.then === "function") {
    // The error below is the report; the promise's own rejection must not end the process.
    result.then(undefined, () => undefined);
    refuse("refine", "the function returned a promise, but must be synchronous");
  }
  return Boolean(result);
}

export const picked = (value: unknown, keys: readonly string[], isOptional?: KeyTest): object =>
  Object.fromEntries(
    keys
      .map((key) => [key, visibleMemberOf(value, key, isOptional)])
      .filter(([, held]) => held !== undefined),
  );

function testOf(refinement: Refinement, of: Definition): Refiner {
  if (refinement.code === "compare") {
    const comparison = comparisonOf(refinement, of as ObjectDefinition);
    const test = (value: unknown): boolean => comparisonHolds(value as never, comparison);
    return Object.assign(test, { comparison });
  }
  const { test, keys, needs } = refinement;
  if (!keys) return (value) => synchronous(test(parserOf(of)(value)));
  const isOptional = optionalIn(of as ObjectDefinition);
  return (value) => {
    // The other keys may be invalid, and so must not reach their transforms.
    const parsed = parserOf(of)(picked(value, keys, isOptional)) as object;
    return (
      !needs!.every((key) => Object.hasOwn(parsed, key)) || synchronous(test(picked(parsed, keys)))
    );
  };
}

function keyPasses(
  object: ObjectDefinition,
  key: string,
  holder: unknown,
  accepts: Accepts,
): boolean {
  const value = visibleMemberOf(holder, key, optionalIn(object));
  return value === undefined || isBlank(object, key, value)
    ? optionalIn(object)(key)
    : schemasOfKey(object, key).every((node) => accepts(node.definition, value));
}

export const refinersOf = (of: Definition, accepts: Accepts): Refiner[] =>
  of.refinements.map((refinement) =>
    Object.assign(testOf(refinement, of), {
      isReady: (value: unknown) =>
        isObject(value) &&
        !!refinement.keys?.every((key) => keyPasses(of as ObjectDefinition, key, value, accepts)),
    }),
  );
