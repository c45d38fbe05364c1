import { BOOLEAN, isScalar, kindOf, NULL, STRING } from "../../../engine/index.js";
import type { JsonScalar, Kinds } from "../../../engine/index.js";
import { accepts, covers, possibleKinds, unconditional } from "../plain/facts.js";
import { allOf, type Plain } from "../plain/plain.js";

/** Every value of these kinds that passes all the schemas, if they are scalars and can be listed. */
export function listedValues(
  schemas: readonly Plain[],
  givenKinds: Kinds,
): JsonScalar[] | undefined {
  const schema = allOf(schemas);
  const kinds = givenKinds & possibleKinds(schema);
  const parts = unconditional(schema);
  // Before `const`, a pattern such as "^card$" was a way to name one string.
  const spelt = parts.flatMap(({ pattern }) => /^\^([\w -]+)\$$/.exec(pattern ?? "")?.[1] ?? []);
  const candidates =
    parts.find((part) => part.enum)?.enum ??
    (covers(BOOLEAN | NULL, kinds)
      ? [true, false, null]
      : kinds === STRING && spelt.length > 0
        ? spelt
        : undefined);
  if (!candidates?.every(isScalar)) return undefined;
  return [...new Set(candidates)].filter(
    (value) => kindOf(value) & kinds && accepts(schema, value),
  );
}
