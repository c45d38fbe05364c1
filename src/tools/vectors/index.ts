// Test vectors: values that obey each rule of a schema, and values that break that rule alone.
import { compiledOf } from "../../builder/index.js";
import { fragmentOf, isFalse, type Json, type Validator } from "../../engine/index.js";
import type { Schema } from "../../infer/index.js";
import { all, alternativesOf, invalid, valid, ValueFinder, type Goal } from "../../reason/index.js";
import { comparisonsAt, listChecks, type Check } from "./checks.js";
import { fromRoot, passesBeside, type Aim, type Route } from "./routes.js";

/** A test, as the official JSON Schema Test Suite writes one. */
export interface Vector {
  readonly description: string;
  readonly data: Json;
  readonly valid: boolean;
}

export interface Vectors {
  readonly tests: Vector[];
  /** What the tests do not cover, a sentence each. */
  readonly gaps: string[];
}

/** Once this many guesses and choices have been spent on a schema, no further check is begun. */
const MAX_WORK = 1_500_000;

/** The innermost subschemas that have no value: those around them fail for their sake. */
function hardSubschemas(routes: readonly Route[], finder: ValueFinder): string[] {
  const explained = new Set<Route | undefined>();
  const gaps: string[] = [];
  for (const route of routes.toReversed()) {
    const { subschema, from } = route;
    if (finder.work > MAX_WORK) break;
    if ((from && isFalse(subschema)) || finder.of(subschema).length > 0) continue;
    explained.add(from?.route);
    if (explained.has(route)) continue;
    gaps.unshift(
      `found no value for ${fragmentOf(subschema)}; if there is one, list it in "examples"`,
    );
  }
  return gaps;
}

/** Test runners name a test by its description, so one that recurs gets a number. */
function numbered(tests: readonly Vector[]): Vector[] {
  const counts = new Map<string, number>();
  return tests.map((test) => {
    const count = (counts.get(test.description) ?? 0) + 1;
    counts.set(test.description, count);
    return count > 1 ? { ...test, description: `${test.description} (${count})` } : test;
  });
}

/** `exported` runs the document that the tests go with. Each test has both verdicts agree. */
export function inventVectors(schema: Schema, exported: Validator): Vectors {
  const { validator, notes } = compiledOf(schema);
  const finder = new ValueFinder(validator);
  const { checks, routes } = listChecks(validator.root, notes);
  const tests: Vector[] = [];
  const gaps = hardSubschemas(routes, finder);
  const written = new Set<string>();

  function describe(label: string, aim: Aim, data: Json): string {
    const result = schema.validate(data, { maxIssues: 1 });
    if (result.valid) return `obeys ${label}`;
    return `breaks ${aim === "isolate" ? "only " : ""}${label}: ${result.issues[0]!.message}`;
  }

  /** Whether a value was found. One that `seen` has is not written again. */
  function attempt(check: Check, aim: Aim, goal: Goal, seen: Set<string>): boolean {
    const { route, keywords, rest, label } = check;
    const isValid = aim === "obey";
    const here = all([goal, rest, passesBeside(route.subschema, keywords, aim)]);
    const verdict = (isValid ? valid : invalid)(validator.root);
    const [data] = finder.find(all([fromRoot(route, here, aim), verdict]));
    if (data === undefined || exported.test(data) !== isValid) return false;
    const text = JSON.stringify(data);
    if (!seen.has(text))
      tests.push({ description: describe(label, aim, data), data, valid: isValid });
    seen.add(text);
    written.add(text);
    return true;
  }

  function coverRule(check: Check): void {
    const seen = new Set<string>();
    const found = (aim: Aim, goal: Goal): boolean =>
      alternativesOf(goal, check.keys).filter(
        (each) => finder.work <= MAX_WORK && attempt(check, aim, each, seen),
      ).length > 0;
    if (!found("obey", check.holds)) gaps.push(`found no valid value that reaches ${check.label}`);
    if (!found("isolate", check.fails)) gaps.push(`found no value that breaks only ${check.label}`);
  }

  function coverConstraint(check: Check): void {
    if (check.keywords.length > 0) attempt(check, "obey", check.holds, written);
    if (!attempt(check, "isolate", check.fails, written))
      attempt(check, "break", check.fails, written);
  }

  for (const data of finder.of(validator.root).filter(exported.test)) {
    tests.push({ description: "obeys the whole schema", data, valid: true });
    written.add(JSON.stringify(data));
  }
  for (const check of routes.flatMap(comparisonsAt)) {
    if (finder.work <= MAX_WORK && !attempt(check, "obey", check.holds, new Set()))
      gaps.push(`found no valid value that reaches ${check.label}`);
    gaps.push(`no test breaks ${check.label}, as the document cannot hold a comparison`);
  }
  const rulesFirst = checks.toSorted((a, b) => Number(b.isRule) - Number(a.isRule));
  for (const [index, check] of rulesFirst.entries()) {
    if (finder.work > MAX_WORK) {
      gaps.unshift(
        `the schema is too large: ${checks.length - index} of its ${checks.length} checks were not tried`,
      );
      break;
    }
    (check.isRule ? coverRule : coverConstraint)(check);
  }
  return { tests: numbered(tests), gaps };
}
