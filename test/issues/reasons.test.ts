// A reason must be true: no valid value meets an issue's conditions and has its fault.
import fc from "fast-check";
import * as s from "proviso";
import { expect, test } from "vitest";
import { document, jsonValue } from "../engine/random-documents.js";
import { issuesOf } from "../support/issues.js";
import { randomRuleSet } from "../support/random-rules.js";
import { runs } from "../support/runs.js";
import { objectDocument, objectValues } from "../tools/import/object-documents.js";
import { applies, breaks, statesReason, valueAt } from "./claims.js";
import { nestedDocument, nestedValues } from "./nested-documents.js";

const seed = Number(process.env.SEED ?? 1);
const sample = (arbitrary, numRuns) => fc.sample(arbitrary, { seed, numRuns });

const kindAt = (value, path) => Object.prototype.toString.call(valueAt(value, path));

/** Each case is a schema, its source and some values. Gives the number of distinct reasons checked. */
function check(cases): number {
  let checked = 0;
  const untrue: string[] = [];
  for (const [schema, source, values] of cases) {
    const valid = values.filter(schema.is);
    if (valid.length === 0) continue;
    const seen = new Set();
    // Explaining is the slow part, and neighbouring values mostly repeat their issues.
    for (const value of values.filter((_, index) => values.length < 250 || index % 7 === 0)) {
      for (const issue of issuesOf(schema, value).filter(statesReason)) {
        if (seen.size === seen.add(`${issue.path} ${issue.message}`).size) continue;
        checked++;
        // The issue does not say at which enclosing object its conditions' paths start.
        const starts = [...issue.path, ""]
          .map((_, end) => issue.path.slice(0, end))
          .filter((start) => applies(issue, valueAt(value, start)) !== false);
        const against = starts.map((start) =>
          valid.find(
            (other) =>
              kindAt(other, start) === kindAt(value, start) &&
              applies(issue, valueAt(other, start)) &&
              breaks(issue, other),
          ),
        );
        if (against.includes(undefined)) continue;
        untrue.push(JSON.stringify([issue.path, issue.message, value, against[0], source]));
      }
    }
  }
  expect(untrue.sort((a, b) => a.length - b.length).slice(0, 3)).toEqual([]);
  return checked;
}

const documents = (arbitrary, count, values) =>
  sample(arbitrary, count).map((each) => [s.fromJsonSchema(each), each, values]);

test("in documents whose rules, tags and references meet", () => {
  expect(check(documents(objectDocument, runs(200), objectValues))).toBeGreaterThan(runs(300));
}, 200_000);

test("in nested conditions and unions", () => {
  expect(check(documents(nestedDocument, runs(1000), nestedValues))).toBeGreaterThan(runs(1500));
}, 200_000);

test("in documents of every keyword", () => {
  const values = sample(jsonValue, 200);
  expect(check(documents(document, runs(500), values))).toBeGreaterThan(runs(100));
}, 200_000);

test("in a builder's rules, alone, in a union and under another rule", () => {
  const build = (source) => new Function("s", `return ${source}`)(s);
  const cases = Array.from({ length: runs(50) }, (_, index) => {
    const [first, second] = [0, 1].map((at) =>
      randomRuleSet(seed + 2 * index + at, { defaults: false }),
    );
    const values = [first, second].flatMap(({ rows }) =>
      rows.slice(0, 200).map((row) => row.value),
    );
    const union = `s.anyOf([${first.source}, ${second.source}])`;
    const outer = `s.object({ k: s.boolean(), m: s.unknown() }).ifThen({ k: true }, { m: ${union} }, { else: { m: ${first.source} } })`;
    const wrapped = values.flatMap((m) => [true, false].map((k) => ({ k, m })));
    return [
      [first.source, values],
      [union, values],
      [outer, wrapped],
    ].map(([source, each]) => [build(source), source, each]);
  });
  expect(check(cases.flat())).toBeGreaterThan(runs(1000));
}, 200_000);
