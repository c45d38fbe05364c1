import { js } from "../code/code.js";
import type { Writer } from "../code/merged-schema.js";
import type { JsonScalar } from "../core/json.js";
import type { Keyword } from "../core/keyword.js";
import { CONTAINER, kindsOfValues } from "../core/kinds.js";
import { MAX_DEPTH } from "../core/limits.js";
import { containerTest, jsonEqual } from "../core/runtime.js";
import { anArray } from "../core/shapes.js";
import { valuesListedBy } from "../read/values.js";

const isContainer = (value: unknown): boolean => typeof value === "object" && value !== null;

export const constant: Keyword = {
  role: "constraint",
  evaluate: (expected, value) => jsonEqual(expected, value),
};

export const enumeration: Keyword<{ all: Set<unknown>; isListed: (value: unknown) => boolean }> = {
  role: "constraint",
  shape: anArray,
  prepare(node, name) {
    const values = node.keyword<unknown[]>(name)!;
    return { all: new Set(values), isListed: containerTest(values.filter(isContainer), MAX_DEPTH) };
  },
  evaluate: ({ all, isListed }, value) => (isContainer(value) ? isListed(value) : all.has(value)),
};

export const writeChoice: Writer = (merged, node, name) => {
  const values = valuesListedBy(node, name)!;
  const scalars = values.filter((value) => !isContainer(value)) as JsonScalar[];
  merged.scalars = new Set(scalars.filter((scalar) => merged.scalars?.has(scalar) ?? true));
  merged.kinds &= kindsOfValues(values);
  const containers = JSON.stringify(values.filter(isContainer));
  merged.condition(CONTAINER, ({ program, value }) => {
    const test = program.call(containerTest, js`JSON.parse(${containers})`, js`${MAX_DEPTH}`);
    return js`${program.constant(test)}(${value})`;
  });
};
