import { expect, it } from "vitest";
import { CliError } from "../../src/cli/io/errors.js";
import { Source } from "../../src/cli/read/source.js";
import { readYaml } from "../../src/cli/read/yaml.js";

const OLD = "%YAML 1.1\n---\n";

function read(text: string) {
  const [document] = readYaml(new Source("a.yaml", text));
  if (document instanceof CliError) throw document;
  return { value: document!.value, caveats: document!.caveats };
}

it.each(["E5", "e5", "-e+5", ".", "+.", "._", ".e+5", "_", "0x_", "-0b_", "0o", "1.2.3", "0:30"])(
  "%s is a string in either version",
  (a) => {
    for (const start of ["", OLD]) {
      expect(read(`${start}a: ${a}`)).toEqual({ value: { a }, caveats: [] });
    }
  },
);

it.each([
  ["0", 0, 0],
  ["0_", 0, "0_"],
  ["-0_17", -15, "-0_17"],
  ["09", "09", 9],
  ["0x_fF", 255, "0x_fF"],
  ["-0b1_0", -2, "-0b1_0"],
  ["1_000", 1000, "1_000"],
  ["1:08:30", 4110, "1:08:30"],
  ["-0:30.5", -30.5, "-0:30.5"],
  ["1e3", "1e3", 1000],
  ["1.0e+3", 1000, 1000],
  ["-.5", -0.5, -0.5],
  ["-.inf", -Infinity, -Infinity],
  [".NaN", NaN, NaN],
  ["2024-13-45", "2024-13-45", "2024-13-45"],
])("%s is %j in 1.1 and %j in 1.2", (text, old, current) => {
  expect([read(`${OLD}- ${text}`).value, read(`- ${text}`).value]).toEqual([[old], [current]]);
});

it.each([
  ["!!int foo", "an integer", "foo"],
  ["!!int 1.5", "an integer", "1.5"],
  ["!!int 0x_", "an integer", "0x_"],
  ["!!int", "an integer", ""],
  ["!<tag:yaml.org,2002:int> [1]", "an integer", [1]],
  ["!!float e5", "a number", "e5"],
  ["!!bool maybe", "a boolean", "maybe"],
  ["!!null 0", "null", "0"],
  ["!!str {b: 1}", "a string", { b: 1 }],
  ["!!timestamp soon", "a date", "soon"],
  ["!!timestamp 2023-02-29", "a date", "2023-02-29"],
  ["!!binary a?", "base64", "a?"],
  ["!!merge b", "the merge key", "b"],
  ["!!map [1]", "a mapping", [1]],
  ["!!seq b", "a list", "b"],
  ["!!set [b]", "a set", ["b"]],
  ["!!omap {b: 1}", "a list of single pairs", { b: 1 }],
  ["!!pairs b", "a list of single pairs", "b"],
])("%s is not %s", (text, what, a) => {
  for (const start of ["", OLD]) {
    expect(read(`${start}a: ${text}`)).toMatchObject({
      value: { a },
      caveats: [{ message: expect.stringContaining(`this is not ${what}`) }],
    });
  }
});

it.each([
  ['!!int "7"', 7],
  ["!!float 1e3", 1000],
  ["!!float -1", -1],
  ["!!null", null],
  ["!!timestamp 2001-12-14 21:59:43.10 -5", "2001-12-14 21:59:43.10 -5"],
  ["!!binary |\n  aG\n  k=", "aG\nk=\n"],
  ["!!set {b}", { b: null }],
  ["!!omap [b: 1]", [{ b: 1 }]],
  ["{!!str <<: 1, !!merge <<: {b: 1}}", { "<<": 1, b: 1 }],
])("%j fits its tag", (text, a) => {
  for (const start of ["", OLD]) {
    expect(read(`${start}a: ${text}`)).toEqual({ value: { a }, caveats: [] });
  }
});

it.each(["!Ref b", "!int b", "!!python/tuple [1]"])("%s has an unknown tag", (text) => {
  expect(read(`a: ${text}`).caveats).toEqual([
    { message: expect.stringContaining("unknown tags"), offset: 3 },
  ]);
});

it("suggests a list in place of a second merge key in one mapping", () => {
  expect(read("<<: {x: 1}\n<<: {x: 2}")).toEqual({
    value: { x: 1 },
    caveats: [{ message: expect.stringContaining("one list, as in <<: [*a, *b]"), offset: 11 }],
  });
  expect(read("<<: {<<: {x: 1}}\nb: {<<: {x: 2}}\n'<<': 1").caveats).toEqual([]);
});
