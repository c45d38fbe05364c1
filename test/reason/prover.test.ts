// The solver, lint and the tables against plain enumeration.
import fc from "fast-check";
import { expect, it } from "vitest";
import * as s from "proviso";
import { Solver } from "../../src/reason/prover/solver.js";
import { explain } from "../../src/tools/explain/sections.js";
import { randomRuleSet } from "../support/random-rules.js";
import { ruleWeb } from "../support/rule-webs.js";
import { runs } from "../support/runs.js";

const build = (source: string) => new Function("s", `return ${source}`)(s);
const seeds = Array.from({ length: runs(150) }, (_, seed) => seed);

it("solves as a truth table does, question after question", () => {
  const literal = fc
    .tuple(fc.integer({ min: 1, max: 8 }), fc.boolean())
    .map(([n, sign]) => (sign ? n : -n));
  const lists = (size: number, count: number) =>
    fc.array(fc.array(literal, { minLength: 2, maxLength: size }), {
      minLength: count >> 1,
      maxLength: count,
    });
  const property = fc.property(lists(4, 36), lists(3, 8), (clauses, questions) => {
    const solver = new Solver();
    for (let count = 0; count < 8; count++) solver.variable();
    for (const clause of clauses) solver.assertAny(clause);
    for (const assumed of questions) {
      const fits = (holds: (n: number) => boolean) =>
        assumed.every(holds) && clauses.every((clause) => clause.some(holds));
      const exists = Array.from({ length: 256 }).some((_, row) =>
        fits((n) => !!((row >> (Math.abs(n) - 1)) & 1) === n > 0),
      );
      const model = solver.solve(assumed);
      expect(!!model && fits(model)).toBe(exists);
      expect(!!model).toBe(exists);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

it("finds just the contradictions and impossible keys of random rules", () => {
  const seen = new Set<string>();
  for (const seed of seeds) {
    const { source, rows } = randomRuleSet(seed, { presenceOnly: true });
    const findings = s.lint(build(source));
    const valid = rows.filter((row) => row.valid).map((row) => row.value);
    const keys = Object.keys(rows.at(-1)!.value);
    const dead =
      valid.length > 0
        ? keys.filter((key) => !valid.some((value) => Object.hasOwn(value, key)))
        : [];
    const pointersOf = (code: string) =>
      findings.filter((each) => each.code === code).map((each) => each.pointer);
    expect(pointersOf("unsatisfiable").length, source).toBe(valid.length > 0 ? 0 : 1);
    expect(pointersOf("impossible-key"), source).toEqual(dead.map((key) => `/properties/${key}`));
    for (const { code } of findings) seen.add(code);
  }
  expect([...seen]).toEqual(
    expect.arrayContaining(["unsatisfiable", "impossible-key", "redundant-rule"]),
  );
});

it("calls rules redundant only if all of them can go, and leaves none that can", () => {
  let removed = 0;
  for (const seed of seeds) {
    const { source, rows } = randomRuleSet(seed, { presenceOnly: true });
    const document: any = s.toJsonSchema(build(source));
    const findings = s.lint(s.fromJsonSchema(document));
    for (const { code, pointer } of findings) {
      if (code !== "redundant-rule") continue;
      const steps = pointer.split("/").slice(1);
      delete steps.slice(0, -1).reduce((at, step) => at[step], document)[steps.at(-1)!];
      removed++;
    }
    const shorter = s.fromJsonSchema(document);
    expect(
      rows.every(({ value, valid }) => shorter.is(value) === valid),
      source,
    ).toBe(true);
    expect(
      s.lint(shorter).map(({ code }) => code),
      source,
    ).not.toContain("redundant-rule");
  }
  expect(removed).toBeGreaterThan(runs(5));
});

/** Reads a cell as a person would. `undefined` for words other than those on presence and literals. */
function fits(cell: string, value: unknown): boolean | undefined {
  if (cell === "any") return true;
  if (value === undefined) return cell.startsWith("absent");
  if (cell === "absent" || cell === "present") return cell === "present";
  const [, not, list] = /^(?:absent, or )?(not )?(.*)$/.exec(cell)!;
  try {
    return JSON.parse(`[${list!.replaceAll(" or ", ", ")}]`).includes(value) !== !!not;
  } catch {
    return undefined;
  }
}

function verdictOfTables(tables: readonly any[], value: any): boolean | undefined {
  const at = (key: string) =>
    key
      .split(".")
      .reduce((owner, step) => (Object.hasOwn(owner ?? {}, step) ? owner[step] : undefined), value);
  const cells: (boolean | undefined)[][][] = tables.map(({ keys, rows }) =>
    rows.map((row: string[]) => row.map((cell, index) => fits(cell, at(keys[index])))),
  );
  if (cells.flat(2).includes(undefined)) return undefined;
  return cells.every((rows) => rows.some((row) => row.every(Boolean)));
}

it("tables just the combinations that random rules allow", () => {
  let compared = 0;
  for (const seed of seeds) {
    const { source, rows } = randomRuleSet(seed);
    const schema = build(source);
    const [section] = explain(schema);
    if (!section || section.notes.some((note) => !note.includes("a row of each"))) continue;
    const shapeOnly = s.object(schema.shape);
    for (const { value, valid } of rows.filter((row) => shapeOnly.is(row.value))) {
      const verdict = verdictOfTables(section.tables, value);
      if (verdict === undefined) continue;
      compared++;
      if (verdict !== valid) expect.fail(`${source} on ${JSON.stringify([value, section.tables])}`);
    }
  }
  expect(compared).toBeGreaterThan(runs(2000));
});

it.each([1, 2, 3])("tables forty keys with thirty connected rules (seed %i)", (seed) => {
  const schema = build(ruleWeb(seed, 40, 30));
  const [{ rules, tables, notes }] = explain(schema) as any;
  expect(rules).toHaveLength(30);
  expect(notes).toEqual([expect.stringContaining("a row of each")]);
  expect(Math.max(...tables.map((table: any) => table.rows.length))).toBeLessThanOrEqual(12);
  // A walk that mends one issue at a time stays near the border between valid and invalid.
  const value: Record<string, unknown> = {};
  const verdicts = new Set<boolean>();
  for (const number of fc.sample(fc.noBias(fc.nat(3999)), { seed, numRuns: 400 })) {
    const result = schema.validate(value);
    expect(verdictOfTables(tables, value)).toBe(result.valid);
    verdicts.add(result.valid);
    const issue = result.issues?.[number % result.issues.length];
    // Any key of the broken rule may be the one to change: always the blamed one would go in circles.
    const suspects = issue?.message.match(/k\d+/g) ?? [`k${number % 40}`];
    const key = suspects[(number >> 4) % suspects.length];
    if (key in value) delete value[key];
    else value[key] = number % 7 < 3 ? "x" : "y";
  }
  expect(verdicts.size).toBe(2);
});
