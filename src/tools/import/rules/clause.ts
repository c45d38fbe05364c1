// Reads what a schema asks of an object as clauses, and does logic with them.
import { JSON_KINDS, OBJECT, remembered } from "../../../engine/index.js";
import { isRecursive, passesAll, possibleKinds } from "../plain/facts.js";
import {
  allOf,
  hasAny,
  IN_PLACE,
  keywordsOf,
  negationOf,
  NOTHING,
  pick,
  reach,
  sizeOf,
  withFamily,
} from "../plain/plain.js";
import type { Definition, Keyword, Plain } from "../plain/plain.js";

/** What must hold of one key. */
export interface Need {
  readonly required: boolean;
  /** Its value passes all of these. */
  readonly schemas: readonly Plain[];
}

export type Clause = ReadonlyMap<string, Need>;

export const EMPTY: Clause = new Map();
export const PRESENT: Need = { required: true, schemas: [] };
export const ABSENT: Need = { required: false, schemas: [NOTHING] };

/** A condition with more alternatives than this is no clearer as a list of rules. */
const MAX_ALTERNATIVES = 8;
/** A larger definition is referred to, not repeated in a clause. */
const MAX_INLINED_SIZE = 16;

const BEYOND_CLAUSES: readonly Keyword[] = [
  "enum",
  "patternProperties",
  "propertyNames",
  "minProperties",
  "maxProperties",
  "unevaluatedProperties",
];
const RELATIONS = (["if", "anyOf", "oneOf", "not", "dependentRequired"] as const).map(withFamily);

export const clauseOfKeys = (keys: readonly string[], need = PRESENT): Clause =>
  new Map(keys.map((key) => [key, need]));

export function and(...clauses: readonly Clause[]): Clause {
  const all = new Map<string, Need>();
  for (const [key, need] of clauses.flatMap((clause) => [...clause])) {
    const earlier = all.get(key);
    all.set(
      key,
      earlier
        ? {
            required: earlier.required || need.required,
            schemas: [...earlier.schemas, ...need.schemas],
          }
        : need,
    );
  }
  return all;
}

export const without = (clause: Clause, key: string): Clause =>
  new Map([...clause].filter(([other]) => other !== key));

export function opposite({ required, schemas }: Need): Need {
  const value = allOf(schemas);
  if (!possibleKinds(value)) return { required: !required, schemas: [] };
  return {
    required: !required,
    schemas: [passesAll(value, JSON_KINDS) ? NOTHING : negationOf(value)],
  };
}

/** What it inherits would be repeated too. */
const canInline = (definition: Definition): boolean =>
  Math.max(sizeOf(definition.schema), reach(definition.schema, IN_PLACE).length) <=
    MAX_INLINED_SIZE && !isRecursive(definition);

interface Decomposed {
  readonly clause: Clause;
  /** Each is one applicator that a clause cannot hold. */
  readonly relations: readonly Plain[];
}

/** `undefined` where the schema asks something of an object that is not about named keys. */
export function decompose(schema: Plain): Decomposed | undefined {
  const { $ref, additionalProperties: extra } = schema;
  if (!(possibleKinds(schema) & OBJECT) || hasAny(schema, BEYOND_CLAUSES)) return undefined;
  if (extra && !passesAll(extra, JSON_KINDS)) return undefined;
  if ($ref && !canInline($ref)) return undefined;

  const needs = Array.from(
    schema.properties ?? [],
    ([key, one]) => [key, { required: false, schemas: [one] }] as const,
  );
  const clauses = [
    new Map(needs.filter(([, need]) => keywordsOf(need.schemas[0]).length > 0)),
    clauseOfKeys(schema.required ?? []),
  ];
  const relations: Plain[] = [];
  for (const member of [...($ref ? [$ref.schema] : []), ...(schema.allOf ?? [])]) {
    const inner = decompose(member);
    if (!inner) return undefined;
    clauses.push(inner.clause);
    relations.push(...inner.relations);
  }
  for (const family of RELATIONS.filter((keywords) => hasAny(schema, keywords))) {
    const relation = pick(schema, family);
    if (passesAll(relation, OBJECT)) continue;
    const options = clausesOfRelation(relation);
    if (options?.length === 1) clauses.push(options[0]!);
    else relations.push(relation);
  }
  return { clause: and(...clauses), relations };
}

export function clauseOf(schema: Plain): Clause | undefined {
  const decomposed = decompose(schema);
  return decomposed?.relations.length === 0 ? decomposed.clause : undefined;
}

/** Each way to meet one alternative of every list. */
function product(lists: readonly (readonly Clause[] | undefined)[]): Clause[] | undefined {
  let options = [EMPTY];
  for (const alternatives of lists) {
    if (!alternatives || options.length * alternatives.length > MAX_ALTERNATIVES) return undefined;
    options = options.flatMap((option) =>
      alternatives.map((alternative) => and(option, alternative)),
    );
  }
  return options;
}

function clausesOfRelation({ not, anyOf, oneOf }: Plain): Clause[] | undefined {
  if (not) return failingClauses(not);
  const branches = (anyOf ?? (oneOf?.length === 1 ? oneOf : undefined))?.map(passingClauses);
  return branches?.every((options) => options !== undefined) ? branches.flat() : undefined;
}

/** Clauses of which an object meets at least one exactly when it passes the schema. */
export const passingClauses = remembered((schema: Plain): Clause[] | undefined => {
  if (!(possibleKinds(schema) & OBJECT)) return [];
  const parts = decompose(schema);
  return parts && product([[parts.clause], ...parts.relations.map(clausesOfRelation)]);
});

export function failingClauses(schema: Plain): Clause[] | undefined {
  const options = passingClauses(schema);
  return (
    options &&
    product(
      options.map((clause) =>
        Array.from(clause, ([key, need]) => new Map([[key, opposite(need)]])),
      ),
    )
  );
}
