// Says `propertyNames` and `patternProperties` in dialects that lack them.
import { kindsJudgedBy, listsValues, roleOf, statesRule, STRING } from "../../engine/index.js";
import { acceptsAll, allOf, combine, each, matchesAny, respell } from "./rewrite.js";
import type { Draft, Keywords, Rewrite } from "./rewrite.js";

/** A name passes if it is one of the keys or matches one of the patterns. */
type Names = readonly [keys: string[], patterns: string[]];

/** One list of names for each keyword of a schema; `undefined` for a keyword that has none. */
function namesOf(schema: Draft, depth = 0): (Names | undefined)[] {
  if (typeof schema === "boolean") return schema ? [] : [[[], []]];
  // References may share a subschema in very many ways.
  if (depth > 4) return [undefined];
  const within = (child: Draft): (Names | undefined)[] => namesOf(child, depth + 1);
  return Object.entries(schema).flatMap(([keyword, value]): (Names | undefined)[] => {
    if (keyword === "$ref") return within(schema.$ref!.body);
    if (keyword === "allOf") return schema.allOf!.flatMap(within);
    if (keyword === "type") return within([value].flat().includes("string"));
    if (keyword === "pattern") return [[[], [value as string]]];
    if (keyword === "minLength") return [[[], [`^[\\s\\S]{${value},}$`]]];
    if (keyword === "maxLength") return [[[], [`^[\\s\\S]{0,${value}}$`]]];
    if (listsValues(keyword)) {
      const values = keyword === "enum" ? schema.enum! : [value];
      return [[values.filter((name) => typeof name === "string"), []]];
    }
    if (keyword === "anyOf") {
      const branches = schema.anyOf!.map(within);
      if (branches.some((lists) => lists.length !== 1 || !lists[0])) return [undefined];
      const joined = (side: 0 | 1): string[] => branches.flatMap(([names]) => names![side]);
      return [[joined(0), joined(1)]];
    }
    const asserts = statesRule(keyword) || roleOf(keyword) === "constraint";
    return asserts && kindsJudgedBy(keyword) & STRING ? [undefined] : [];
  });
}

function asProperties([names, patterns]: Names, schema: boolean): Keywords {
  const keys = names.filter((key) => !matchesAny(patterns, key));
  return {
    ...(keys.length > 0 && { properties: each(keys, schema) }),
    ...(patterns.length > 0 && { patternProperties: each(patterns, schema) }),
  };
}

export const namesAsProperties: Rewrite = (schema, { lose, isLossy }) => {
  const names = schema.propertyNames!;
  const excluded = typeof names === "object" ? names.not : undefined;
  const [forbidden, ...more] = namesOf(isLossy(excluded) || (excluded ?? true));
  const forbids = forbidden && more.length === 0;
  const lists = namesOf(forbids ? respell(names as Keywords, ["not"]) : names);
  if (lists.includes(undefined)) lose("propertyNames");
  const parts = lists.flatMap((list): Keywords[] =>
    list ? [{ ...asProperties(list, true), additionalProperties: false }] : [],
  );
  if (forbids) parts.push(asProperties(forbidden, false));
  return respell(schema, ["propertyNames"], allOf(parts));
};

/** A key that a pattern covered becomes an extra one, so extra keys may take any of their schemas. */
export const dropPatterns: Rewrite = (schema, { lose }) => {
  const { patternProperties = {}, additionalProperties: extra = true } = schema;
  const patterned = Object.values(patternProperties);
  const rest = respell(schema, ["patternProperties"]);
  if (patterned.length === 0 || [...patterned, extra].every(acceptsAll)) return rest;
  lose("patternProperties");
  const choices = extra ? [...patterned, extra] : patterned;
  return { ...rest, additionalProperties: choices.some(acceptsAll) || combine("anyOf", choices) };
};
