// The builder schemas that exports are proven on, each with values and their known verdicts.
import type * as s from "../../src/index.js";
import { randomRuleSet } from "../../test/support/random-rules.js";
import { buildCase, readCases } from "../support/case-files.js";

export interface Sample {
  readonly name: string;
  readonly schema: s.Schema;
  readonly values: readonly { readonly data: unknown; readonly valid: boolean }[];
}

/** Every builder among the shared cases, then seeded random rule sets. */
export function builderSamples(folder: string | undefined, ruleSets: number): Sample[] {
  const cases = readCases(folder).flatMap(({ name, builder, valid, invalid }) => {
    const values = [
      ...valid.map((data) => ({ data, valid: true })),
      ...invalid.map(({ data }) => ({ data, valid: false })),
    ];
    return builder ? [{ name, schema: buildCase(builder), values }] : [];
  });
  const random = Array.from({ length: ruleSets }, (_, seed) => {
    const { source, rows } = randomRuleSet(seed, { names: ["a", "b", "c", "d", "e"] });
    const values = rows.map(({ value, valid }) => ({ data: value, valid }));
    return { name: source, schema: buildCase(source), values };
  });
  return [...cases, ...random];
}
