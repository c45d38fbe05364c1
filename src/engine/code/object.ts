import { CONTAINER, FOREIGN, STRING } from "../core/kinds.js";
import { cached } from "../core/memo.js";
import { compilePattern } from "../core/pattern.js";
import { listsKey, ownsAll } from "../core/runtime.js";
import type { Subschema } from "../core/subschema.js";
import { and, identifier, insist, join, js, NOTHING, or, TRUE, type Code } from "./code.js";
import { writeGuards } from "./coverage.js";
import { dispatch, type Case } from "./dispatch.js";
import type { KeyReader } from "./key-reader.js";
import type { MergedSchema, Remainder, Subject } from "./merged-schema.js";
import { patternTest } from "./pattern-test.js";

/** Up to this many optional keys, looking each one up beats a pass over the object's keys. */
const MAX_LOOKUPS = 3;

/** Engines specialise a read for up to four shapes. */
const MAX_OPTIONAL_IN_FEW_SHAPES = 2;

const KEY: Code = { text: "k" };
const MEMBER: Code = { text: "x" };

/** The keys that a group of subschemas accounts for while `when` holds. */
interface Cover {
  readonly when: Code;
  readonly names: ReadonlySet<string>;
  readonly patterns: readonly string[];
  readonly isTotal: boolean;
}

/** The conditions on an object's named keys, in terms of what `keys` reads. */
export function namedKeyConditions(
  merged: MergedSchema,
  subject: Subject,
  includesOptional: boolean,
): Code[] {
  const { program } = subject;
  const keys = subject.keys!;
  const listed = [...merged.required].flatMap(([key, mustBeListed]) => (mustBeListed ? key : []));
  const conditions = [keys.hasAll(listed)];
  for (const [key, properties] of merged.properties) {
    for (const { node, isMandatory } of properties) {
      const { kinds } = program.mergedOf(node);
      if (isMandatory) {
        const value = keys.mandatoryValue(key);
        if (kinds & FOREIGN) conditions.push(js`${value} !== undefined`);
        conditions.push(program.testPart(node, value, subject));
      } else if (includesOptional && !kinds) conditions.push(js`!(${keys.hasAll([key])})`);
      else if (includesOptional) {
        const value = keys.listedValue(key);
        conditions.push(or([js`${value} === undefined`, program.testPart(node, value, subject)]));
      }
    }
  }
  return conditions;
}

const optionalNodes = (merged: MergedSchema, key: string): Subschema[] =>
  (merged.properties.get(key) ?? []).flatMap(({ node, isMandatory }) => (isMandatory ? [] : node));

/**
 * If so, a key is read quickest by its name. Programs send a builder's keys in one order, while
 * documents, which alone have a URI, describe files that people write in any.
 */
const hasFewShapes = (
  { properties, patterns }: MergedSchema,
  optional: readonly string[],
): boolean =>
  optional.length <= MAX_OPTIONAL_IN_FEW_SHAPES &&
  patterns.length === 0 &&
  [...properties.values()].flat().every(({ node }) => !node.resource.uri);

/** The statements that read what `keys` was asked for, and check the keys that are not mandatory. */
export function readKeys(merged: MergedSchema, subject: Subject): Code[] {
  const keys = subject.keys!;
  const optional = [...merged.properties.keys()].filter((key) => optionalNodes(merged, key).length);
  const walks =
    merged.concernsAllKeys ||
    keys.needsWalk ||
    optional.length > Math.max(MAX_LOOKUPS, keys.mandatory.size);
  const looksUp = hasFewShapes(merged, optional);
  if (walks) {
    const lookUps = looksUp ? lookUpMandatory(merged, subject, keys) : [];
    return [keys.declarations(), ...lookUps, ...walk(merged, subject, keys, looksUp)];
  }
  return [
    keys.declarations(),
    ...lookUpMandatory(merged, subject, keys),
    ...optional.map((key) => lookUpOptional(merged, subject, key)),
  ];
}

