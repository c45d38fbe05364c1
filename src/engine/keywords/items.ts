import { insist, js, NOTHING, type Code } from "../code/code.js";
import type { Writer } from "../code/merged-schema.js";
import type { Context, Evaluated, Keyword } from "../core/keyword.js";
import { ARRAY } from "../core/kinds.js";
import { someSchemas } from "../core/shapes.js";
import type { Subschema } from "../core/subschema.js";
import { keywordIn } from "../read/subschemas.js";

/** Subschemas for the items at the first indexes, and one for all that follow `start`. */
interface ItemSchemas {
  readonly leading: readonly Subschema[];
  readonly rest: Subschema | undefined;
  readonly start: number;
}

function evaluateItems(
  { leading, rest, start }: ItemSchemas,
  items: unknown[],
  context: Context,
  evaluated?: Evaluated,
): boolean {
  const end = rest ? items.length : Math.min(items.length, leading.length);
  for (let index = start; index < end; index++) {
    if (!context.descend(rest ?? leading[index]!, items[index], index)) return false;
    evaluated?.add(index);
  }
  return true;
}

const tuple = (node: Subschema, name: string): ItemSchemas => ({
  leading: node.children(name),
  rest: undefined,
  start: 0,
});

const after = (node: Subschema, tupleName: string, rest: Subschema | undefined): ItemSchemas => ({
  leading: [],
  rest,
  start: node.children(tupleName).length,
});

export const prefixItems: Keyword<ItemSchemas, unknown[]> = {
  role: "members",
  family: "items",
  shape: someSchemas,
  holds: "list",
  appliesTo: ARRAY,
  prepare: tuple,
  evaluate: evaluateItems,
};

export const items: Keyword<ItemSchemas, unknown[]> = {
  role: "members",
  shape: ['a schema (a tuple is "prefixItems" in 2020-12)', (value) => !Array.isArray(value)],
  holds: "schema",
  appliesTo: ARRAY,
  prepare: (node, name) => after(node, "prefixItems", node.child(name)),
  evaluate: evaluateItems,
};

/** Before 2020-12, `items` also spells a tuple, and `additionalItems` what follows it. */
export const itemsOrTuple: Keyword<ItemSchemas, unknown[]> = {
  role: "members",
  holds: "schemaOrList",
  appliesTo: ARRAY,
  prepare: (node, name) => ({ ...tuple(node, name), rest: node.child(name) }),
  evaluate: evaluateItems,
};

export const additionalItems: Keyword<ItemSchemas, unknown[]> = {
  role: "members",
  holds: "schema",
  appliesTo: ARRAY,
  prepare: (node, name) =>
    after(node, "items", Array.isArray(node.keyword("items")) ? node.child(name) : undefined),
  evaluate: evaluateItems,
};

export const writeItems: Writer = (merged, node, name) => {
  const { leading, rest, start } = keywordIn(node, name).prepare!(node, name) as ItemSchemas;
  if ([...leading, rest].every((schema) => !schema || merged.program.acceptsAll(schema))) return;
  merged.loop(ARRAY, (subject) => {
    const { program, value } = subject;
    const check = (schema: Subschema): Code => insist(program.testPart(schema, js`x`, subject));
    if (!rest) {
      return js`${leading.map((schema, index) => js`if (${value}.length > ${index}) { const x = ${value}[${index}]; ${check(schema)} }`)}`;
    }
    const each = check(rest);
    if (each === NOTHING) return NOTHING;
    return js`for (let i = ${start}; i < ${value}.length; i++) { const x = ${value}[i]; ${each} }`;
  });
};
