// What lint calls impossible, no value may do.
import fc from "fast-check";
import { expect, it } from "vitest";
import * as s from "proviso";

const scalars = [null, true, 0, 1, 2.5, "", "a", "ab"];
const few = [null, 1, "a", [], {}, { a: 1 }];
const values = [
  ...scalars,
  ...few.flatMap((x) => [
    [x],
    { a: x },
    { b: x },
    { c: x },
    ...few.flatMap((y) => [[x, y], { a: x, b: y }]),
  ]),
  [],
  {},
];

const key = fc.constantFrom("a", "b");
const type = fc.constantFrom("null", "integer", "number", "string", "array", "object");
const small = fc.nat(2);
const { schema: documents } = fc.letrec((tie) => {
  const child = fc.oneof(
    { maxDepth: 2, depthIdentifier: "schema" },
    fc.oneof(fc.boolean(), fc.record({ type })),
    { arbitrary: tie("schema"), weight: 3 },
  );
  const children = fc.array(child, { minLength: 1, maxLength: 3 });
  const byKey = fc.dictionary(key, child, { noNullPrototype: true });
  const keywords = Object.entries({
    type: fc.uniqueArray(type, { minLength: 1, maxLength: 2 }),
    const: fc.constantFrom(...scalars),
    required: fc.uniqueArray(key),
    properties: byKey,
    dependentSchemas: byKey,
    prefixItems: children,
    ...Object.fromEntries(["allOf", "anyOf", "oneOf"].map((name) => [name, children])),
    ...Object.fromEntries(
      "not if then else items contains additionalProperties unevaluatedProperties"
        .split(" ")
        .map((name) => [name, child]),
    ),
    ...Object.fromEntries(
      ["imum", "Length", "Items", "Contains", "Properties"].flatMap((name) => [
        [`min${name}`, small],
        [`max${name}`, small],
      ]),
    ),
  }).map(([name, argument]) => fc.tuple(fc.constant(name), argument));
  return {
    schema: fc.array(fc.oneof(...keywords), { minLength: 1, maxLength: 5 }).map(Object.fromEntries),
  };
});

it("finds no contradiction, dead branch or overlap at the root that a value refutes", () => {
  const checked = new Set<string>();
  for (const document of fc.sample(fc.noBias(documents), { seed: 1, numRuns: 1200 }) as any[]) {
    const schema = s.fromJsonSchema(document);
    const valid = values.filter((value) => schema.is(value));
    for (const { code, pointer, message } of s.lint(schema)) {
      const [, keyword, step, deeper] = pointer.split("/");
      const isObject = (value: any) => value?.constructor === Object;
      const noun = /^no (\w+) can/.exec(message)?.[1];
      let refuting: unknown[];
      if (
        code === "unsatisfiable" &&
        step === undefined &&
        !/^(?:then|else|items|contains|.*lProperties|.*dProperties)$/.test(keyword!)
      ) {
        const ofType = s.fromJsonSchema(noun === "value" ? {} : { type: noun });
        refuting = valid.filter((value) => ofType.is(value));
      } else if (code === "impossible-key" && keyword === "properties" && !deeper) {
        refuting = valid.filter((value: any) => isObject(value) && step! in value);
      } else if (
        /^(?:dead-branch|overlapping-one-of)$/.test(code) &&
        /^(?:any|one)Of$/.test(keyword!) &&
        !deeper
      ) {
        if (message.includes("no key of the others")) continue;
        // Where a schema speaks of keys alone, the finding is about objects.
        const branch = s.fromJsonSchema(document[keyword!][step!]);
        const isOfKeys = /required|properties|dependent/.test(JSON.stringify(document));
        refuting = valid.filter((value) => branch.is(value) && (!isOfKeys || isObject(value)));
      } else continue;
      checked.add(code);
      expect(refuting, `${message} in ${JSON.stringify(document)}`).toEqual([]);
    }
  }
  expect(checked.size).toBe(4);
});
