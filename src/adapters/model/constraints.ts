// Parts the constraints on one value into those that a provider keeps, and sentences for the rest.
import { containmentOf, type SchemaObject, type Subschema } from "../../engine/index.js";
import { demandOf, demandsOf, phraseOfAll, type Demand } from "../../issues/index.js";
import { quoteInFull } from "../../text/index.js";
import type { Unsaid } from "./form.js";
import type { Provider } from "./providers.js";

export interface Constrained {
  readonly keywords: SchemaObject;
  readonly unsaid: Unsaid[];
}

/** An issue cuts a long pattern short, and a model needs it whole. */
export const withWholePattern = (text: string, pattern: string): string =>
  text.replaceAll(quoteInFull(pattern), () => JSON.stringify(pattern));

export function unsaidOf(demand: Demand, keyword: string = demand.code): Unsaid {
  let phrase = phraseOfAll([demand]);
  if (demand.code === "pattern") phrase = withWholePattern(phrase, demand.params.pattern);
  return { keyword, sentence: `Must ${phrase}.` };
}

function argumentOf({ params }: Demand): unknown {
  return Object.values(params)[0] ?? true;
}

const keeps = ({ keywords }: Provider, demand: Demand): boolean =>
  keywords[demand.code]?.(argumentOf(demand) as never) ?? false;

export function constrained(demands: readonly Demand[], provider: Provider): Constrained {
  const kept = demands.filter((demand) => keeps(provider, demand));
  return {
    keywords: Object.fromEntries(kept.map((demand) => [demand.code, argumentOf(demand)])),
    unsaid: demands.flatMap((demand) => (kept.includes(demand) ? [] : unsaidOf(demand))),
  };
}

/** For `minItems` and `maxItems`, or their like for keys or characters. Idle ones are left out. */
export const sizeDemands = (noun: "Items" | "Length", min: number, max: number): Demand[] => [
  ...(min > 0 ? [{ code: `min${noun}` as const, params: { limit: min } }] : []),
  ...(max < Infinity ? [{ code: `max${noun}` as const, params: { limit: max } }] : []),
];

export const sizesOf = (subschema: Subschema, noun: string): [min: number, max: number] => [
  subschema.keyword(`min${noun}`) ?? 0,
  subschema.keyword(`max${noun}`) ?? Infinity,
];

export const demandsAmong = (subschema: Subschema, ...keywords: string[]): Demand[] =>
  keywords.flatMap((keyword) =>
    subschema.keyword(keyword) === undefined ? [] : (demandOf(subschema, keyword) ?? []),
  );

/** What no provider can say of the items together. */
export function unsaidOfItems(subschema: Subschema): Unsaid[] {
  const demands = demandsAmong(subschema, "uniqueItems");
  if (subschema.child("contains")) {
    const { schema, min, max } = containmentOf(subschema);
    const params = { min, ...(max < Infinity && { max }), item: demandsOf(schema) };
    demands.push({ code: "contains", params });
  }
  return demands.map((demand) => unsaidOf(demand));
}
