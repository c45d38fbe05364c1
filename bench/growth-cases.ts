// Work that must stay linear in its size. Each case gives the call to time, for a size.
import * as s from "proviso";

const range = (size: number): number[] => [...Array(size).keys()];

function expectVerdict(schema: s.Schema, value: unknown, valid: boolean): () => void {
  return () => {
    if (schema.validate(value).valid !== valid) throw new Error("wrong verdict");
  };
}

function deepFailure(keyword: string, depth: number): () => void {
  const branch = (key: string): object => ({
    type: "object",
    properties: { next: { $ref: "#" } },
    allOf: [{ required: [key] }],
  });
  const value = range(depth).reduce<unknown>((next) => ({ next, a: 1 }), 1);
  return expectVerdict(s.fromJsonSchema({ [keyword]: ["a", "b", "c"].map(branch) }), value, false);
}

export const growthCases: Record<string, { size: number; prepare(size: number): () => void }> = {
  "`uniqueItems` on objects": {
    size: 10_000,
    prepare: (size) =>
      expectVerdict(
        s.fromJsonSchema({ uniqueItems: true }),
        range(size).map((id) => ({ id, tags: ["a"] })),
        true,
      ),
  },
  "loading an `enum`, and checking each of its values": {
    size: 1000,
    prepare(size) {
      const values = range(size).map((id) => `value ${id}`);
      return () => expectVerdict(s.fromJsonSchema({ items: { enum: values } }), values, true)();
    },
  },
  "an object's keys": {
    size: 10_000,
    prepare: (size) =>
      expectVerdict(
        s.record(s.number()),
        Object.fromEntries(range(size).map((id) => [`key ${id}`, id])),
        true,
      ),
  },
  "explaining a failure deep in `anyOf`": {
    size: 50,
    prepare: (size) => deepFailure("anyOf", size),
  },
  "explaining a failure deep in `oneOf`": {
    size: 50,
    prepare: (size) => deepFailure("oneOf", size),
  },
  "items that all fail, to `maxIssues`": {
    size: 10_000,
    prepare: (size) => expectVerdict(s.array(s.string()), range(size), false),
  },
  "refusing nesting past the limit": {
    size: 10_000,
    prepare: (size) =>
      expectVerdict(
        s.fromJsonSchema({ items: { $ref: "#" } }),
        range(size).reduce<unknown>((item) => [item], []),
        false,
      ),
  },
};
