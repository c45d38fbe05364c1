// Rewrites old Ajv's `switch`, `select` and `constant` in keywords that every draft has,
// and sets `$data` aside.
import { isObject, toPointer, unescapeStep } from "../../../engine/core/json.js";
import type { Path, SchemaObject } from "../../../engine/core/json.js";
import { holdingOf, MAX_SCHEMA_DEPTH, roleOf, SchemaError } from "../../../engine/index.js";
import { setReferencesAside } from "./data-references.js";

const LEGACY_HOLDINGS = new Map([
  ["switch", "direct"],
  ["selectDefault", "direct"],
  ["selectCases", "byName"],
]);

/** Ajv's own meta-schema for its proposals, which were additions to draft-04. */
const namesLegacyDialect = (document: unknown): boolean =>
  isObject(document) &&
  typeof document.$schema === "string" &&
  /\/json-schema-v5\.json#?$/.test(document.$schema);

const conditional = (condition: unknown, then: unknown, otherwise: unknown): SchemaObject => ({
  anyOf: [{ allOf: [condition, then] }, { allOf: [{ not: condition }, otherwise] }],
});

const isSwitch = (cases: unknown): cases is SchemaObject[] =>
  Array.isArray(cases) && cases.length > 0 && cases.every((one) => isObject(one) && "then" in one);

function fromSwitch(cases: readonly SchemaObject[]): unknown {
  return cases.reduceRight<unknown>((rest, one) => {
    if (one.if === undefined) return one.continue ? { allOf: [one.then, rest] } : one.then;
    if (one.continue) return { allOf: [conditional(one.if, one.then, {}), rest] };
    return conditional(one.if, one.then, rest);
  }, {});
}

function refuse(problem: string, path: Path): never {
  throw new SchemaError(`${problem} (at #${toPointer(path)})`, toPointer(path), "");
}

/** A case is chosen by the text of the value, so "1" stands for the number too. */
function valuesPrintedAs(tag: string): unknown[] {
  const others = [true, false, null, ...(Number.isFinite(Number(tag)) ? [Number(tag)] : [])];
  return [tag, ...others.filter((value) => String(value) === tag)];
}

function fromSelect(
  { select, selectCases, selectDefault = {} }: SchemaObject,
  path: Path,
): unknown {
  const cases = Object.entries(selectCases as SchemaObject);
  if (!isObject(select)) return cases.find(([tag]) => tag === String(select))?.[1] ?? selectDefault;
  const [levelsUp, ...steps] = String(select.$data).split("/");
  if (levelsUp !== "0") {
    refuse('JSON Schema can only select on the value itself or a key under it, as in "0/kind"', [
      ...path,
      "select",
    ]);
  }
  const keys = steps.map(unescapeStep);
  const holding = (schema: SchemaObject): SchemaObject =>
    keys.reduceRight(
      (inner, key) => ({ type: "object", properties: { [key]: inner }, required: [key] }),
      schema,
    );
  // Without the key nothing is selected, not even the default; an array or an object is an error.
  const isIdle = isObject(selectDefault) && Object.keys(selectDefault).length === 0;
  const chain = cases.reduceRight<unknown>(
    (rest, [tag, then]) => conditional(holding({ enum: valuesPrintedAs(tag) }), then, rest),
    isIdle ? {} : conditional(holding({}), selectDefault, {}),
  );
  return { allOf: [chain, { not: holding({ type: ["array", "object"] }) }] };
}

/** Gives a rewritten copy. `onTranslated` is told each old keyword that was met. */
export function withoutLegacyKeywords(
  document: unknown,
  onTranslated?: (keyword: string) => void,
): unknown {
  function rewrite(given: unknown, path: Path): unknown {
    // The loader refuses what is deeper, with a message that says so.
    if (path.length > 2 * MAX_SCHEMA_DEPTH) return given;
    if (Array.isArray(given)) return given.map((item, index) => rewrite(item, [...path, index]));
    if (!isObject(given)) return given;
    const entries = Object.entries(given).map(([keyword, value]) => {
      const holding =
        LEGACY_HOLDINGS.get(keyword) ?? (roleOf(keyword) !== "annotation" && holdingOf(keyword));
      if (holding === "direct") return [keyword, rewrite(value, [...path, keyword])];
      if (!holding || !isObject(value)) return [keyword, value];
      const members = Object.entries(value).map(([key, one]) => [
        key,
        rewrite(one, [...path, keyword, key]),
      ]);
      return [keyword, Object.fromEntries(members)];
    });
    const schema: SchemaObject = Object.fromEntries(entries);
    const replace = (keywords: readonly string[], replacement: unknown): void => {
      onTranslated?.(keywords[0]!);
      for (const keyword of keywords) delete schema[keyword];
      schema.allOf = [schema.allOf ?? [], [replacement]].flat();
    };
    setReferencesAside(schema);
    if (schema.constant !== undefined) replace(["constant"], { enum: [schema.constant] });
    if (isSwitch(schema.switch)) replace(["switch"], fromSwitch(schema.switch));
    if (schema.select !== undefined && isObject(schema.selectCases)) {
      replace(["select", "selectCases", "selectDefault"], fromSelect(schema, path));
    }
    return schema;
  }

  const rewritten = rewrite(document, []);
  if (!namesLegacyDialect(document)) return rewritten;
  return { ...(rewritten as SchemaObject), $schema: "http://json-schema.org/draft-04/schema#" };
}
