// Keys that `properties`, `required` and `dependencies` cannot name in MongoDB.
import { allOf, respell, type Draft, type Keywords, type Rewrite } from "../../emit/index.js";
import { literally } from "./patterns.js";

/** MongoDB reads such a key as a path or an operator, but matches patterns against names. */
const isMisread = (key: string): boolean => /^$|^\$|[.\0]/.test(key);

const patternOf = (key: string): string => `^${[...key].map(literally).join("")}$`;

const lacking = (key: string): Keywords => ({
  type: "object",
  patternProperties: { [patternOf(key)]: false },
});

export const oddKeysAsPatterns: Rewrite = (schema) => {
  const declared = Object.entries(schema.properties ?? {});
  const required = (schema.required ?? []) as string[];
  const dependencies = Object.entries(
    (schema.dependencies ?? {}) as Record<string, Draft | string[]>,
  );
  const isOdd = ([key, needs]: [string, unknown]): boolean =>
    [key, Array.isArray(needs) ? needs : []].flat().some(isMisread);
  const parts: Keywords[] = [
    ...required.filter(isMisread).map((key) => ({ not: lacking(key) })),
    ...dependencies.filter(isOdd).map(([key, needs]) => ({
      anyOf: [
        { not: { type: "object", required: [key] } },
        Array.isArray(needs) ? { required: needs } : needs,
      ],
    })),
  ];
  if (parts.length === 0 && !declared.some(isOdd)) return schema;

  const result = { ...schema };
  const keep = (keyword: string, kept: object): void => {
    if (Object.keys(kept).length > 0) result[keyword] = kept;
    else delete result[keyword];
  };
  const patterns = { ...schema.patternProperties };
  for (const [key, member] of declared.filter(isOdd)) {
    const earlier = patterns[patternOf(key)];
    patterns[patternOf(key)] = earlier === undefined ? member : { allOf: [earlier, member] };
  }
  keep("patternProperties", patterns);
  keep("properties", Object.fromEntries(declared.filter((entry) => !isOdd(entry))));
  keep("dependencies", Object.fromEntries(dependencies.filter((entry) => !isOdd(entry))));
  keep(
    "required",
    required.filter((key) => !isMisread(key)),
  );
  return respell(result, [], allOf(parts));
};
