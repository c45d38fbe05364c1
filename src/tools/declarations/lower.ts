// Spells types in the small part of JSON Schema that json-schema-to-typescript keeps whole. The
// result has no references, and its every `tsType` is a keyword, a quoted literal or a checked name.
import type { SchemaObject } from "../../engine/index.js";
import { factorise } from "./factors.js";
import { isObjectMember } from "./type.js";
import type { ArrayMember, Member, ObjectMember, Property, Type, TypeTable } from "./type.js";

export interface Spelling {
  readonly types: TypeTable;
  /** Whether an object shows an index signature that its schema did not ask for. */
  readonly showsIndex: (object: ObjectMember) => boolean;
  /** A type within another. `key` is the property that holds it, if any. */
  readonly inner: (type: Type, key?: string) => SchemaObject;
  readonly named: (member: Extract<Member, { kind: "named" }>) => SchemaObject;
}

export const code = (tsType: string): SchemaObject => ({ tsType });

const anyOf = (options: readonly SchemaObject[]): SchemaObject =>
  options.length > 1 ? { anyOf: options } : (options[0] ?? code("never"));

function lowerProperty(
  { key, type, required, comment }: Property,
  spelling: Spelling,
): SchemaObject {
  const { never, unknown } = spelling.types;
  const values = (): SchemaObject[] => {
    if (type === never) return [code("undefined")];
    if (type === unknown) return [code(required ? "{} | null" : "unknown")];
    return [spelling.inner(type, key), ...(required ? [] : [code("undefined")])];
  };
  return { ...anyOf(values()), ...(comment && { description: comment }) };
}

function lowerProperties(
  properties: readonly Property[],
  spelling: Spelling,
  index?: SchemaObject,
): SchemaObject {
  if (properties.length === 0 && !index) return code("{}");
  return {
    type: "object",
    properties: Object.fromEntries(
      properties.map((each) => [each.key, lowerProperty(each, spelling)]),
    ),
    required: properties.flatMap(({ key, required }) => (required ? key : [])),
    additionalProperties: index ?? false,
  };
}

/** An index signature covers the declared keys too, so it must admit their values. */
function indexOf(objects: readonly ObjectMember[], spelling: Spelling): SchemaObject | undefined {
  const first = objects[0]!;
  const { never, unknown } = spelling.types;
  if (!first.indexed && !spelling.showsIndex(first)) return undefined;
  const properties = objects.flatMap((object) => [...object.properties.values()]);
  const types = new Set([first.rest, ...properties.map(({ type }) => type)]);
  if (types.has(unknown)) return code("unknown");
  types.delete(never);
  const absence = properties.some(({ required }) => !required) ? [code("undefined")] : [];
  return anyOf([...Array.from(types, (type) => spelling.inner(type)), ...absence]);
}

function lowerObjects(objects: readonly ObjectMember[], spelling: Spelling): SchemaObject[] {
  const factors = factorise(spelling.types, objects);
  if (!factors) {
    return objects.map((object) =>
      lowerProperties([...object.properties.values()], spelling, indexOf([object], spelling)),
    );
  }
  const index = indexOf(objects, spelling);
  const shared =
    factors.shared.length > 0 || index ? [lowerProperties(factors.shared, spelling, index)] : [];
  const choices = factors.choices.map((choice) =>
    anyOf(choice.map((each) => lowerProperties(each, spelling))),
  );
  return [{ allOf: [...shared, ...choices] }];
}

/** A tuple for each length, as the library leaves out the brackets around its own such union. */
function lowerArray(
  { prefix, min, rest }: ArrayMember,
  { types, inner }: Spelling,
): SchemaObject[] {
  if (prefix.length === 0 && rest !== types.never) return [{ type: "array", items: inner(rest) }];
  return Array.from({ length: prefix.length - min + 1 }, (_, optional) => {
    const length = min + optional;
    if (length === 0) return code("[]");
    return {
      type: "array",
      items: prefix.slice(0, length).map((item) => inner(item)),
      minItems: length,
      ...(length === prefix.length && rest !== types.never && { additionalItems: inner(rest) }),
    };
  });
}

export function lowerType({ members }: Type, spelling: Spelling): SchemaObject {
  const objects = members.filter(isObjectMember);
  const booleans = members.filter(
    (each) => each.kind === "literal" && typeof each.value === "boolean",
  );
  return anyOf(
    members.flatMap((member): SchemaObject[] => {
      switch (member.kind) {
        case "object":
          return member === objects[0] ? lowerObjects(objects, spelling) : [];
        case "array":
          return lowerArray(member, spelling);
        case "named":
          return [spelling.named(member)];
        case "literal":
          if (booleans.length < 2 || !booleans.includes(member))
            return [code(JSON.stringify(member.value))];
          return member === booleans[0] ? [code("boolean")] : [];
        default:
          return [code(member.kind)];
      }
    }),
  );
}
