// The code that fills an object. One pass over its keys finds what changes; only then is a copy made.
import { and, FALSE, join, js, NOTHING, or, TRUE, type Code } from "../../engine/code/code.js";
import { dispatch, type Case } from "../../engine/code/dispatch.js";
import { patternTest } from "../../engine/code/pattern-test.js";
import { compilePattern, setKey, type Subschema } from "../../engine/index.js";
import { extraSchemaOf, rewrites, type ObjectDefinition } from "../../tree/index.js";
import { asksOnlyOfValues, hasFixedKeys, writeInOrder } from "./in-order.js";
import { writeLiterals } from "./literals.js";
import {
  assign,
  defaultsOf,
  isBlank,
  membersOf,
  valueOf,
  type Default,
  type Member,
} from "./members.js";
import { fillsUndeclared } from "./shallow.js";
import { differs, type ParserWriter } from "./writer.js";

/** Which keys an object has is kept in the bits of a small integer. */
const MAX_TRACKED_KEYS = 30;

const tracksKeys = (members: readonly Member[], { isCompact }: ParserWriter): boolean =>
  !isCompact && members.length <= MAX_TRACKED_KEYS;

const overOwnKeys = (cases: readonly Case[], otherwise: Code): Code =>
  js`for (const k in v) {
if (!Object.prototype.hasOwnProperty.call(v, k)) continue;
${[cases.length > 0 ? dispatch(js`k`, cases) : NOTHING, otherwise]}
}`;

/** The statements that work out a present key's result, before those that `keep` it. */
function visit(member: Member, object: ObjectDefinition, writer: ParserWriter, keep: Code): Code {
  const { key, node, variable } = member;
  if (!variable) return js`${keep} continue;`;
  const dropsBlank = object.blanks
    ? js`if (${isBlank(object, js`x`)}) { changed = true; continue; }`
    : NOTHING;
  const parse = rewrites(node.definition)
    ? js`${variable} = ${writer.parse(node.definition, js`x`)}; ${writer.passOn(variable)} if (${differs(variable, js`x`)}) changed = true;`
    : js`${variable} = x;`;
  return js`{ const x = v[${key}]; ${dropsBlank} if (x !== undefined) { ${parse} } else mask = -1; ${keep} continue; }`;
}

/** What a key that was met holds in the result, before its default. */
const heldBy = (member: Member, { failed }: ParserWriter): Code =>
  member.variable
    ? js`${member.variable} === ${failed} ? undefined : ${member.variable}`
    : valueOf(member);

const isDue = ({ variable, when = TRUE }: Default, { failed }: ParserWriter): Code =>
  and([js`${variable!} === ${failed}`, when]);

const fillEach = (defaults: readonly Default[], writer: ParserWriter): Code[] =>
  defaults.map(
    (each) =>
      js`if (${isDue(each, writer)}) ${assign(each.key, writer.defaultOf(each.node), writer)}`,
  );

const isUnchanged = (defaults: readonly Default[], writer: ParserWriter): Code =>
  js`if (!${or([js`changed`, ...defaults.map((each) => isDue(each, writer))])}) return v;`;

/** Undeclared keys have no variables to wait in, so the copy is made along the way. */
function writeMap(
  object: ObjectDefinition,
  members: readonly Member[],
  writer: ParserWriter,
): Code[] {
  const { program } = writer;
  const patterns = [...object.patterns];
  const cases = members.map((member): Case => {
    const matching = patterns.filter(([source]) => compilePattern(source).test(member.key));
    const held = matching.reduce(
      (value, [, node]) => writer.parse(node.definition, value),
      heldBy(member, writer),
    );
    const keep = js`{ const y = ${held}; if (!Object.is(y, v[k])) changed = true; ${assign(member.key, js`y`, writer)} }`;
    return [member.key, visit(member, object, writer, keep)];
  });
  const others = extraSchemaOf(object) ?? object.unevaluated;
  const unmatched =
    object.extra === "strip"
      ? js`changed = true; continue;`
      : js`y = ${others ? writer.parse(others.definition, js`x`) : js`x`};`;
  const matches = patterns.map(
    ([source, node]) =>
      js`if (${patternTest(source, js`k`, program)}) { isMatched = true; y = ${writer.parse(node.definition, js`y`)}; }`,
  );
  const undeclared = js`const x = v[k]; let y = x, isMatched = false;
${matches}
if (!isMatched) { ${unmatched} }
if (!Object.is(y, x)) changed = true;
${program.call(setKey, js`r`, js`k`, js`y`)};`;
  return [js`r = {};`, overOwnKeys(cases, undeclared)];
}

