// Exports schemas to every draft, and holds other validators to Proviso's verdicts on them.
// Usage: tsx interop/run.ts [folder of shared test data] [validator...]
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import * as s from "../src/index.js";
import { differences, probes } from "./differences.js";
import { readSubjects, type Subject } from "./subjects.js";
import {
  BUILD_FOLDER,
  DRAFTS,
  validators,
  verdictsOf,
  type Draft,
  type OtherValidator,
} from "./validators.js";

interface Group extends Subject {
  readonly draft: Draft;
  readonly document: object;
}

const [dataFolder = "../shared", ...names] = process.argv.slice(2);
const unknown = names.find((name) => !validators.some((validator) => validator.name === name));
if (unknown) throw new Error(`there is no validator named ${unknown}`);

const subjects = [...readSubjects(dataFolder), ...probes];
const groups = DRAFTS.flatMap((draft) =>
  subjects.map((subject): Group => ({
    ...subject,
    draft,
    document: s.toJsonSchema(subject.schema, { target: draft }),
  })),
);

/** How the answer falls short of agreeing, but for the listed differences. */
function faultOf(
  { name }: OtherValidator,
  group: Group,
  answer: boolean[] | string | undefined,
): string | undefined {
  const listed = differences.find(
    ({ subject, validators, drafts = DRAFTS }) =>
      subject === group.name && validators.includes(name) && drafts.includes(group.draft),
  );
  if (typeof answer === "string") {
    return listed?.values.length === 0 ? undefined : `refused: ${answer.split("\n")[0]}`;
  }
  if (answer?.length !== group.tests.length) return "gave too few verdicts";
  if (listed?.values.length === 0) return "no longer refuses the schema";
  const disputed = group.tests.filter(({ valid }, index) => answer[index] !== valid);
  const [found, expected] = [disputed.map(({ data }) => data), listed?.values ?? []].map((values) =>
    JSON.stringify(values),
  );
  return found === expected
    ? undefined
    : `differs on ${found!.slice(0, 300)}; expected ${expected}`;
}

async function compare(validator: OtherValidator): Promise<{ passed: number; failed: number }> {
  const own = groups.filter(({ draft }) => validator.drafts.includes(draft));
  const file = join(BUILD_FOLDER, `${validator.name}.json`);
  writeFileSync(
    file,
    JSON.stringify(own.map(({ document, tests }) => ({ schema: document, tests }))),
  );
  const answers = await verdictsOf(validator, file);
  const faults = own.flatMap((group, index) => {
    const fault = faultOf(validator, group, answers[index]);
    return fault ? `${validator.name}, ${group.draft}, ${group.name}: ${fault}` : [];
  });
  for (const fault of faults) console.log(`FAIL ${fault}`);
  const verdicts = own.reduce((sum, { tests }) => sum + tests.length, 0);
  console.log(
    `${validator.name}: ${own.length} exports, ${verdicts} verdicts, ${faults.length} faults`,
  );
  return { passed: own.length - faults.length, failed: faults.length };
}

mkdirSync(BUILD_FOLDER, { recursive: true });
const chosen = validators.filter(({ name }) => names.length === 0 || names.includes(name));
for (const validator of chosen) validator.prepare();
const totals = { passed: 0, failed: 0 };
for (const validator of chosen) {
  const { passed, failed } = await compare(validator);
  totals.passed += passed;
  totals.failed += failed;
}
console.log(`interop: ${totals.passed} passed, ${totals.failed} failed`);
if (totals.failed > 0) process.exitCode = 1;
