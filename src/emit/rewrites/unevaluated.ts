// Lowers `unevaluated*` by working out what the subschemas that apply in place can evaluate.
import { compilePattern } from "../../engine/index.js";
import { acceptsAll, each, respell, type Draft, type Keywords, type Rewrite } from "../rewrite.js";

/** Parts of a value are marked `=key`, `~pattern`, `#index`, or with one of these. */
const ALL = "*";
const CONTAINED = "?";

/** The parts that are evaluated whenever a schema passes, and those that ever are. */
type Coverage = readonly [certain: ReadonlySet<string>, possible: ReadonlySet<string>];

const ownKeys = ({ properties = {}, patternProperties = {}, ...rest }: Keywords): string[] => [
  ...Object.keys(properties).map((key) => `=${key}`),
  ...Object.keys(patternProperties).map((pattern) => `~${pattern}`),
  ...((rest.additionalProperties ?? rest.unevaluatedProperties) === undefined ? [] : [ALL]),
];

const ownItems = ({ prefixItems = [], items, unevaluatedItems, contains }: Keywords): string[] => [
  ...prefixItems.map((_, index) => `#${index}`),
  ...((items ?? unevaluatedItems) === undefined ? [] : [ALL]),
  ...(contains === undefined ? [] : [CONTAINED]),
];

function coverageOf(start: Keywords, own: (schema: Keywords) => string[]): Coverage {
  const known = new Map<Draft, Coverage>();
  const visit = (schema: Draft = true): Coverage => {
    if (typeof schema === "boolean") return [new Set(), new Set()];
    if (known.has(schema)) return known.get(schema)!;
    const { $ref, allOf = [], anyOf = [], oneOf = [], dependentSchemas = {} } = schema;
    const always = [$ref?.body, ...allOf].map(visit);
    const choices = [anyOf, oneOf, schema.if === undefined ? [] : [schema.then, schema.else]].map(
      (branches) => branches.map(visit),
    );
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
  return visit(start);
}

const marked = (parts: Iterable<string>, mark: string): string[] =>
  [...parts].filter((part) => part[0] === mark).map((part) => part.slice(1));

/** Where coverage depends on the value, all that may be evaluated counts as evaluated: looser. */
export const lowerUnevaluatedProperties: Rewrite = (schema, { lose }) => {
  const remainder = schema.unevaluatedProperties!;
  const rest = respell(schema, ["unevaluatedProperties"]);
  const [certain, possible] = coverageOf(rest, ownKeys);
  if (certain.has(ALL) || acceptsAll(remainder)) return rest;
  const isCertain = (part: string): boolean =>
    certain.has(part) ||
    (part[0] === "=" && marked(certain, "~").some((at) => compilePattern(at).test(part.slice(1))));
  if (![...possible].every(isCertain)) lose("unevaluatedProperties");
  if (possible.has(ALL)) return rest;
  for (const [keyword, mark] of [
    ["properties", "="],
    ["patternProperties", "~"],
  ] as const) {
    const names = marked(possible, mark);
    if (names.length > 0) rest[keyword] = { ...each(names, true), ...rest[keyword] };
  }
  return { ...rest, additionalProperties: remainder };
};

export const lowerUnevaluatedItems: Rewrite = (schema, { lose }) => {
  const remainder = schema.unevaluatedItems!;
  const rest = respell(schema, ["unevaluatedItems"]);
  const [certain, possible] = coverageOf(rest, ownItems);
  if (certain.has(ALL) || acceptsAll(remainder)) return rest;
  const isOpen = possible.has(ALL) || possible.has(CONTAINED);
  if (isOpen || possible.size > certain.size) lose("unevaluatedItems");
  if (isOpen) return rest;
  const prefixItems = [...possible].map((_, index) => rest.prefixItems?.[index] ?? true);
  return { ...rest, ...(possible.size > 0 && { prefixItems }), items: remainder };
};

/** In 2019-09 the items that `contains` matches do not count as evaluated. */
export const forgetContained: Rewrite = (schema, { lose }) => {
  const [certain, possible] = coverageOf(respell(schema, ["unevaluatedItems"]), ownItems);
  if (certain.has(ALL) || !possible.has(CONTAINED) || acceptsAll(schema.unevaluatedItems!)) {
    return schema;
  }
  lose("unevaluatedItems");
  return { ...schema, unevaluatedItems: true };
};
