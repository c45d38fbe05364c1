// What the code for an object knows of each declared key.
import { identifier, js, literalKey, negate, or, type Code } from "../../engine/code/code.js";
import { conjunctsOf, setKey, type Subschema } from "../../engine/index.js";
import { noteOf } from "../../emit/index.js";
import { branchesOfRule, defaultsOfClause, rulesOf } from "../../rules/index.js";
import { filledKeysOf, hasDefault, rewrites, withDefaultOf } from "../../tree/index.js";
import type { ObjectDefinition, SchemaNode } from "../../tree/index.js";
import { compiledAlone } from "../compile.js";
import type { ParserWriter } from "./writer.js";

export interface Member {
  readonly key: string;
  readonly node: SchemaNode;
  /** Holds its result, or `failed` while it has none. A key that is only ever copied has none. */
  readonly variable: Code | undefined;
}

/** A key that is filled in where it is absent and `when` holds, or always. */
export interface Default extends Member {
  readonly when?: Code;
}

export function membersOf(object: ObjectDefinition): Member[] {
  const filled = new Set(filledKeysOf(object).map(([key]) => key));
  return Array.from(object.shape, ([key, node], index) => {
    const mayChange = !!object.blanks || filled.has(key) || rewrites(node.definition);
    return { key, node, variable: mayChange ? identifier("x", index) : undefined };
  });
}

/** A condition is tested on the input, by the subschema that enforces its rule. */
function clauseDefaultsOf(
  object: ObjectDefinition,
  members: readonly Member[],
  writer: ParserWriter,
): Default[] {
  return rulesOf(object).flatMap((rule) => {
    if (rule.defaults.length === 0) return [];
    const { validator, notes } = compiledAlone(object);
    const encodes = (part: Subschema): boolean =>
      !!noteOf(notes, part)?.rules?.some((each) => each.rule === rule);
    const holder = conjunctsOf(validator.root).find(encodes)!;
    return branchesOfRule(rule, object).flatMap(({ unless, clause }, index) =>
      defaultsOfClause(clause).map((each) => {
        const [key, node] = withDefaultOf(object, each);
        const condition = holder.child("if");
        const isIf = rule.code === "ifThen";
        const holds = writer.test(isIf ? condition! : holder.child("oneOf", index)!);
        const { variable } = members.find((member) => member.key === key)!;
        return { key, node, variable, when: isIf && unless ? negate(holds) : holds };
      }),
    );
  });
}

export const defaultsOf = (
  object: ObjectDefinition,
  members: readonly Member[],
  writer: ParserWriter,
): Default[] => [
  ...members.filter(({ node }) => hasDefault(node)),
  ...clauseDefaultsOf(object, members, writer),
];

export const isBlank = ({ blanks = [] }: ObjectDefinition, value: Code): Code =>
  or(blanks.map((blank) => js`${value} === ${blank}`));

export const valueOf = ({ key, variable }: Member): Code => variable ?? js`v[${key}]`;

export const entryOf = (key: string, value: Code): Code => js`${literalKey(key)}: ${value}`;

/** The statement that gives the result, `r`, a key. */
export const assign = (key: string, value: Code, { program }: ParserWriter): Code =>
  key in Object.prototype
    ? js`${program.call(setKey, js`r`, js`${key}`, value)};`
    : js`r[${key}] = ${value};`;
