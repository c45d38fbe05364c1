// Generates pydantic models and TypeScript types from the shared cases, and runs them on the cases'
// values and vectors. With variants, every wrong verdict must be a listed exception.
// Usage: generators.ts DATA [--show]
import { loadDocument } from "../../../src/engine/index.js";
import * as s from "../../../src/index.js";
import { inventVectors } from "../../../src/tools/vectors/index.js";
import { buildCase, readCases } from "../../support/case-files.js";
import { openApiTypeScript, pydantic, type Consumer, type Options } from "./consumers.js";
import { EXCEPTIONS, type ConsumerName } from "./exceptions.js";

const trials = readCases(process.argv[2], ["rules"]).flatMap(
  ({ name, builder, valid, invalid }) => {
    if (!builder) return [];
    const schema = buildCase(builder);
    const { tests } = inventVectors(schema, loadDocument(s.toJsonSchema(schema)));
    const all = [...valid, ...[...invalid, ...tests].map(({ data }) => data)];
    const values = [...new Map(all.map((value) => [JSON.stringify(value), value])).values()];
    return [{ name, schema, values }];
  },
);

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
    const wrong = trials.flatMap(({ name, schema, values }, at) =>
      values.flatMap((value, index) =>
        verdicts[at]![index] === schema.is(value)
          ? []
          : { name, schema, value, isValid: schema.is(value) },
      ),
    );
    rows.push({
      consumer,
      spelling: Object.values(options).join(", "),
      "invalid passed": wrong.filter(({ isValid }) => !isValid).length,
      "valid failed": wrong.filter(({ isValid }) => isValid).length,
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

const valid = trials.flatMap(({ schema, values }) => values.map(schema.is));
console.log(
  `${trials.length} cases, ${valid.length} values, ${valid.filter(Boolean).length} of them valid`,
);
console.table(rows);
for (const exception of EXCEPTIONS) {
  const count = met.get(exception) ?? 0;
  const fault = count === exception.count ? "" : `FAIL, as ${exception.count} are listed: `;
  console.log(`${fault}${count} in ${exception.consumer}: ${exception.cause}`);
  if (fault) process.exitCode = 1;
}
