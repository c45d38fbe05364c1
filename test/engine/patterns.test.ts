import fc from "fast-check";
import { expect, test } from "vitest";
import { compilePattern, generateModule, loadDocument } from "../../src/engine/index.js";
import { standalone } from "./paths.js";

const atom = fc.constantFrom(
  ...String.raw`a a b - / \. \$ \\ \- \d \w [ab] [a-c1] [\w.-] [\]a] [.] [^a] [aé] . \s (a|b) |`.split(
    " ",
  ),
);
const count = fc.constantFrom("", "", "", "*", "+", "?", "{2}", "{0}", "{1,3}", "{2,}", "+?");
const pattern = fc
  .tuple(
    fc.constantFrom("^", "^", "^", ""),
    fc.array(
      fc.tuple(atom, count).map(([text, times]) => (text === "|" ? text : text + times)),
      { minLength: 1, maxLength: 3 },
    ),
    fc.constantFrom("$", "$", "$", ""),
  )
  .map((parts) => parts.flat().join(""));

const letters = [..."ab1-.$\\]é\n😀"];
const longer = (texts) => texts.flatMap((text) => letters.map((letter) => text + letter));
const short = ["", ...letters, ...longer(letters), ...longer(longer(letters))];
const texts = [
  ...short,
  ...[4, 15, 16, 17].flatMap((size) => letters.map((letter) => letter.padStart(size, "a"))),
];

test("patterns that become string tests match what the regular expression matches", () => {
  let scanned = 0;
  fc.assert(
    fc.property(pattern, (source) => {
      const validator = loadDocument({ pattern: source });
      const [verdict, expression] = [standalone(validator), compilePattern(source)];
      expect(texts.filter((text) => verdict(text) !== expression.test(text))).toEqual([]);
      scanned += Number(generateModule(validator).includes("charCodeAt"));
    }),
    { seed: 1, numRuns: 600 },
  );
  expect(scanned).toBeGreaterThan(80);
});
