import { js } from "../generate/code.js";
import type { Demands, Writer } from "../generate/demands.js";
import type { JsonScalar } from "../json.js";
import type { Keyword } from "../keyword.js";
import { CONTAINER, kindOf, type Kinds } from "../kinds.js";
import { MAX_DEPTH } from "../limits.js";
import { containerTest, jsonEqual } from "../runtime.js";
import { anArray } from "../shapes.js";

const isContainer = (value: unknown): boolean => typeof value === "object" && value !== null;

export const constant: Keyword = {
  evaluate: (expected, value) => jsonEqual(expected, value),
};

export const enumeration: Keyword<{ all: Set<unknown>; isListed: (value: unknown) => boolean }> = {
  shape: anArray,
  prepare(node, name) {
    const values = node.keyword<unknown[]>(name)!;
    return { all: new Set(values), isListed: containerTest(values.filter(isContainer), MAX_DEPTH) };
  },
  evaluate: ({ all, isListed }, value) => (isContainer(value) ? isListed(value) : all.has(value)),
};

function writeChoice(demands: Demands, values: readonly unknown[]): void {
  const scalars = values.filter((value) => !isContainer(value)) as JsonScalar[];
  demands.scalars = new Set(scalars.filter((scalar) => demands.scalars?.has(scalar) ?? true));
  demands.kinds &= values.reduce<Kinds>((kinds, value) => kinds | kindOf(value), 0);
  const containers = JSON.stringify(values.filter(isContainer));
  demands.condition(CONTAINER, ({ program, value }) => {
    const test = program.call(containerTest, js`JSON.parse(${containers})`, js`${MAX_DEPTH}`);
    return js`${program.constant(test)}(${value})`;
  });
}

export const writeConstant: Writer = (demands, node, name) =>
  writeChoice(demands, [node.keyword(name)]);

export const writeEnumeration: Writer = (demands, node, name) =>
  writeChoice(demands, node.keyword(name)!);
