// Compares each real schema with itself, with its export to draft-07, and with edited copies.
// Arguments: the data folder, and N to take only every Nth schema.
import assert from "node:assert/strict";
import * as s from "../../../src/index.js";
import { realSchemas } from "../../support/real-schemas.js";
import { mutationsOf } from "../import/mutations.js";
import { editsOf, loadedAs } from "./edits.js";

const EDITS_A_SCHEMA = 3;
const VALUES_A_SCHEMA = 100;

const tallies = { itself: [] as boolean[], export: [] as boolean[], edited: [] as boolean[] };
const times: number[] = [];

/** Holds each answer to the verdicts of the two schemas. */
function confirm(
  label: string,
  older: s.Schema,
  newer: s.Schema,
  found: s.Diff,
  values: unknown[],
): void {
  for (const [{ answer, changes }, accepting, rejecting] of [
    [found.narrows, older, newer],
    [found.widens, newer, older],
  ] as const) {
    const differs = (value: unknown): boolean => accepting.is(value) && !rejecting.is(value);
    if (answer === "no") assert(!values.some(differs), `${label}: a false "no"`);
    else assert(changes.length > 0, `${label}: "${answer}" without a change`);
    if (answer === "yes")
      assert(
        changes.every(({ example }) => differs(example)),
        `${label}: a false example`,
      );
    if (answer === "unknown")
      console.log(`unknown: ${label}: ${changes[0]!.path.join(".")}: ${changes[0]!.message}`);
  }
}

for await (const real of realSchemas(process.argv[2], Number(process.argv[3] ?? 1))) {
  const { name, schema, value, valid } = real;
  const values = [...valid, ...mutationsOf(value, valid, VALUES_A_SCHEMA, 1)];
  const respelt = {
    itself: () => loadedAs(real, real.value),
    export: () => s.fromJsonSchema(s.toJsonSchema(schema, { target: "draft-07" })),
  };
  for (const kind of ["itself", "export"] as const) {
    let other: s.Schema;
    try {
      other = respelt[kind]();
    } catch (error) {
      if (!(error instanceof s.UnrepresentableError)) throw error;
      console.log(`no export: ${name}`);
      tallies[kind].push(false);
      continue;
    }
    const found = s.diff(schema, other);
    const answers = [found.narrows.answer, found.widens.answer];
    assert(!answers.includes("yes"), `${name} differs from ${kind}: ${JSON.stringify(found)}`);
    confirm(`${name}, ${kind}`, schema, other, found, values);
    tallies[kind].push(!answers.includes("unknown"));
  }
  for (const edit of editsOf(real, EDITS_A_SCHEMA)) {
    const start = performance.now();
    const found = s.diff(schema, edit.schema);
    times.push(performance.now() - start);
    if (times.at(-1)! > 2000)
      console.log(`slow: ${name} ${edit.label}: ${Math.round(times.at(-1)!)} ms`);
    confirm(`${name} ${edit.label}`, schema, edit.schema, found, values);
    tallies.edited.push(found.narrows.answer !== "unknown" && found.widens.answer !== "unknown");
  }
}

times.sort((a, b) => a - b);
const timeAt = (share: number): number =>
  Math.round(times[Math.floor((times.length - 1) * share)]!);
console.log(
  `edited: median ${timeAt(0.5)} ms, 95th percentile ${timeAt(0.95)} ms, most ${timeAt(1)} ms`,
);
for (const [kind, floor] of [
  ["itself", 0.95],
  ["export", 0.95],
  ["edited", 0.9],
] as const) {
  const [definite, { length }] = [tallies[kind].filter(Boolean).length, tallies[kind]];
  console.log(`${kind}: ${definite} of ${length} definite in both directions`);
  assert(definite >= floor * length, `${kind} is below ${floor * 100}%`);
}
assert(timeAt(0.5) < 1000, "the median is over a second");
