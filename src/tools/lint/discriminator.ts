// A `discriminator` promises that the tag picks the branch, which only the branches can make true.
import { discriminatorAt, jsonEqual, mappingOf, nameInReference } from "../../engine/index.js";
import { tagValuesOf, type Subschema } from "../../engine/index.js";
import { listOf, quote } from "../../text/index.js";
import { placeOf, type Draft } from "./finding.js";

function nameOf(branch: Subschema, index: number): string {
  const reference = branch.keyword<string>("$ref");
  return reference ? quote(nameInReference(reference)) : `branch ${index}`;
}

function faultOf(subschema: Subschema): string | undefined {
  const discriminator = discriminatorAt(subschema);
  if (!discriminator) return undefined;
  const { key, branches, byTag } = discriminator;
  const names = branches.map(nameOf);
  const lists = branches.map((branch) => tagValuesOf(branch, key));
  const open = names.filter((_, index) => !lists[index]);
  const advice = `a discriminator changes no verdict, so give ${quote(key)} its own "enum" in each branch`;
  if (open.length > 0) return `${quote(key)} is not fixed in ${listOf(open, "and")}; ${advice}`;
  for (const tag of lists.flatMap((list) => list!)) {
    const owners = names.filter((_, index) => lists[index]!.some((each) => jsonEqual(each, tag)));
    if (owners.length > 1)
      return `${quote(key)} can be ${quote(tag)} in ${listOf(owners, "and")}; ${advice}`;
  }
  for (const [tag] of mappingOf(subschema)) {
    const index = branches.indexOf(byTag.get(tag)!);
    if (index < 0) return `the mapping sends ${quote(tag)} to none of the branches`;
    if (!lists[index]!.map(String).includes(tag))
      return `the mapping sends ${quote(tag)} to ${names[index]}, where ${quote(key)} cannot be that`;
  }
  return undefined;
}

export function looseDiscriminator(subschema: Subschema): Draft[] {
  const message = faultOf(subschema);
  if (!message) return [];
  return [{ code: "loose-discriminator", message, ...placeOf(subschema, "discriminator") }];
}
