// The forms of arrays. A provider without tuples gets an object for each length.
import { rejectsAll, type Subschema } from "../../engine/index.js";
import { constrained, sizeDemands, sizesOf, unsaidOfItems } from "./constraints.js";
import { object, union, type Form, type Forming, type ListForm } from "./form.js";

export function listForm(
  origin: Subschema,
  [prefix, item]: readonly [prefix: readonly Form[], item: Form],
  [min, max]: readonly [number, number],
  { provider }: Forming,
): ListForm {
  const { keywords, unsaid } = constrained(sizeDemands("Items", min, max), provider);
  if (min > 0) keywords.minItems ??= 1;
  return { kind: "list", origin, prefix, item, keywords, unsaid };
}

export function arrayForms(subschema: Subschema, forming: Forming): Form[] {
  const { provider, formOf, anything, invent } = forming;
  const [positions, rest] = [subschema.children("prefixItems"), subschema.child("items")];
  const [min, most] = sizesOf(subschema, "Items");
  const barred = [...positions, rest].findIndex(rejectsAll);
  const max = Math.min(most, barred < 0 ? Infinity : barred);
  if (min > max) return [];
  const prefix = positions.slice(0, max).map(formOf);
  const hasRest = max > prefix.length;
  const item = !hasRest ? union(subschema, []) : rest ? formOf(rest) : anything(subschema);

  const tupleOf = (length: number): Form => {
    if (length === 0) return listForm(subschema, [[], union(subschema, [])], [0, 0], forming);
    const members = prefix.slice(0, length).map((form, index) => invent("item", form, index));
    if (length === prefix.length && hasRest) {
      const list = listForm(subschema, [[], item], [min - length, max - length], forming);
      members.push(invent("rest", list));
    }
    return { ...object(subschema, members), description: "The items of an array, in order." };
  };
  const shortest = Math.min(min, prefix.length);
  const forms =
    provider.hasTuples || prefix.length === 0
      ? [listForm(subschema, [prefix, item], [min, max], forming)]
      : Array.from({ length: prefix.length - shortest + 1 }, (_, at) => tupleOf(shortest + at));
  for (const form of forms) form.unsaid = [...(form.unsaid ?? []), ...unsaidOfItems(subschema)];
  return forms;
}
