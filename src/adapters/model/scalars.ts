// The forms of strings, numbers and listed values.
import { builtInFormat, isScalar } from "../../engine/index.js";
import type { Json, JsonScalar, Subschema } from "../../engine/index.js";
import { typeOf } from "../../text/index.js";
import { constrained, demandsAmong, sizeDemands, sizesOf, unsaidOf } from "./constraints.js";
import { leaf, type Form, type Forming, type LeafForm } from "./form.js";

export function stringForm(subschema: Subschema, { provider }: Forming): LeafForm {
  const demands = [
    ...sizeDemands("Length", ...sizesOf(subschema, "Length")),
    ...demandsAmong(subschema, "pattern", "format"),
  ];
  const { keywords, unsaid } = constrained(demands, provider);
  // A format without a test only annotates, and one with a test of its own is a loss already.
  const isKnown = builtInFormat(subschema.keyword("format") ?? "");
  const hint = isKnown ? undefined : unsaid.find(({ keyword }) => keyword === "format");
  return {
    ...leaf(subschema, { type: "string", ...keywords }),
    description: hint?.sentence,
    unsaid: unsaid.filter((each) => each !== hint),
  };
}

const SIDES = [
  { bound: "minimum", strict: "exclusiveMinimum", inward: 1, round: Math.floor, pick: Math.max },
  { bound: "maximum", strict: "exclusiveMaximum", inward: -1, round: Math.ceil, pick: Math.min },
] as const;

export function numberForm(subschema: Subschema, type: string, { provider }: Forming): LeafForm {
  const names = [...SIDES.flatMap(({ bound, strict }) => [bound, strict]), "multipleOf"];
  const { keywords, unsaid } = constrained(demandsAmong(subschema, ...names), provider);
  const respelt = new Set<string>();
  for (const { bound, strict, inward, round, pick } of SIDES) {
    const limit = subschema.keyword<number>(strict);
    if (limit === undefined || strict in keywords || !provider.keywords[bound]) continue;
    // The nearest inclusive bound is exact for integers, and lets one number too many pass otherwise.
    const isExact = type === "integer" && Number.isSafeInteger(round(limit) + inward);
    const nearest = isExact ? round(limit) + inward : limit;
    keywords[bound] = pick(nearest, subschema.keyword<number>(bound) ?? nearest);
    if (isExact) respelt.add(strict);
  }
  return {
    ...leaf(subschema, { type, ...keywords }),
    unsaid: unsaid.filter(({ keyword }) => !respelt.has(keyword)),
  };
}

/** One for each type, as providers want a `type` beside `enum`. */
export function listedForms(
  origin: Subschema,
  values: readonly Json[],
  { provider }: Forming,
): Form[] {
  const scalars = values.filter(isScalar);
  return [...new Set(scalars.map(typeOf))].map((type): Form => {
    const allowed: JsonScalar[] = [...new Set(scalars.filter((value) => typeOf(value) === type))];
    if (type === "null" || (type === "boolean" && allowed.length > 1))
      return leaf(origin, { type });
    if (type === "boolean" && !provider.hasBooleanEnums)
      return {
        ...leaf(origin, { type }),
        unsaid: [unsaidOf({ code: "const", params: { allowed } })],
      };
    return leaf(origin, {
      type: allowed.every(Number.isInteger) ? "integer" : type,
      enum: allowed,
    });
  });
}
