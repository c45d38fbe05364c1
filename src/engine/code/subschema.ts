import type { JsonScalar } from "../core/json.js";
import { ARRAY, CONTAINER, kindsOfValues, OBJECT, type Kinds } from "../core/kinds.js";
import { comparisonHolds } from "../core/runtime.js";
import type { Subschema } from "../core/subschema.js";
import {
  and,
  choose,
  FALSE,
  insist,
  join,
  js,
  literalOf,
  negate,
  or,
  TRUE,
  type Code,
} from "./code.js";
import { KeyReader } from "./key-reader.js";
import { kindTest } from "./kind-test.js";
import type { MergedSchema, Subject } from "./merged-schema.js";
import { namedKeyConditions, readKeys } from "./object.js";

const MAX_COMPARISONS = 8;
/** A subschema that names more keys than this reads them itself, rather than through its parent. */
const MAX_SHARED_KEYS = 8;

export function scalarTest(scalars: readonly JsonScalar[], { program, value }: Subject): Code {
  if (scalars.length <= MAX_COMPARISONS)
    return or(scalars.map((scalar) => js`${value} === ${scalar}`));
  const list = join(
    scalars.map((scalar) => js`${scalar}`),
    ", ",
  );
  return js`${program.constant(js`new Set([${list}])`)}.has(${value})`;
}

/** The conditions that apply to the subject, each behind a test of kind if it needs one. */
function conditionsOf(merged: MergedSchema, subject: Subject): Code[] {
  const { program, value } = subject;
  const conditions = merged.conditions.map(({ appliesTo, write }) => {
    const kinds = appliesTo & subject.kinds;
    if (!kinds) return TRUE;
    return or([negate(kindTest(value, kinds, subject.kinds)), write({ ...subject, kinds })]);
  });
  const refinements = merged.refined.flatMap(({ refinements, pointer }) =>
    refinements!.map((test) =>
      test.comparison
        ? program.call(comparisonHolds, value, program.constant(literalOf(test.comparison)))
        : js`!!${program.external(test, `a refinement (at #${pointer})`)}(${value})`,
    ),
  );
  return [...conditions, ...refinements];
}

function scalarPart(merged: MergedSchema, subject: Subject): Code {
  let kinds: Kinds = merged.kinds & subject.kinds & ~CONTAINER;
  if (!kinds) return FALSE;
  let admits = kindTest(subject.value, kinds, subject.kinds);
  if (merged.scalars) {
    const scalars = subject.program.allowedScalars(merged, kinds);
    admits = scalarTest(scalars, subject);
    kinds = kindsOfValues(scalars);
  }
  return and([admits, ...conditionsOf(merged, { ...subject, kinds })]);
}

/** The body of the function that checks an object or an array. */
function containerBody(merged: MergedSchema, outer: Subject): Code {
  const isObject = outer.kinds === OBJECT;
  const subject = {
    ...outer,
    keys: isObject ? new KeyReader(merged.properties.size > 1) : undefined,
  };
  const conditions = [
    ...(isObject ? namedKeyConditions(merged, subject, false) : []),
    ...conditionsOf(merged, subject),
  ];
  const loops = merged.loops.filter(({ appliesTo }) => appliesTo & subject.kinds);
  const statements = isObject
    ? readKeys(merged, subject)
    : loops.map(({ write }) => write(subject));
  return js`${[...statements, ...conditions.map(insist), js`return true;`]}`;
}

/** Whether a subschema is small enough to be decided from what its parent reads of the object. */
function sharesKeys(merged: MergedSchema, keys: KeyReader | undefined): boolean {
  if (!keys || merged.concernsAllKeys || merged.conditions.length > MAX_SHARED_KEYS) return false;
  return merged.properties.size <= (keys.isBusy ? MAX_SHARED_KEYS : 1);
}

function containerPart(node: Subschema, merged: MergedSchema, subject: Subject): Code {
  const { program, kinds, keys } = subject;
  if (!merged.concerns(kinds)) return TRUE;
  if (merged.isExpressionFor(kinds) && program.mayInline())
    return and(conditionsOf(merged, subject));
  if (kinds === OBJECT && sharesKeys(merged, keys) && program.mayInline()) {
    return and([...namedKeyConditions(merged, subject, true), ...conditionsOf(merged, subject)]);
  }
  return program.callFor(node, subject, (inner) => containerBody(merged, inner));
}

/** Whether the subject passes a subschema: scalars are tested in place, containers by a function. */
export function subschemaTest(node: Subschema, subject: Subject): Code {
  const merged = subject.program.mergedOf(node);
  const { value, kinds } = subject;
  if (!merged.scalars && !merged.concerns(kinds & merged.kinds))
    return kindTest(value, merged.kinds, kinds);
  const [hasArrays, hasObjects] = [ARRAY, OBJECT].map((kind) => kind & kinds & merged.kinds);
  const rest = kinds & ~hasArrays! & ~hasObjects!;
  let test = scalarPart(merged, { ...subject, kinds: rest });
  for (const [kind, possible] of [
    [hasObjects!, kinds & ~hasArrays!],
    [hasArrays!, kinds],
  ] as const) {
    if (kind)
      test = choose(
        kindTest(value, kind, possible),
        containerPart(node, merged, { ...subject, kinds: kind }),
        test,
      );
  }
  return test;
}
