import { join, js, literalOf, type Code } from "../../engine/code/code.js";
import { dispatch, type Case } from "../../engine/code/dispatch.js";
import { listsKey } from "../../engine/index.js";
import { declaredKeysOf, tagTableOf } from "../../tree/index.js";
import type { LogicDefinition, SchemaNode, TagTable } from "../../tree/index.js";
import { rootOf } from "./shallow.js";
import type { ParserWriter } from "./writer.js";

/** A branch checks its tag for itself, so the tag is read without asking whose key it is. */
function byTag(table: TagTable, writer: ParserWriter): Code {
  const texts: Case[] = [];
  const others: Code[] = [];
  for (const [tag, { definition }] of table.branches) {
    const result = js`return ${writer.parse(definition)};`;
    if (typeof tag === "string") texts.push([tag, result]);
    else others.push(js`if (tag === ${literalOf(tag)}) ${result}`);
  }
  return js`if (typeof v === "object" && v !== null && !Array.isArray(v)) {
const tag = v[${table.key}];
if (typeof tag === "string") ${dispatch(js`tag`, texts)}
${others}
}`;
}

/** The passing branch that declares most of the keys. */
function knowingMost({ branches }: LogicDefinition, writer: ParserWriter): Code[] {
  const attempts = branches.map(({ definition }) => {
    const known = declaredKeysOf(definition).map((key) =>
      writer.program.call(listsKey, js`v`, js`${key}`),
    );
    return js`n = ${join([js`0`, ...known], " + ")};
if (n > most && ${writer.test(rootOf(definition))}) { most = n; chosen = () => ${writer.parse(definition)}; }`;
  });
  const otherwise = writer.checks ? writer.failed : js`v`;
  return [
    js`if (typeof v !== "object" || v === null) return ${otherwise};`,
    js`let n, most = -1, chosen;`,
    ...attempts,
    js`return chosen ? chosen() : ${otherwise};`,
  ];
}

export function writeUnion(union: LogicDefinition, writer: ParserWriter): Code[] {
  if (union.isPatch) return knowingMost(union, writer);
  const { checks, failed } = writer;
  const table = tagTableOf(union);
  const attempt = ({ definition }: SchemaNode): Code =>
    checks
      ? js`{ const r = ${writer.parse(definition)}; if (r !== ${failed}) return r; }`
      : js`if (${writer.test(rootOf(definition))}) return ${writer.parse(definition)};`;
  const attempts = table ? [byTag(table, writer)] : union.branches.map(attempt);
  return [...attempts, js`return ${checks ? failed : js`v`};`];
}
