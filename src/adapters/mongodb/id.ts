// Every stored document has an `_id`, which a schema that does not name it must not see.
import { mapValues, matchesAny, respell, spelledOut } from "../../emit/index.js";
import type { Draft, Keywords } from "../../emit/index.js";
import { appliedInPlace, isObject, keysOf, requiredBy } from "../../engine/index.js";
import type { Json, Subschema } from "../../engine/index.js";

const ID = "_id";

export const namesId = (root: Subschema): boolean =>
  appliedInPlace(root).some((part) =>
    [...keysOf(part, "properties"), ...requiredBy(part)].includes(ID),
  );

/** Lists a document's possible values key by key, so that one more key can be let in. */
function withoutConstantRoots(schema: Keywords): Keywords {
  const values = schema.enum?.filter(isObject) ?? [];
  if (values.length === 0) return schema;
  const anyOf = values.map((value) => {
    const { required, properties, ...closed } = spelledOut(value as Json);
    const members = mapValues(value, (member) => ({ enum: [member] }));
    return { ...closed, ...(Object.keys(value).length > 0 && { required, properties: members }) };
  });
  return respell(schema, ["enum"], { anyOf });
}

/** Changes a converted root, and all that applies in its place. */
export function ignoringId(given: Draft): Draft {
  if (!isObject(given)) return given;
  const schema: Keywords = { ...withoutConstantRoots(given) };
  for (const keyword of ["allOf", "anyOf", "oneOf"] as const)
    if (schema[keyword]) schema[keyword] = schema[keyword].map(ignoringId);
  if (schema.not) schema.not = ignoringId(schema.not);
  if (schema.dependencies)
    schema.dependencies = mapValues(schema.dependencies as Record<string, Draft>, ignoringId);

  for (const bound of ["minProperties", "maxProperties"])
    if (typeof schema[bound] === "number") schema[bound] += 1;
  if (schema.patternProperties) {
    const entries = Object.entries(schema.patternProperties).map(([pattern, member]) => [
      matchesAny([pattern], ID) ? `^(?!${ID}$(?!\\n))[\\s\\S]*?(?:${pattern})` : pattern,
      member,
    ]);
    schema.patternProperties = Object.fromEntries(entries);
  }
  // Only `propertyNames` can have left a declaration of it.
  if (schema.additionalProperties !== undefined || schema.properties?.[ID]) {
    const { [ID]: _, ...others } = schema.properties ?? {};
    schema.properties = { [ID]: {}, ...others };
  }
  return schema;
}
