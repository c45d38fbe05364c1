// Writes a loaded schema as the data that src/runtime/engine.ts loads again.
import type { Compiled } from "../../builder/index.js";
import { noteOf, type ExtraKeyCount, type Note } from "../../emit/index.js";
import { join, js, literalOf, type Code } from "../../engine/code/code.js";
import { patternTest } from "../../engine/code/pattern-test.js";
import type { Program } from "../../engine/code/program.js";
import { dialectsByName } from "../../engine/dialects/index.js";
import { comparisonHolds, isObject, isPassive, reachable, writtenAt } from "../../engine/index.js";
import { byPosition, discriminatorAt, requiredBy } from "../../engine/index.js";
import type { PatternFormat, Subschema } from "../../engine/index.js";
import { keysOfRule, type Rule } from "../../rules/index.js";
import type { ObjectDefinition, SchemaNode } from "../../tree/index.js";
import { keysPass } from "./readiness.js";

/** An object literal, less what is `undefined`. */
function record(members: Readonly<Record<string, Code | false | undefined>>): Code | undefined {
  const entries = Object.entries(members).flatMap(([name, code]) =>
    code ? js`${name}: ${code}` : [],
  );
  return entries.length > 0 ? js`{ ${join(entries, ", ")} }` : undefined;
}

const list = (items: readonly Code[]): Code => js`[${join(items, ", ")}]`;

/** As JSON, with of each schema in it only whether it may be absent. */
const plain = (data: unknown): Code =>
  literalOf(
    JSON.parse(
      JSON.stringify(data, (name, value) =>
        name === "node" && value?.definition ? { presence: value.presence } : value,
      ),
    ),
  );

const wordingOf = ({ label, messages }: SchemaNode): object => ({ label, messages });

/** Keys that are numbers come first in an object, as they did when it was loaded. */
function schemaOf(node: Subschema, indexOf: (child: Subschema) => number): unknown {
  if (!isObject(node.schema)) return node.schema;
  const entries = node.keywords.flatMap((keyword): [string, unknown][] => {
    const [held, only] = [node.keyword(keyword), node.child(keyword)];
    if (isPassive(keyword)) return [];
    if (only || !node.members?.has(keyword)) return [[keyword, only ? indexOf(only) : held]];
    const member = (key: string | number, written: unknown): unknown => {
      const child = node.child(keyword, key);
      return child ? indexOf(child) : written;
    };
    const members = Array.isArray(held)
      ? held.map((written, index) => member(index, written))
      : Object.fromEntries(
          Object.entries(held!).map(([key, written]) => [key, member(key, written)]),
        );
    return [[keyword, members]];
  });
  // Issues read these whether or not the dialect does.
  const marks = ["writeOnly", "nullable"].filter((name) => writtenAt(node, name) === true);
  const discriminator = discriminatorAt(node);
  return {
    ...Object.fromEntries([...entries, ...marks.map((name) => [name, true])]),
    ...(discriminator && { discriminator: byPosition(discriminator) }),
  };
}

function ruleOf(rule: Rule | ExtraKeyCount, program: Program): Code {
  if (rule.code !== "extraKeys") return plain({ ...rule, schemas: undefined, defaults: undefined });
  const { code, min, max, object } = rule;
  const known = [
    js`${literalOf([...object.shape.keys()])}.includes(k)`,
    ...Array.from(object.patterns.keys(), (source) => patternTest(source, js`k`, program)),
  ];
  return js`{ ...${plain({ code, min, max })}, isExtra: (k) => !(${join(known, " || ")}) }`;
}

const noteCode = (note: Note, hasWording: boolean, program: Program): Code | undefined =>
  record({
    uses: hasWording && note.uses && plain(note.uses.map(wordingOf)),
    constraints:
      note.constraints &&
      plain(note.constraints.map((each) => ("contains" in each ? { ...each, contains: 0 } : each))),
    rules:
      note.rules &&
      list(
        note.rules.map(
          ({ rule, keywords }) =>
            js`{ rule: ${ruleOf(rule, program)}, keywords: ${literalOf(keywords)} }`,
        ),
      ),
    refined: note.refined && plain({ refinements: note.refined.refinements }),
    chooser: !!note.chooser && js`runtime.chooser`,
    embedded: note.embedded && js`{ recogniser: runtime.recogniser }`,
  });

function formatOf({ format }: Subschema, program: Program): Code | undefined {
  if (!format || !Object.hasOwn(format, "expression"))
    return format && program.external(format, "a format");
  const { source, flags } = (format as PatternFormat).expression;
  return js`(text) => ${program.regExp(source, flags)}.test(text)`;
}

const refinersOf = (node: Subschema, object: ObjectDefinition, program: Program): Code =>
  list(
    node.refinements!.map(({ comparison }, index) => {
      const data = program.constant(literalOf(comparison));
      const isReady = keysPass(object, object.refinements[index]!.keys!, js`v`, program);
      return js`Object.assign((v) => ${program.call(comparisonHolds, js`v`, data)}, { comparison: ${data}, isReady: (v) => typeof v === "object" && v !== null && !Array.isArray(v) && ${isReady} })`;
    }),
  );

function optionalKeysAt(node: Subschema, note: Note | undefined): string[] {
  const ruled = note?.rules?.flatMap(({ rule }) =>
    rule.code === "extraKeys" ? [] : keysOfRule(rule),
  );
  return [...new Set([...requiredBy(node), ...(ruled ?? [])])].filter((key) =>
    node.isOptional?.(key),
  );
}

/** A dialect that vocabularies have narrowed has the keywords of a draft, and no others. */
const dialectNameOf = ({ dialect }: Subschema): string =>
  dialectsByName().has(dialect.name)
    ? dialect.name
    : [...dialectsByName()].find(([, { keywords }]) =>
        [...dialect.keywords].every(([name, each]) => keywords.get(name) === each),
      )![0];

export function writeGraph(
  use: SchemaNode,
  { validator, notes }: Compiled,
  program: Program,
): Code {
  const nodes = reachable(
    validator.root,
    ({ role }) => role !== "definitions" && role !== "annotation",
  );
  const indexes = new Map(nodes.map((node, index) => [node, index]));
  const isMixed = nodes.some(({ dialect }) => dialect !== validator.root.dialect);
  const hasWording = [...notes.values()].some(({ uses }) =>
    uses?.some(({ label, messages }) => label ?? messages),
  );
  const entries = nodes.map((node, index) => {
    const note = noteOf(notes, node);
    const blanked = node.view && note!.blanked!;
    const optional = optionalKeysAt(node, note);
    const extras = record({
      dialect: (isMixed || index === 0) && js`${dialectNameOf(node)}`,
      format: formatOf(node, program),
      refinements: node.refinements && refinersOf(node, note!.refined as ObjectDefinition, program),
      view: blanked && literalOf([[...blanked.shape.keys()], blanked.blanks]),
      optional: optional.length > 0 && literalOf(optional),
      note: note && noteCode(note, hasWording, program),
    });
    return js`${list([literalOf(schemaOf(node, (child) => indexes.get(child)!)), ...(extras ? [extras] : [])])},`;
  });
  const graph = record({
    root: plain(wordingOf(use)),
    recogniser: use.definition.kind === "document" && js`runtime.recogniser`,
    entries: js`[\n${entries}\n]`,
  });
  return js`runtime.explainByEngine(() => (${graph!}))`;
}
