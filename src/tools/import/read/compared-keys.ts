// Declares two keys so that `compare` takes them, and gives the verdicts that Ajv gives.
import { BOOLEAN, FRACTION, JSON_KINDS, NULL, NUMBER, STRING } from "../../../engine/index.js";
import type { Kinds } from "../../../engine/index.js";
import { quote } from "../../../text/index.js";
import { possibleKinds, unconditional } from "../plain/facts.js";
import { allOf, ANYTHING, hasAny, IN_PLACE, reach, type Plain } from "../plain/plain.js";
import { refuseReference, type DataReference } from "./data-references.js";

const TYPES = [STRING, NUMBER, BOOLEAN];

/** The one of `TYPES` to which these kinds belong, `null` aside. */
const typeOf = (kinds: Kinds): Kinds | undefined =>
  TYPES.find((type) => kinds & type && !(kinds & ~type & ~NULL));

function typeNames(kinds: Kinds): string[] {
  const number = kinds & FRACTION ? "number" : "integer";
  const name = kinds & STRING ? "string" : kinds & NUMBER ? number : "boolean";
  return kinds & NULL ? [name, "null"] : [name];
}

/** The format of every string that passes, if it is one of instants. */
function formatOf(schema: Plain, mustBeAsserted = false): string | undefined {
  const formats = unconditional(schema).flatMap(({ format, meta, anyOf, oneOf }) => {
    const branches = (anyOf ?? oneOf ?? []).filter((one) => possibleKinds(one) & STRING);
    const ofBranches = new Set(branches.map((one) => formatOf(one, mustBeAsserted)));
    return [format, !mustBeAsserted && meta?.format, ...(ofBranches.size === 1 ? ofBranches : [])];
  });
  return ["date", "time", "date-time"].find((name) => formats.includes(name));
}

function declare(object: Plain, key: string, kinds: Kinds, format: string | undefined): void {
  let schema = object.properties!.get(key) ?? ANYTHING;
  if (possibleKinds(schema) & ~kinds && (kinds & ~NULL) !== 0)
    schema = { ...schema, type: typeNames(kinds & possibleKinds(schema)) };
  if (format && formatOf(schema, true) !== format) {
    const { format: annotated, ...meta } = schema.meta ?? {};
    schema = { ...schema, meta, format };
  }
  object.properties = new Map(object.properties).set(key, schema);
}

/** `beside` holds wherever `object` does, and includes it. Changes `object`. */
export function addComparison(
  object: Plain,
  beside: readonly Plain[],
  [key, other]: readonly [string, string],
  reference: DataReference,
): void {
  const { keyword, operator, pointer, documentUri } = reference;
  const refuse = (problem: string): never => refuseReference(problem, reference);
  const [first, second] = [key, other].map((name) => {
    const schema = allOf(beside.flatMap(({ properties }) => properties?.get(name) ?? []));
    const isRequired = beside.some(({ required }) => required?.includes(name));
    return { name, schema, isRequired, kinds: possibleKinds(schema), format: formatOf(schema) };
  }) as [Side, Side];
  const isOrder = /[<>]/.test(operator);
  const isOfFormat = keyword.startsWith("format");
  const ordered = isOfFormat ? STRING : NUMBER;

  // A key that is always there settles the type of the other, since Ajv rejects any other type.
  if (isOrder && first.isRequired && !(first.kinds & ~ordered)) second.kinds &= ordered;
  for (const [from, to] of operator === "=="
    ? [[first, second] as const, [second, first] as const]
    : []) {
    const allowed = (typeOf(from.kinds) ?? JSON_KINDS) | (from.kinds & NULL);
    if (from.isRequired && !typeOf(to.kinds)) to.kinds &= allowed;
  }

  const type = isOrder ? ordered : (typeOf(first.kinds) ?? typeOf(second.kinds));
  for (const { name, kinds, schema, format } of [first, second]) {
    if (!type || typeOf(kinds) !== type) {
      const wanted = type ? `"${typeNames(type)[0]}"` : "of a string, a number or a boolean";
      refuse(`compare needs ${quote(name)} to have the type ${wanted}`);
    }
    const isListed = reach(schema, IN_PLACE).some((one) => one.enum?.some((value) => value));
    if (isOfFormat && (!format || isListed))
      refuse(
        `compare needs ${quote(name)} to have the format date, time or date-time, and no enum`,
      );
  }
  if (type === STRING && first.format && second.format && first.format !== second.format)
    refuse(`${quote(key)} is a ${first.format}, but ${quote(other)} is a ${second.format}`);

  // `compare` trusts the format of a constrained string, so there it must be true.
  const isConstrained = ({ schema }: Side): boolean =>
    reach(schema, IN_PLACE).some((one) => hasAny(one, ["pattern", "minLength", "maxLength"]));
  const areInstants = isOfFormat || [first, second].some((one) => one.format && isConstrained(one));
  for (const { name, kinds, format } of [first, second])
    declare(object, name, kinds, areInstants && type === STRING ? format : undefined);
  object.comparisons = [
    ...(object.comparisons ?? []),
    { key, operator, other, pointer, documentUri },
  ];

  // Ajv rejects a limit that is `null`, and takes a `const` without a value to hold.
  const added: Plain[] = [];
  if (isOrder && second.kinds & NULL) {
    const having = (name: string): Plain => ({
      properties: new Map([[name, { type: typeNames(ordered) }]]),
    });
    added.push({ if: { ...having(key), required: [key] }, then: having(other) });
  }
  if (operator === "!=" && !second.isRequired)
    added.push({ dependentRequired: { [key]: [other] } });
  if (added.length > 0) object.allOf = [...(object.allOf ?? []), ...added];
}

interface Side {
  readonly name: string;
  readonly schema: Plain;
  readonly isRequired: boolean;
  readonly format: string | undefined;
  kinds: Kinds;
}
