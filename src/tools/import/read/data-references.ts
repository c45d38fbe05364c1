// Ajv's `{ "$data": "1/a" }` in place of a keyword's value. No loader takes it, so such keywords
// are set aside before loading, and read from there afterwards.
import { isObject, SchemaError, toPointer } from "../../../engine/index.js";
import type { Operator, Path, SchemaObject, Subschema } from "../../../engine/index.js";
import type { SourcePlace } from "../plain/plain.js";

export const SET_ASIDE = "$data (set aside)";

export interface DataReference extends SourcePlace {
  readonly keyword: string;
  readonly operator: Operator;
  /** The pointer to the other value. */
  readonly target: string;
}

const OPERATORS = new Map<string, Operator>([
  ["minimum", ">="],
  ["maximum", "<="],
  ["exclusiveMinimum", ">"],
  ["exclusiveMaximum", "<"],
  ["formatMinimum", ">="],
  ["formatMaximum", "<="],
  ["formatExclusiveMinimum", ">"],
  ["formatExclusiveMaximum", "<"],
  ["const", "=="],
  ["constant", "=="],
]);

/** In draft-04 and old Ajv, a flag beside a bound makes it exclusive. */
const FLAGS = new Map([
  ["minimum", "exclusiveMinimum"],
  ["maximum", "exclusiveMaximum"],
  ["formatMinimum", "formatExclusiveMinimum"],
  ["formatMaximum", "formatExclusiveMaximum"],
]);

const isReference = (value: unknown): value is { $data: string } =>
  isObject(value) && typeof value.$data === "string";

/** Annotations may hold any value, and `select` has a translation of its own. */
const keywordsWithReference = (schema: SchemaObject): string[] =>
  Object.keys(schema).filter(
    (keyword) =>
      !/^(?:default$|examples?$|select$|x-)/.test(keyword) &&
      [schema[keyword]].flat().some(isReference),
  );

export function refuseReference(problem: string, { pointer, documentUri }: SourcePlace): never {
  const message = `cannot import this "$data": ${problem} (at ${documentUri}#${pointer})`;
  throw new SchemaError(message, pointer, documentUri);
}

/** Changes the schema, which is a copy whose subschemas have had their turn. */
export function setReferencesAside(schema: SchemaObject): void {
  const moved = keywordsWithReference(schema).flatMap((keyword) => {
    const flag = FLAGS.get(keyword);
    return flag && typeof schema[flag] === "boolean" ? [keyword, flag] : [keyword];
  });
  const { not } = schema;
  const negated = isObject(not) && Object.keys(not).length === 1 && not[SET_ASIDE];
  if (isObject(negated) && /^const(?:ant)?$/.test(Object.keys(negated).join())) moved.push("not");
  if (moved.length === 0) return;
  schema[SET_ASIDE] = Object.fromEntries(moved.map((keyword) => [keyword, schema[keyword]]));
  for (const keyword of moved) delete schema[keyword];
}

/** The comparisons that a subschema asks for. It refuses any other use of `$data`. */
export function referencesOf({ schema, pointer, documentUri }: Subschema): DataReference[] {
  if (!isObject(schema)) return [];
  const at = (...steps: Path): SourcePlace => ({
    pointer: pointer + toPointer(steps),
    documentUri,
  });
  for (const keyword of keywordsWithReference(schema))
    refuseReference('its schema is kept under an unknown keyword; move it to "$defs"', at(keyword));
  const aside = isObject(schema[SET_ASIDE]) ? schema[SET_ASIDE] : {};
  return Object.entries(aside).flatMap(([keyword, value]): DataReference[] => {
    if (typeof value === "boolean") return [];
    if (keyword === "not" && isObject(value) && isObject(value[SET_ASIDE])) {
      const [[inner, reference]] = Object.entries(value[SET_ASIDE]) as [[string, unknown]];
      if (isReference(reference))
        return [{ keyword: inner, operator: "!=", target: reference.$data, ...at("not", inner) }];
    }
    const flag = FLAGS.get(keyword);
    const operator = OPERATORS.get(flag && aside[flag] === true ? flag : keyword);
    if (!operator || !isReference(value)) {
      const problem = `only a bound or "const" can become compare, not ${JSON.stringify(keyword)}; use refine`;
      refuseReference(problem, at(keyword));
    }
    return [{ keyword, operator, target: value.$data, ...at(keyword) }];
  });
}
