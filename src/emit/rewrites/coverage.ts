// What the subschemas that apply in place can evaluate, for `unevaluated*` to leave alone.
import type { Draft, Keywords } from "./rewrite.js";

/** Parts of a value are marked `=key`, `~pattern`, `#index`, or with one of these. */
export const ALL = "*";
export const CONTAINED = "?";

/** The parts that are evaluated whenever a schema passes, and those that ever are. */
export type Coverage = readonly [certain: ReadonlySet<string>, possible: ReadonlySet<string>];

export const ownKeys = ({
  properties = {},
  patternProperties = {},
  ...rest
}: Keywords): string[] => [
  ...Object.keys(properties).map((key) => `=${key}`),
  ...Object.keys(patternProperties).map((pattern) => `~${pattern}`),
  ...((rest.additionalProperties ?? rest.unevaluatedProperties) === undefined ? [] : [ALL]),
];

export const ownItems = ({
  prefixItems = [],
  items,
  unevaluatedItems,
  contains,
}: Keywords): string[] => [
  ...prefixItems.map((_, index) => `#${index}`),
  ...((items ?? unevaluatedItems) === undefined ? [] : [ALL]),
  ...(contains === undefined ? [] : [CONTAINED]),
];

export function coverageBy(own: (schema: Keywords) => string[]): (schema?: Draft) => Coverage {
  const known = new Map<Draft, Coverage>();
  const visit = (schema: Draft = true): Coverage => {
    if (typeof schema === "boolean") return [new Set(), new Set()];
    if (known.has(schema)) return known.get(schema)!;
    const { $ref, allOf = [], anyOf = [], oneOf = [], dependentSchemas = {} } = schema;
    const always = [$ref?.body, ...allOf].map(visit);
    const outcomes = schema.if === undefined ? [] : [schema.then, schema.else];
    const choices = [anyOf, oneOf, outcomes].map((branches) => branches.map(visit));
    const sometimes = [schema.if, ...Object.values(dependentSchemas)].map(visit);
    const inEvery = (branches: Coverage[]): string[] =>
      [...(branches[0]?.[0] ?? [])].filter((part) => branches.every(([sure]) => sure.has(part)));
    const all = [...always, ...choices.flat(), ...sometimes];
    const coverage: Coverage = [
      new Set([
        ...own(schema),
        ...always.flatMap(([sure]) => [...sure]),
        ...choices.flatMap(inEvery),
      ]),
      new Set([...own(schema), ...all.flatMap(([, possible]) => [...possible])]),
    ];
    known.set(schema, coverage);
    return coverage;
  };
  return visit;
}

export const marked = (parts: Iterable<string>, mark: string): string[] =>
  [...parts].filter((part) => part[0] === mark).map((part) => part.slice(1));