/** Whether keys that read as present must be the object's own. Engines that know its shape fold this away. */
function cannotInherit({ program, value }: Subject, keys: readonly string[]): Code {
  const prototype = program.constant(js`Object.prototype`);
  const isPlain = js`${program.constant(js`Object.getPrototypeOf`)}(${value}) === ${prototype}`;
  return and([isPlain, ...keys.map((key) => js`${prototype}[${key}] === undefined`)]);
}

function lookUpMandatory(merged: MergedSchema, subject: Subject, keys: KeyReader): Code[] {
  const { program, value: object } = subject;
  const entries = [...keys.mandatory];
  if (!entries.length) return [];
  const names = entries.map(([key]) => key);
  const reads = entries.map(([key, variable]) => js`${variable} = ${object}[${key}];`);
  // Where every key is required, one call does; it keeps the function small enough to be inlined.
  if (names.every((key) => merged.required.has(key))) {
    const list = program.constant(
      js`[${join(
        names.map((key) => js`${key}`),
        ", ",
      )}]`,
    );
    return [
      ...reads,
      insist(or([cannotInherit(subject, names), program.call(ownsAll, object, list)])),
    ];
  }
  const disown = entries.map(
    ([key, variable]) => js`if (!Object.hasOwn(${object}, ${key})) ${variable} = undefined;`,
  );
  return [...reads, js`if (!${cannotInherit(subject, names)}) {\n${disown}\n}`];
}

function lookUpOptional(merged: MergedSchema, subject: Subject, key: string): Code {
  const { program, value: object } = subject;
  const nodes = optionalNodes(merged, key);
  const passes = and(nodes.map((node) => program.testPart(node, MEMBER, subject)));
  if (passes === TRUE) return NOTHING;
  const isAbsent = js`!${program.call(listsKey, object, js`${key}`)}`;
  // Only a refinement could mind being shown a key that is not there, so other tests ask on failure.
  const order = nodes.some((node) => program.reachesRefinement(node))
    ? [isAbsent, passes]
    : [passes, isAbsent];
  return js`{ const ${MEMBER} = ${object}[${key}]; ${insist(or([js`${MEMBER} === undefined`, ...order]))} }`;
}

function coversOf({ node: schema, coverage }: Remainder, subject: Subject, setUp: Code[]): Cover[] {
  const isUnevaluated = schema.steps[0] === "unevaluatedProperties";
  return coverage.flatMap((entry) => {
    const { nodes } = entry;
    const names = new Set(nodes.flatMap((node) => [...node.named("properties").keys()]));
    const patterns = nodes.flatMap((node) => [...node.named("patternProperties").keys()]);
    const takesRest = (node: Subschema): boolean =>
      !!node.child("additionalProperties") ||
      (node.child("unevaluatedProperties") ?? schema) !== schema;
    const isTotal = isUnevaluated && nodes.some(takesRest);
    if (!isTotal && !names.size && !patterns.length) return [];
    let when = writeGuards(entry, subject);
    if (when !== TRUE) {
      const variable = identifier("g", setUp.length);
      setUp.push(js`const ${variable} = ${when};`);
      when = variable;
    }
    return { when, names, patterns, isTotal };
  });
}

