import type { JsonScalar } from "../core/json.js";
import { ARRAY, CONTAINER, kindOf, OBJECT, type Kinds } from "../core/kinds.js";
import type { Node } from "../core/node.js";
import { and, choose, FALSE, insist, join, js, negate, or, TRUE, type Code } from "./code.js";
import type { Demands, Subject } from "./merged-schema.js";
import { KeyReader } from "./key-reader.js";
import { kindTest } from "./kind-test.js";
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
function conditionsOf(demands: Demands, subject: Subject): Code[] {
  const { program, value } = subject;
  const conditions = demands.conditions.map(({ appliesTo, write }) => {
    const kinds = appliesTo & subject.kinds;
    if (!kinds) return TRUE;
    return or([negate(kindTest(value, kinds, subject.kinds)), write({ ...subject, kinds })]);
  });
  const refinements = demands.refined.flatMap(({ refinements, pointer }) =>
    refinements!.map(
      (test) => js`!!${program.external(test, `a refinement (at #${pointer})`)}(${value})`,
    ),
  );
  return [...conditions, ...refinements];
}

function scalarPart(demands: Demands, subject: Subject): Code {
  let kinds: Kinds = demands.kinds & subject.kinds & ~CONTAINER;
  if (!kinds) return FALSE;
  let admits = kindTest(subject.value, kinds, subject.kinds);
  if (demands.scalars) {
    const scalars = subject.program.allowedScalars(demands, kinds);
    admits = scalarTest(scalars, subject);
    kinds = scalars.reduce<Kinds>((union, scalar) => union | kindOf(scalar), 0);
  }
  return and([admits, ...conditionsOf(demands, { ...subject, kinds })]);
}

/** The body of the function that checks an object or an array. */
function containerBody(demands: Demands, outer: Subject): Code {
  const isObject = outer.kinds === OBJECT;
  const subject = {
    ...outer,
    keys: isObject ? new KeyReader(demands.properties.size > 1) : undefined,
  };
  const conditions = [
    ...(isObject ? namedKeyConditions(demands, subject, false) : []),
    ...conditionsOf(demands, subject),
  ];
  const loops = demands.loops.filter(({ appliesTo }) => appliesTo & subject.kinds);
  const statements = isObject
    ? readKeys(demands, subject)
    : loops.map(({ write }) => write(subject));
  return js`${[...statements, ...conditions.map(insist), js`return true;`]}`;
}

/** Whether a subschema is small enough to be decided from what its parent reads of the object. */
function sharesKeys(demands: Demands, keys: KeyReader | undefined): boolean {
  if (!keys || demands.concernsAllKeys || demands.conditions.length > MAX_SHARED_KEYS) return false;
  return demands.properties.size <= (keys.isBusy ? MAX_SHARED_KEYS : 1);
}

function containerPart(node: Node, demands: Demands, subject: Subject): Code {
  const { program, kinds, keys } = subject;
  if (!demands.concerns(kinds)) return TRUE;
  if (demands.isExpressionFor(kinds) && program.mayInline())
    return and(conditionsOf(demands, subject));
  if (kinds === OBJECT && sharesKeys(demands, keys) && program.mayInline()) {
    return and([...namedKeyConditions(demands, subject, true), ...conditionsOf(demands, subject)]);
  }
  return program.callFor(node, subject, (inner) => containerBody(demands, inner));
}

/** Whether the subject passes a subschema: scalars are tested in place, containers by a function. */
export function subschemaTest(node: Node, subject: Subject): Code {
  const demands = subject.program.demandsOf(node);
  const { value, kinds } = subject;
  if (!demands.scalars && !demands.concerns(kinds & demands.kinds))
    return kindTest(value, demands.kinds, kinds);
  const [hasArrays, hasObjects] = [ARRAY, OBJECT].map((kind) => kind & kinds & demands.kinds);
  const rest = kinds & ~hasArrays! & ~hasObjects!;
  let test = scalarPart(demands, { ...subject, kinds: rest });
  for (const [kind, possible] of [
    [hasObjects!, kinds & ~hasArrays!],
    [hasArrays!, kinds],
  ] as const) {
    if (kind)
      test = choose(
        kindTest(value, kind, possible),
        containerPart(node, demands, { ...subject, kinds: kind }),
        test,
      );
  }
  return test;
}
