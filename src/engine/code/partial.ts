import { Subschema } from "../core/subschema.js";

/** A copy with only these keywords, for code that tests part of a subschema. Its members may be replaced. */
export function partOf(whole: Subschema, keywords = whole.keywords): Subschema {
  const part = new Subschema(whole.schema, whole.resource, whole.parent, whole.steps);
  part.keywords = keywords;
  part.format = whole.format;
  part.isOptional = whole.isOptional;
  for (const keyword of keywords) {
    const members = whole.members?.get(keyword);
    if (members) (part.members ??= new Map()).set(keyword, new Map(members));
  }
  return part;
}
