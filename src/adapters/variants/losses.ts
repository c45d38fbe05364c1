// Reports losses at the places that the user's schema has for them.
import { UnrepresentableError, type Loss, type Settings } from "../../emit/index.js";
import { loadEmitted, reachable, type Subschema } from "../../engine/index.js";
import type { Assembled } from "./assemble.js";
import type { Source } from "./source.js";

export type Place = Pick<Loss, "pointer" | "documentUri">;

export const addressOf = ({ pointer, documentUri }: Place): string =>
  `(at ${documentUri}#${pointer})`;

export function placeIn(source: Source, subschema: Subschema | undefined): Place {
  if (!subschema) return { pointer: "", documentUri: "" };
  const origin = source.origins.get(subschema.schema);
  if (!origin) return placeIn(source, subschema.parent);
  return { pointer: origin.pointer, documentUri: origin.documentUri };
}

/** Leads from a pointer into the variants back to the place that they were written from. */
export function placeFinder(
  source: Source,
  { document, origins }: Assembled,
): (pointer: string) => Place {
  let byPointer: Map<string, Subschema> | undefined;
  return (pointer) => {
    byPointer ??= new Map(
      reachable(loadEmitted(document, new Map()).root).map((at) => [at.pointer, at]),
    );
    let at = byPointer.get(pointer);
    while (at && !origins.has(at.schema)) at = at.parent;
    return placeIn(source, origins.get(at?.schema));
  };
}

/** Several variants may lose the same thing, which is told once. */
export function reporter(onLoss: Settings["onLoss"]): (loss: Loss) => void {
  const reported = new Set<string>();
  return (loss) => {
    if (!onLoss) throw new UnrepresentableError(loss);
    if (reported.size < reported.add(loss.message).size) onLoss(loss);
  };
}

export const lossesOf = (source: Source, { shortfalls }: Assembled, target: string): Loss[] =>
  shortfalls.map(({ at, keyword, what }) => {
    const place = placeIn(source, at);
    const message = `Cannot export ${what} to ${target} with rules as variants ${addressOf(place)}`;
    return { keyword, ...place, message };
  });

export const moved = (loss: Loss, place: Place): Loss => ({
  ...loss,
  ...place,
  message: loss.message.slice(0, -addressOf(loss).length) + addressOf(place),
});