/** `isLookedUp`: the mandatory keys have been read already. */
function walk(
  merged: MergedSchema,
  subject: Subject,
  keys: KeyReader,
  isLookedUp: boolean,
): Code[] {
  const { program, value: object } = subject;
  const setUp: Code[] = [];
  const remainders = merged.remainders.map((remainder) => ({
    node: remainder.node,
    covers: coversOf(remainder, subject, setUp),
  }));
  const expressions = new Map<string, RegExp>();
  const matchesKnown = (source: string, key: string): boolean =>
    cached(expressions, source, () => compilePattern(source)).test(key);
  const test = (node: Subschema): Code => program.testPart(node, MEMBER, subject);

  const knownKey = (key: string): Case => {
    const matching = merged.patterns.filter(([source]) => matchesKnown(source, key));
    const nodes = [...optionalNodes(merged, key), ...matching.map(([, node]) => node)];
    const leftOver = remainders.map(({ node, covers }) => {
      const covering = covers.filter(
        ({ names, patterns, isTotal }) =>
          isTotal || names.has(key) || patterns.some((source) => matchesKnown(source, key)),
      );
      const isCovered = or(covering.map(({ when }) => when));
      return isCovered === TRUE ? TRUE : or([isCovered, test(node)]);
    });
    const check = insist(and([...nodes.map(test), ...leftOver]));
    const work = join([check, ...keys.record(key, MEMBER, isLookedUp)], " ");
    return [key, work.text ? js`${work} continue;` : NOTHING];
  };

  // Each pattern runs once on an unknown key, though both its subschema and a remainder ask.
  const matches = new Map<string, Code>();
  const match = (source: string): Code =>
    cached(matches, source, () => identifier("t", matches.size));
  const otherKey = and([
    ...merged.patterns.map(([source, node]) => or([js`!${match(source)}`, test(node)])),
    ...remainders.map(({ node, covers }) =>
      or([
        ...covers.map(({ when, patterns, isTotal }) =>
          and([when, isTotal ? TRUE : or(patterns.map(match))]),
        ),
        test(node),
      ]),
    ),
  ]);

  const covered = remainders.flatMap(({ covers }) => covers.flatMap(({ names }) => [...names]));
  const known = [...new Set([...merged.properties.keys(), ...keys.keys, ...covered])].map(knownKey);
  const keySubject = { ...subject, value: KEY, kinds: STRING, keys: undefined };
  const nameCheck = insist(and(merged.keySchemas.map((node) => program.test(node, keySubject))));
  // A key that needs nothing more is passed over before its value is read.
  const passesEarly = isLookedUp && nameCheck === NOTHING;
  const isIdle = ([, work]: Case): boolean => work === NOTHING;
  const going = ([key]: Case): Case => [key, js`continue;`];
  const idle = passesEarly ? known.filter(isIdle).map(going) : [];
  const cases = known.flatMap((each) =>
    !isIdle(each) ? [each] : passesEarly ? [] : [going(each)],
  );
  const matching = [...matches].map(
    ([source, variable]) => js`const ${variable} = ${patternTest(source, KEY, program)};`,
  );
  // Inside `for...in`, engines answer `hasOwnProperty` and the read from the loop's own state.
  const isOwn = js`Object.prototype.hasOwnProperty.call(${object}, ${KEY})`;
  const read = js`const ${MEMBER} = ${object}[${KEY}];`;
  // They cannot for a large map, so where its values are scalars, only a failure asks.
  const asksOnFailure =
    !cases.length &&
    !matching.length &&
    nameCheck === NOTHING &&
    remainders.every(
      ({ node }) => !(program.mergedOf(node).kinds & CONTAINER) && !program.reachesRefinement(node),
    );
  const body = asksOnFailure
    ? [read, insist(or([otherKey, js`${MEMBER} === undefined`, js`!${isOwn}`]))]
    : [
        js`if (!${isOwn}) continue;`,
        read,
        js`if (${MEMBER} === undefined) continue;`,
        nameCheck,
        cases.length ? dispatch(KEY, cases) : NOTHING,
        ...matching,
        insist(otherKey),
      ];
  const loop = js`for (const ${KEY} in ${object}) {\n${[idle.length ? dispatch(KEY, idle) : NOTHING, ...body]}\n}`;
  const unlisted = [...(isLookedUp ? [] : keys.mandatory)].map(
    ([key, variable]) =>
      js`if (${variable} === undefined && ${object}[${key}] !== undefined && Object.hasOwn(${object}, ${key})) ${variable} = ${object}[${key}];`,
  );
  return [...setUp, loop, ...unlisted];
}
