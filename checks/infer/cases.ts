// Each case's builder compiles, its valid values fit, and `create` refuses its invalid ones.
// Usage: tsx checks/infer/cases.ts <data folder>
import { buildCase, readCases } from "../support/case-files.js";
import { compile, expectNoErrors, VERSIONS } from "./compile.js";

/** No type sees a length or a multiple. */
const BEYOND_TYPES = new Set(["minLength", "maxLength", "multipleOf"]);

function isBeyondTypes(builder: string, data: unknown): boolean {
  const result = buildCase(builder).validate(data);
  return (
    !result.valid &&
    result.issues.every(({ keywordLocation }) =>
      BEYOND_TYPES.has(keywordLocation.replace(/.*\//, "")),
    )
  );
}

const sources: Record<string, string> = {};
for (const { name, builder, valid, invalid } of readCases(process.argv[2])) {
  if (!builder) continue;
  const lines = [
    'import * as s from "proviso";',
    `export const X = ${builder};`,
    "const Holder = s.object({ value: X });",
  ];
  for (const value of valid) {
    const text = JSON.stringify(value);
    lines.push(`{ const x: s.Input<typeof X> = ${text}; Holder.create({ value: ${text} }); }`);
  }
  for (const { data } of invalid) {
    const text = JSON.stringify(data);
    if (!isBeyondTypes(builder, data)) lines.push("// @ts-expect-error");
    lines.push(`Holder.create({ value: ${text} });`);
  }
  sources[`${name}.ts`] = lines.join("\n");
}

for (const version of VERSIONS) {
  expectNoErrors(`cases under ${version}`, compile(version, sources, { declaration: true }));
  console.log(`TypeScript ${version}: ${Object.keys(sources).length} cases checked`);
}
