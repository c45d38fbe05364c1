// Moves each `$data` from the key that has it to the object that holds both keys.
import { unescapeStep } from "../../../engine/index.js";
import { quote } from "../../../text/index.js";
import { unconditional } from "../plain/facts.js";
import { hasAny, IN_PLACE, keywordsOf, reach, subschemasOf, written } from "../plain/plain.js";
import type { Definition, Keyword, Plain } from "../plain/plain.js";
import { addComparison } from "./compared-keys.js";
import { refuseReference, type DataReference } from "./data-references.js";

const CONDITIONAL: readonly Keyword[] = ["not", "if", "then", "else"];

const NOT_ON_KEY = 'compare relates two keys, so it must stand on a key under "properties"';
const IN_CONDITIONAL = "compare always applies, so it cannot be under a condition; use refine";

function otherKey(key: string, reference: DataReference, isRoot: boolean): string {
  const [start, step, ...deeper] = reference.target.split("/");
  if (step === undefined || deeper.length > 0 || !(start === "1" || (start === "" && isRoot))) {
    const problem = `${quote(reference.target)} is no key of the same object, as "1/name" is; use refine`;
    refuseReference(problem, reference);
  }
  if (unescapeStep(step) === key)
    refuseReference(`${quote(key)} is compared with itself`, reference);
  return unescapeStep(step);
}

/** Changes the definitions, of which the root is the first. */
export function addComparisons(
  definitions: readonly Definition[],
  references: ReadonlyMap<Plain, readonly DataReference[]>,
): void {
  if (references.size === 0) return;
  const root = definitions[0]!.schema;
  const schemas = definitions.flatMap(({ schema }) => written(schema));
  const referencesIn = (parts: readonly Plain[]): DataReference[] =>
    parts.flatMap((part) => references.get(part) ?? []);
  const refuseAny = (problem: string, parts: readonly Plain[]): void =>
    referencesIn(parts).forEach((reference) => refuseReference(problem, reference));
  const below = (schema: Plain, except: readonly Keyword[]): Plain[] =>
    subschemasOf(
      schema,
      keywordsOf(schema).filter((name) => !except.includes(name)),
    );

  const tested = schemas.flatMap((schema) => subschemasOf(schema, CONDITIONAL));
  refuseAny(IN_CONDITIONAL, reach({ allOf: tested }));
  const unnamed = schemas.flatMap((schema) => below(schema, ["properties", "allOf"]));
  refuseAny(NOT_ON_KEY, unconditional({ allOf: [root, ...unnamed] }));
  const keyed = schemas.flatMap((schema) => subschemasOf(schema, ["properties"]));
  const onKeys = new Set(unconditional({ allOf: keyed }));
  refuseAny(
    NOT_ON_KEY,
    schemas.filter((schema) => !onKeys.has(schema)),
  );

  const nested = new Set(reach({ allOf: reach(root).flatMap((one) => below(one, IN_PLACE)) }));
  const atRoot = new Set(reach(root, IN_PLACE).filter((schema) => !nested.has(schema)));
  const seesEvaluated = schemas.some(({ unevaluatedProperties }) => unevaluatedProperties);
  function knownAt(schema: Plain): Plain[] {
    const holder = schemas.find((one) =>
      subschemasOf(one, ["allOf", "anyOf", "oneOf"]).includes(schema),
    );
    return [...unconditional(schema), ...(holder ? knownAt(holder) : [])];
  }

  // All are found first, as adding one replaces the schemas of its keys.
  const found = schemas.flatMap((object) =>
    [...(object.properties ?? [])].flatMap(([key, schema]) =>
      referencesIn(unconditional(schema)).map((reference) => ({ object, key, reference })),
    ),
  );
  for (const { object, key, reference } of found) {
    const other = otherKey(key, reference, atRoot.has(object));
    const beside = knownAt(object);
    // To declare a key is to take it from the keywords that judge undeclared ones.
    const mayDeclare =
      !hasAny(object, ["additionalProperties", "patternProperties"]) &&
      (!seesEvaluated || beside.some(({ properties }) => properties?.has(other)));
    if (!object.properties!.has(other) && !mayDeclare)
      refuseReference(`${quote(other)} is not declared beside ${quote(key)}`, reference);
    addComparison(object, beside, [key, other], reference);
  }
}
