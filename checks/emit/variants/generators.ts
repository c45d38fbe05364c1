// Generates pydantic models and TypeScript types from the shared cases, and runs them on the cases'
// values and vectors. With variants, every wrong verdict must be a listed exception.
// Usage: generators.ts DATA [--show]
import type * as s from "../../../src/index.js";
import { buildCase, readCases, valuesFor, type Case } from "../../support/case-files.js";
import {
  openApiTypeScript,
  pydantic,
  type Consumer,
  type Options,
  type Trial,
} from "./consumers.js";
import { EXCEPTIONS, type ConsumerName } from "./exceptions.js";

const trialOf = (each: Case, schema: s.Schema): Trial & { name: string } => ({
  name: each.name,
  schema,
  values: valuesFor(each, schema),
});

const cases = readCases(process.argv[2], ["rules"]).filter(({ builder }) => builder);
/** Most cases are open objects, in which pydantic can forbid no key, so each is also tried closed. */
const closable = cases.filter(
  ({ builder }) => /^s\.object\(/.test(builder!) && !/\.strict\(|Properties\(/.test(builder!),
);
const trials = [
  ...cases.map((each) => ({ ...trialOf(each, buildCase(each.builder!)), isAsWritten: true })),
  ...closable.map((each) => ({
    ...trialOf(each, buildCase(`${each.builder}.strict()`)),
    isAsWritten: false,
  })),
];

const CONSUMERS: [ConsumerName, Consumer, advised: Options["absentKeys"]][] = [
  ["pydantic", pydantic, "omitted"],
  ["openapi-typescript", openApiTypeScript, "false"],
];
const SPELLINGS: Options[] = [
  { rules: "keywords" },
  { rules: "variants", absentKeys: "omitted" },
  { rules: "variants", absentKeys: "false" },
];

const rows: object[] = [];
const met = new Map<(typeof EXCEPTIONS)[number], number>();
for (const [consumer, verdictsOn, advised] of CONSUMERS) {
  for (const options of SPELLINGS) {
    const verdicts = verdictsOn(trials, options);
    const wrong = trials.flatMap((trial, at) =>
      trial.values.flatMap((value, index) => {
        const isValid = trial.schema.is(value);
        return verdicts[at]![index] === isValid ? [] : { ...trial, value, isValid };
      }),
    );
    const count = (isAsWritten: boolean, isValid: boolean): number =>
      wrong.filter((at) => at.isAsWritten === isAsWritten && at.isValid === isValid).length;
    rows.push({
      consumer,
      spelling: Object.values(options).join(", "),
      "invalid passed": count(true, false),
      "valid failed": count(true, true),
      "closed: invalid passed": count(false, false),
      "closed: valid failed": count(false, true),
    });
    for (const each of options.absentKeys === advised ? wrong : []) {
      const exception = EXCEPTIONS.find((at) => at.consumer === consumer && at.covers(each));
      if (exception) met.set(exception, (met.get(exception) ?? 0) + 1);
      else process.exitCode = 1;
      const verdict = `${consumer} ${each.isValid ? "refuses" : "accepts"} ${JSON.stringify(each.value)}`;
      if (!exception || process.argv.includes("--show"))
        console.log(`${exception?.cause ?? "FAIL"}: ${each.name}: ${verdict}`);
    }
  }
}

for (const isAsWritten of [true, false]) {
  const some = trials.filter((trial) => trial.isAsWritten === isAsWritten);
  const verdicts = some.flatMap(({ schema, values }) => values.map(schema.is));
  const valid = verdicts.filter(Boolean).length;
  const label = isAsWritten ? "as written" : "closed";
  console.log(
    `${some.length} cases ${label}: ${valid} valid values, ${verdicts.length - valid} invalid`,
  );
}
console.table(rows);
for (const exception of EXCEPTIONS) {
  const count = met.get(exception) ?? 0;
  const fault = count === exception.count ? "" : `FAIL, as ${exception.count} are listed: `;
  console.log(`${fault}${count} in ${exception.consumer}: ${exception.cause}`);
  if (fault) process.exitCode = 1;
}
