// Which kinds of value a schema lets pass. It takes no search, and so suits any number of questions.
import { JSON_KINDS, kindsOfValues, uniteKinds, type Kinds } from "../engine/core/kinds.js";
import {
  assertionsOf,
  valuesListedBy,
  listsValues,
  remembered,
  typeKinds,
} from "../engine/index.js";
import type { Json, Subschema } from "../engine/index.js";
import { isConjunction, isUnion, kindsJudgedBy } from "../engine/keywords/describe.js";

export interface KindRange {
  /** No value of any other kind passes. */
  readonly may: Kinds;
  /** Every value of these kinds passes. */
  readonly must: Kinds;
}

/** How to read schemas of one form: loaded subschemas, or those that the importer puts together. */
export interface SchemaReader<Schema> {
  assertions(schema: Schema): readonly string[];
  under(schema: Schema, keyword: string): readonly Schema[];
  listed(schema: Schema, keyword: string): readonly Json[] | undefined;
  typeKinds(schema: Schema): Kinds;
}

const exactly = (kinds: Kinds): KindRange => ({ may: kinds, must: kinds });

const either = (ranges: readonly KindRange[]): KindRange => ({
  may: uniteKinds(ranges.map(({ may }) => may)),
  must: uniteKinds(ranges.map(({ must }) => must)),
});

const opposite = ({ may, must }: KindRange): KindRange => ({
  may: JSON_KINDS & ~must,
  must: JSON_KINDS & ~may,
});

const both = (ranges: readonly KindRange[]): KindRange => opposite(either(ranges.map(opposite)));

function justOne(ranges: readonly KindRange[]): KindRange {
  let [one, none] = [exactly(0), exactly(JSON_KINDS)];
  for (const range of ranges) {
    one = either([both([one, opposite(range)]), both([none, range])]);
    none = both([none, opposite(range)]);
  }
  return one;
}

export function kindRanges<Schema extends object>(
  reader: SchemaReader<Schema>,
): (schema: Schema) => KindRange {
  function ofKeyword(schema: Schema, keyword: string): KindRange {
    const under = (name = keyword): KindRange[] => reader.under(schema, name).map(rangeOf);
    if (keyword === "type") return exactly(JSON_KINDS);
    if (listsValues(keyword))
      return { may: kindsOfValues(reader.listed(schema, keyword)!), must: 0 };
    if (isConjunction(keyword)) return both(under());
    if (isUnion(keyword)) return (keyword === "oneOf" ? justOne : either)(under());
    if (keyword === "not") return opposite(both(under()));
    if (keyword !== "if") return { may: JSON_KINDS, must: JSON_KINDS & ~kindsJudgedBy(keyword) };
    const [condition, then, otherwise] = [both(under()), both(under("then")), both(under("else"))];
    return either([
      both([condition, then]),
      both([opposite(condition), otherwise]),
      both([then, otherwise]),
    ]);
  }

  const rangeOf: (schema: Schema) => KindRange = remembered((schema) =>
    both([
      exactly(reader.typeKinds(schema)),
      ...reader.assertions(schema).map((keyword) => ofKeyword(schema, keyword)),
    ]),
  );
  return rangeOf;
}

export const kindRangeOf = /* @__PURE__ */ kindRanges<Subschema>({
  assertions: (subschema) => [
    ...assertionsOf(subschema),
    ...(subschema.refinements ? ["refine"] : []),
  ],
  under: (subschema, keyword) => subschema.children(keyword),
  listed: valuesListedBy,
  typeKinds,
});
