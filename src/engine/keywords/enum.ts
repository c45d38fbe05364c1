import { js } from "../generate/code.js";
import type { Demands, Writer } from "../generate/demands.js";
import type { JsonScalar } from "../json.js";
import type { Keyword } from "../keyword.js";
import { CONTAINER, kindOf, type Kinds } from "../kinds.js";
import { jsonEqual } from "../runtime.js";
import { anArray } from "../shapes.js";

export const constant: Keyword = {
  evaluate: (expected, value) => jsonEqual(expected, value),
};

export const enumeration: Keyword<{ all: Set<unknown>; containers: unknown[] }> = {
  shape: anArray,
  prepare(node, name) {
    const values = node.keyword<unknown[]>(name)!;
    return { all: new Set(values), containers: values.filter((each) => typeof each === "object") };
  },
  evaluate: ({ all, containers }, value) =>
    typeof value === "object" ? containers.some((each) => jsonEqual(each, value)) : all.has(value),
};

function writeChoice(demands: Demands, values: readonly unknown[]): void {
  const isContainer = (value: unknown): boolean => !!(kindOf(value) & CONTAINER);
  const scalars = values.filter((value) => !isContainer(value)) as JsonScalar[];
  demands.scalars = new Set(scalars.filter((scalar) => demands.scalars?.has(scalar) ?? true));
  demands.kinds &= values.reduce<Kinds>((kinds, value) => kinds | kindOf(value), 0);
  const containers = JSON.stringify(values.filter(isContainer));
  demands.condition(CONTAINER, ({ program, value }) => {
    const list = program.constant(js`JSON.parse(${containers})`);
    return js`${list}.some((each) => ${program.call(jsonEqual, js`each`, value)})`;
  });
}

export const writeConstant: Writer = (demands, node, name) =>
  writeChoice(demands, [node.keyword(name)]);

export const writeEnumeration: Writer = (demands, node, name) =>
  writeChoice(demands, node.keyword(name)!);
