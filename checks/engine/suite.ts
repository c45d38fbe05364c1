// Runs the official JSON Schema test suite: required, optional, annotation and output tests.
import { readdirSync, readFileSync } from "node:fs";
import { join, sep } from "node:path";
import type { DialectName } from "../../src/engine/core/contract.js";
import { jsonEqual, loadDocument, specOutput, type OutputUnit } from "../../src/engine/index.js";
import { dataFolder, pathsOf, Tally } from "./paths.js";

interface Group<Test> {
  description: string;
  compatibility?: string;
  schema: unknown;
  externalSchemas?: Record<string, unknown>;
  tests: Test[];
}

const suite = join(dataFolder(), "json-schema-test-suite");
const read = <Content>(...path: string[]): Content =>
  JSON.parse(readFileSync(join(suite, ...path), "utf8"));
const filesIn = (...path: string[]): string[] =>
  readdirSync(join(suite, ...path), { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith(".json"))
    .map((file) => file.replaceAll(sep, "/"));

const drafts: [folder: string, dialect: DialectName, release: number][] = [
  ["draft4", "draft-04", 4],
  ["draft6", "draft-06", 6],
  ["draft7", "draft-07", 7],
  ["draft2019-09", "draft-2019-09", 2019],
  ["draft2020-12", "draft-2020-12", 2020],
];
const schemas = Object.fromEntries(
  filesIn("remotes").map((file) => [`http://localhost:1234/${file}`, read("remotes", file)]),
);
const tally = new Tally();

/** Optional tests that Proviso does not try to pass. docs/checks.md gives the reasons. */
const NOT_ATTEMPTED =
  /^optional\/(format\/idn-|format\/hostname.json: .*A-label|content.json|zeroTerminatedFloats)/;

function checkVerdicts(folder: string, defaultDialect: DialectName): void {
  for (const file of filesIn("tests", folder)) {
    for (const group of read<Group<{ description: string; data: unknown; valid: boolean }>[]>(
      "tests",
      folder,
      file,
    )) {
      const title = `${file}: ${group.description}`;
      if (NOT_ATTEMPTED.test(title)) continue;
      const assertFormats = file.startsWith("optional/format/");
      const validator = loadDocument(group.schema, { schemas, defaultDialect, assertFormats });
      const kind = file.startsWith("optional/") ? "optional" : "required";
      for (const [path, test] of Object.entries(pathsOf(validator))) {
        for (const { description, data, valid } of group.tests) {
          tally.record(
            `${kind}, ${path}`,
            test(data) === valid,
            `${folder}/${title}: ${description}`,
          );
        }
      }
    }
  }
}

const isCompatible = (release: number, compatibility = "0"): boolean =>
  compatibility.split(",").every((term) => {
    const bound = Number(term.replace(/^<?=/, ""));
    return term.startsWith("<=")
      ? release <= bound
      : term.startsWith("=")
        ? release === bound
        : release >= bound;
  });

interface AnnotationTest {
  instance: unknown;
  assertions: { location: string; keyword: string; expected: Record<string, unknown> }[];
}

/** The pointer from the document's root of each schema with an `$id`, by that URI. */
function resourcePointers(schema: unknown, base = "", pointer = ""): [string, string][] {
  if (typeof schema !== "object" || !schema) return [];
  const { $id } = schema as { $id?: string };
  const uri = $id ? new URL($id, base || undefined).href : base;
  const below = Object.entries(schema).flatMap(([key, member]) =>
    resourcePointers(member, uri, `${pointer}/${key}`),
  );
  return $id ? [[uri, pointer], ...below] : below;
}

function checkAnnotations(defaultDialect: DialectName, release: number): void {
  for (const file of filesIn("annotations", "tests")) {
    for (const group of read<{ suite: Group<AnnotationTest>[] }>("annotations", "tests", file)
      .suite) {
      if (!isCompatible(release, group.compatibility)) continue;
      const validator = loadDocument(group.schema, {
        defaultDialect,
        schemas: group.externalSchemas,
      });
      const pointers = new Map(resourcePointers(group.schema));
      for (const { instance, assertions } of group.tests) {
        const { annotations = [] } = specOutput(validator, instance, "basic") as OutputUnit;
        for (const { location, keyword, expected } of assertions) {
          const found = annotations
            .filter(
              (unit) =>
                unit.instanceLocation === location && unit.keywordLocation.endsWith(`/${keyword}`),
            )
            .map(({ absoluteKeywordLocation, keywordLocation, annotation }) => {
              const [uri, fragment] = (
                absoluteKeywordLocation ?? `#${encodeURI(keywordLocation)}`
              ).split("#");
              return [
                `#${pointers.get(uri!) ?? ""}${fragment!.slice(0, -keyword.length - 1)}`,
                annotation,
              ];
            });
          const what = `${defaultDialect} ${file}: ${group.description}: ${JSON.stringify(found)}`;
          tally.record("annotations", jsonEqual(Object.fromEntries(found), expected), what);
        }
      }
    }
  }
}

function checkOutput(folder: string): void {
  const outputSchema = read<{ $id: string }>("output-tests", folder, "output-schema.json");
  const options = { schemas: { [outputSchema.$id]: outputSchema } };
  for (const file of filesIn("output-tests", folder, "content")) {
    for (const group of read<Group<{ data: unknown; output: { basic: unknown } }>[]>(
      "output-tests",
      folder,
      "content",
      file,
    )) {
      for (const { data, output } of group.tests) {
        const result = specOutput(loadDocument(group.schema), data, "basic") as OutputUnit;
        tally.record(
          "output",
          loadDocument(output.basic, options).test(result),
          `${folder}/${file}`,
        );
      }
    }
  }
  // Every required test's output, in both formats, must fit the specification's own schema for it.
  const fitsUnit = loadDocument({ $ref: `${outputSchema.$id}#/$defs/outputUnit` }, options);
  for (const file of filesIn("tests", folder).filter((name) => !name.startsWith("optional/"))) {
    for (const group of read<Group<{ data: unknown; valid: boolean }>[]>("tests", folder, file)) {
      const validator = loadDocument(group.schema, {
        schemas,
        defaultDialect: folder.replace("draft", "draft-") as DialectName,
      });
      for (const { data, valid } of group.tests) {
        const results = [
          specOutput(validator, data, "basic") as OutputUnit,
          specOutput(validator, data, "detailed") as OutputUnit,
        ];
        const isRight = results.every(
          (result) =>
            result.valid === valid && fitsUnit.test(result) && (valid || result.errors!.length > 0),
        );
        tally.record("shape of output", isRight, `${folder}/${file}: ${group.description}`);
      }
    }
  }
}

for (const [folder, dialect, release] of drafts) {
  checkVerdicts(folder, dialect);
  checkAnnotations(dialect, release);
  if (release >= 2019) checkOutput(folder);
}
tally.print();