/** `mask` ends as the bits of the keys that were met, or as -1 unless they came plainly and in order. */
function writeScan(
  object: ObjectDefinition,
  members: readonly Member[],
  writer: ParserWriter,
): Code[] {
  const tracks = tracksKeys(members, writer);
  const cases = members.map((member, index): Case => {
    const bit = 2 ** index;
    const track = tracks ? js`mask = mask >>> 0 < ${bit} ? mask | ${bit} : -1;` : NOTHING;
    return [member.key, visit(member, object, writer, track)];
  });
  // The pass does not meet a required key that is not enumerable, which must still be valid.
  const unmet = members.flatMap(({ key, node, variable }) =>
    writer.checks && node.presence === "required" && rewrites(node.definition)
      ? js`if (${variable!} === ${writer.failed}) { const y = ${writer.parse(node.definition, js`v[${key}]`)}; ${writer.passOn(js`y`)} }`
      : [],
  );
  return [
    overOwnKeys(cases, object.extra === "strip" ? js`changed = true;` : js`mask = -1;`),
    ...unmet,
  ];
}

function writeCopy(
  object: ObjectDefinition,
  members: readonly Member[],
  writer: ParserWriter,
): Code[] {
  const cases = members.map((member): Case => {
    const blank = isBlank(object, js`v[k]`);
    const keep = assign(member.key, heldBy(member, writer), writer);
    return [member.key, js`${blank === FALSE ? keep : js`if (!(${blank})) ${keep}`} continue;`];
  });
  const undeclared =
    object.extra === "strip"
      ? NOTHING
      : js`${writer.program.call(setKey, js`r`, js`k`, js`v[k]`)};`;
  return [js`r = {};`, overOwnKeys(cases, undeclared)];
}

function writeInAnyOrder(
  object: ObjectDefinition,
  members: readonly Member[],
  writer: ParserWriter,
): Code[] {
  const defaults = defaultsOf(object, members, writer);
  const variables = members.flatMap(({ variable }) =>
    variable ? js`${variable} = ${writer.failed}` : [],
  );
  const start = js`let ${join([js`r, changed = false, mask = 0`, ...variables], ", ")};`;
  const unchanged = isUnchanged(defaults, writer);
  const end = [...fillEach(defaults, writer), js`return r;`];
  if (fillsUndeclared(object))
    return [start, ...writeMap(object, members, writer), unchanged, ...end];
  const literals = tracksKeys(members, writer) ? writeLiterals(members, defaults, end, writer) : [];
  return [
    start,
    ...writeScan(object, members, writer),
    unchanged,
    ...literals,
    ...writeCopy(object, members, writer),
    ...end,
  ];
}

/** `shallow` is what a writer that checks must still check of the object itself. */
export function writeObject(
  object: ObjectDefinition,
  writer: ParserWriter,
  shallow?: Subschema,
): Code[] {
  const general = writeInAnyOrder(object, membersOf(object), writer);
  const unlessObject = js`if (typeof v !== "object" || v === null || Array.isArray(v)) return ${shallow ? writer.failed : js`v`};`;
  const check = (): Code => (shallow ? writer.insist(shallow) : unlessObject);
  if (!hasFixedKeys(object)) return [check(), ...general];
  return shallow && asksOnlyOfValues(object)
    ? [
        unlessObject,
        ...writeInOrder(object, writer.handOver([check(), ...general]), writer, shallow),
      ]
    : [check(), ...writeInOrder(object, writer.handOver(general), writer)];
}
