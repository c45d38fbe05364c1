import type { Keyword } from "../keyword.js";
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
