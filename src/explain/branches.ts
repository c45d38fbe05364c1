// What can be told of a union's failed branch without descending into the value.
import type { Failure, Outcome, Subschema } from "../engine/contract.js";
import { compilePattern, jsonEqual } from "../engine/index.js";
import type { Json } from "../engine/json.js";
import {
  conjunctsOf,
  demandOf,
  demandsOf,
  inPlace,
  isConjunction,
  keysOf,
  rejectsAll,
  remembered,
  requiredBy,
  valuesOf,
} from "./demands.js";
import type { Demand } from "./issue.js";
import { hasIn } from "./rules.js";
import { typeOf } from "./words.js";

export interface Branch {
  readonly outcome: Outcome;
  /** Its own subschema, and those of the unions that it was found in. */
  readonly subschemas: readonly Subschema[];
  /** Its failures, with references and `allOf` seen through. */
  readonly failures: readonly (readonly [Outcome, Failure])[];
}

const isUnion = ({ keyword, outcomes }: Failure): boolean =>
  /^(?:any|one)Of$/.test(keyword) && ![...outcomes].some((outcome) => outcome.valid);

function failuresOf(start: Outcome): Branch["failures"] {
  const failures: [Outcome, Failure][] = [];
  const outcomes = new Map([[start.subschema, start]]);
  for (const outcome of outcomes.values()) {
    for (const failure of outcome.failures()) {
      if (!isConjunction(failure.keyword)) failures.push([outcome, failure]);
      else for (const part of failure.outcomes) outcomes.set(part.subschema, part);
    }
  }
  return failures;
}

/** A branch that is itself just a union gives way to that union's branches. */
export function branchesOf(
  outcomes: readonly Outcome[],
  isOpaque: (at: Outcome) => boolean,
): Branch[] {
  const seen = new Set<Subschema>();
  const expand = (outcome: Outcome, above: readonly Subschema[]): Branch[] => {
    if (seen.has(outcome.subschema)) return [];
    seen.add(outcome.subschema);
    const subschemas = [outcome.subschema, ...above];
    const failures = failuresOf(outcome);
    const [holder, failure] = failures[0]!;
    return failures.length === 1 && isUnion(failure) && !isOpaque(holder)
      ? [...failure.outcomes].flatMap((inner) => expand(inner, subschemas))
      : [{ outcome, subschemas, failures }];
  };
  return outcomes.flatMap((outcome) => expand(outcome, []));
}

export function hasWrongType({ failures }: Pick<Branch, "failures">): boolean {
  return failures.some(([{ subschema, value }, failure]) => {
    const { keyword } = failure;
    if (keyword === "enum" || keyword === "const") {
      return valuesOf(subschema)!.every((allowed) => typeOf(allowed) !== typeOf(value));
    }
    if (!isUnion(failure)) return keyword === "type" || rejectsAll(subschema);
    return [...failure.outcomes].every((inner) => hasWrongType({ failures: failuresOf(inner) }));
  });
}

/** The keys whose values a subschema lists. */
const listedKeys = /* @__PURE__ */ remembered((subschema) =>
  conjunctsOf(subschema).flatMap((part) =>
    keysOf(part, "properties").flatMap((key) => {
      const values = valuesOf(part.child("properties", key)!);
      return values ? [[key, values] as const] : [];
    }),
  ),
);

/** Where a key is listed twice, the shorter list is the telling one. */
export const tagsOf = ({ subschemas }: Branch): Map<string, readonly Json[]> =>
  new Map(subschemas.flatMap(listedKeys).sort(([, a], [, b]) => b.length - a.length));

export const includes = (values: readonly Json[], value: unknown): boolean =>
  values.some((allowed) => jsonEqual(allowed, value));

export const mentionedKeys = /* @__PURE__ */ remembered((subschema) => {
  const parts = inPlace(subschema, (keyword) => keyword !== "not");
  const names = new Set(
    parts.flatMap((part) => [...keysOf(part, "properties"), ...requiredBy(part)]),
  );
  const patterns = parts.flatMap((part) => keysOf(part, "patternProperties")).map(compilePattern);
  return (key: string) => names.has(key) || patterns.some((pattern) => pattern.test(key));
});

export const missingKeysOf = ({ failures }: Branch): string[] => [
  ...new Set(
    failures.flatMap(([outcome, { keyword }]) =>
      keyword === "required"
        ? requiredBy(outcome.subschema).filter((key) => !hasIn(outcome)(key))
        : [],
    ),
  ),
];

const DESCENDS = /^(?:properties|.+Properties|items|.+Items)$/;

/** The failed outcomes of the value's keys or items. */
export const failedPartsOf = ({ failures }: Branch): Outcome[] =>
  failures.flatMap(([, { keyword, outcomes }]) => (DESCENDS.test(keyword) ? [...outcomes] : []));

export const isBadlyTyped = (outcome: Outcome): boolean =>
  hasWrongType({ failures: failuresOf(outcome) });

/** What the branch asks that the value does not give. */
export function unmetDemands(branch: Branch): Demand[] {
  const own = branch.failures.flatMap(([{ subschema }, { keyword }]): Demand[] => {
    if (keyword !== "not") return [demandOf(subschema, keyword) ?? []].flat();
    return [{ code: "not", params: { forbidden: demandsOf(subschema.child("not")!) } }];
  });
  const decisive =
    own.find(({ params }) => "allowed" in params) ?? own.find(({ code }) => code === "type");
  if (decisive) return [decisive];
  const parts = failedPartsOf(branch);
  const keysWhere = (rejected: boolean): (string | number)[] =>
    parts
      .filter((part) => rejectsAll(part.subschema) === rejected)
      .slice(0, 20)
      .map((part) => part.path().at(-1)!);
  const onKeys = [
    { code: "required", params: { keys: missingKeysOf(branch) } },
    { code: "additionalProperties", params: { keys: keysWhere(true) } },
    { code: "properties", params: { keys: keysWhere(false) } },
  ] as const;
  return [...own, ...onKeys.filter(({ params }) => params.keys.length > 0)];
}
