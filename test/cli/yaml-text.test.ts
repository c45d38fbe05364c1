import fc from "fast-check";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { printable } from "../../src/cli/io/terminal.js";
import { yamlText } from "../../src/cli/io/yaml-text.js";
import { runs } from "../support/runs.js";

const pieces = [..." \n\n\t\r#:-'\"\\=|>a1.\x1b\x7f\x85\x9b\xa0\u2028\u202e\ufeff\uffff\ud800"];
const text = fc.string({
  unit: fc.constantFrom(...pieces, "---", "...", "<<", "no", "word ".repeat(20)),
  maxLength: 6,
});

test("any key and any string read back the same, and are printable", () => {
  fc.assert(
    fc.property(text, text, (key, value) => {
      const document = { [key]: value, enum: [value, { [key]: [key] }] };
      const written = yamlText(document);
      for (const version of ["1.1", "1.2"] as const)
        expect(parse(written, { version })).toEqual(document);
      for (const line of written.split("\n")) expect(printable(line)).toBe(line);
    }),
    { seed: 1, numRuns: runs(1500) },
  );
});

test("scalars are spelt as YAML 1.1 needs, and prose stays a block", () => {
  expect(yamlText([1e-7, -1e21, 1.5e-9, 10, "=", "\uffff", "one\ntwo"])).toBe(
    '- 1.0e-7\n- -1.0e+21\n- 1.5e-9\n- 10\n- "="\n- "\\uffff"\n- |-\n  one\n  two\n',
  );
});
