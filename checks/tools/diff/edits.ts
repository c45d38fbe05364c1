// Copies of a real schema in which one constraint is changed.
import fc from "fast-check";
import { schemaFromValidator, validatorOf } from "../../../src/builder/index.js";
import { loadDocument, reachable, unescapeStep } from "../../../src/engine/index.js";
import type { SchemaObject } from "../../../src/engine/index.js";
import type { Schema } from "../../../src/index.js";
import type { RealSchema } from "../../support/real-schemas.js";

const step = (limit: unknown): unknown => (typeof limit === "number" ? limit + 1 : !limit);
const shortened = (list: unknown): unknown =>
  Array.isArray(list) && list.length > 1 ? list.slice(1) : undefined;

/** The new value of each keyword; `undefined` removes it. */
const EDITS: Readonly<Record<string, (value: unknown) => unknown>> = {
  type: (type) => (type === "string" ? "integer" : "string"),
  enum: shortened,
  const: () => "another",
  required: shortened,
  pattern: (pattern) => `${pattern}x`,
  additionalProperties: (value) => value === false,
  uniqueItems: step,
  ...Object.fromEntries(
    ["imum", "Length", "Items", "Properties"].flatMap((end) => [
      [`min${end}`, step],
      [`max${end}`, step],
    ]),
  ),
};

export interface Edited {
  readonly label: string;
  readonly value: unknown;
  readonly schema: Schema;
}

/** A document in the place of a real schema, with the same neighbours. */
export const loadedAs = ({ options, baseUri }: RealSchema, document: unknown): Schema =>
  schemaFromValidator(loadDocument(document, options, { baseUri }));

/** Draws a keyword first and then a place, so that `type` does not crowd out the others. */
export function editsOf(real: RealSchema, count: number): Edited[] {
  const root = validatorOf(real.schema).root;
  const used = reachable(root, ({ role }) => role !== "definitions" && role !== "annotation");
  const own = used.filter(({ documentUri }) => !documentUri);
  const places = Object.keys(EDITS)
    .map((keyword) => ({ keyword, at: own.filter((each) => each.keywords.includes(keyword)) }))
    .filter(({ at }) => at.length > 0);
  if (places.length === 0) return [];
  const seed = [...real.name].reduce((sum, letter) => sum + letter.codePointAt(0)!, 0);
  const draws = fc.sample(fc.noBias(fc.tuple(fc.nat(), fc.nat())), { seed, numRuns: count });
  return draws.map(([first, second]) => {
    const { keyword, at } = places[first % places.length]!;
    const { pointer } = at[second % at.length]!;
    const value = structuredClone(real.value);
    const steps = pointer.split("/").slice(1).map(unescapeStep);
    const owner = steps.reduce((above, key) => above[key] as SchemaObject, value as SchemaObject);
    owner[keyword] = EDITS[keyword]!(owner[keyword]);
    if (owner[keyword] === undefined) delete owner[keyword];
    return { label: `${pointer}/${keyword}`, value, schema: loadedAs(real, value) };
  });
}
