import { RegExpParser } from "@eslint-community/regexpp";
import { Ajv } from "ajv";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { respellPattern } from "../../src/engine/core/pattern-syntax.js";
import * as s from "../../src/index.js";
import { runs } from "../support/runs.js";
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

describe("a pattern that is not valid under u", () => {
  const piece = fc.constantFrom(
    ...String.raw`a b 1 - _ , : é . \_ \- \: \é \, \  \y \. \/ \\ \d \w \S { } ] {1} {1,2} {a} * + ? | ^ $ \b \x41 \u0061 \0 \012 \141 \cJ
      (a) (?:b) (?=a) (?<n>a) (a)\1. [a\_] [\w-.] [.-\d] [\d-a-c] [^\:-\@] [a\-c] [-a] [a-] [+--] [\1] [\]{] [\b]`.split(
      /(?<![^\\]\\)\s+/,
    ),
  );
  const loose = fc.array(piece, { minLength: 1, maxLength: 5 }).map((pieces) => pieces.join(""));

  /** What the parser makes of it, less the spelling of each part. */
  function meaningOf(source, unicode) {
    try {
      const tree = new RegExpParser().parsePattern(source, 0, source.length, { unicode });
      return JSON.stringify(tree, (key, value) =>
        ["parent", "raw", "start", "end", "resolved", "references"].includes(key)
          ? undefined
          : value,
      );
    } catch {
      return undefined;
    }
  }

  test("is respelt as one that the parser reads alike", () => {
    let respelt = 0;
    for (const source of fc.sample(loose, { seed: 1, numRuns: runs(20_000) })) {
      const meaning = meaningOf(source, false);
      // Repeating a look-ahead is refused.
      if (!meaning || /\(\?=a\)(?:[*+?]|\{1)/.test(source)) continue;
      const { source: spelling, isForeign } = respellPattern(source);
      if (isForeign) continue;
      expect(meaningOf(spelling, true), `${source} as ${spelling}`).toBe(meaning);
      if (spelling !== source) respelt++;
    }
    expect(respelt).toBeGreaterThan(runs(10_000));
  });

  const meanings = [
    [String.raw`^[\p{L}\_]+$`, ["abc", "é_"], ["p{L}", "1"]],
    [String.raw`^\u{1F600}\-.$`, ["😀-😀"], ["😀-ab"]],
    [String.raw`^\d\-\d$`, ["1-2"], ["1_2"]],
    [String.raw`\Aabc\Z`, ["abc"], ["AabcZ", "xabc"]],
    [String.raw`\Aa\z`, ["a"], ["Aaz"]],
    [String.raw`^\x{e9}\U0001F600\x{2e}$`, ["é😀."], ["é😀a"]],
    ["^[[:alpha:]]+$", ["abc"], ["a]", "1"]],
    ["^[^[:space:][:punct:]-]+$", ["a1"], ["a b", "a[", "-"]],
    [String.raw`^\pL\p{Greek}\PN$`, ["aβc"], ["abc", "aβ1"]],
    [String.raw`^\[[^]]*\]$`, ["[]", "[ab]"], ["[a]]"]],
    ["^[]a]+$", ["]a"], ["b"]],
    ["^a{,2}$", ["", "aa"], ["aaa", "a{,2}"]],
    ["^(?P<x>.)(?P=x)(?#twice)$", ["aa"], ["ab"]],
    [String.raw`^\Qa.b[\E+\e$`, ["a.b[[\x1b"], ["axb[\x1b"]],
    ["^{[a-z]+}]$", ["{a}]"], ["a"]],
  ];

  test.each(meanings)("%s means one thing everywhere", (source, matching, others) => {
    const named = { patternProperties: { [source]: true }, additionalProperties: false };
    const judges = [
      s.string().pattern(source).is,
      s.fromJsonSchema({ pattern: source }).is,
      standalone(loadDocument({ pattern: source })),
      (text) => standalone(loadDocument(named))({ [text]: 1 }),
      new Ajv().compile(s.toJsonSchema(s.string().pattern(source), { target: "draft-07" })),
      (text) =>
        new Ajv({ strict: false }).validate(
          s.toJsonSchema(s.fromJsonSchema(named), { target: "draft-07" }),
          { [text]: 1 },
        ),
    ];
    for (const judge of judges)
      expect([...matching, ...others].filter((text) => judge(text))).toEqual(matching);
  });

  test("two keys that are one pattern both hold in the export", () => {
    const patternProperties = { "a\\_": { minimum: 1 }, a_: { maximum: 2 } };
    expect(s.toJsonSchema(s.fromJsonSchema({ patternProperties })).patternProperties).toEqual({
      a_: { allOf: [{ minimum: 1 }, { maximum: 2 }] },
    });
  });

  test.each([
    [String.raw`a\hb`, String.raw`no \h; write [ \t]`],
    ["(?i)abc", "no (?i); write it without flags"],
    ["a++", "no ++;"],
    ["[a-z&&[^b]]", "no &&[; write a look-ahead"],
    ["[a-z-[aeiou]]", "no -[; write a look-ahead"],
    ["[[:^alpha:]]", "no [:^alpha:];"],
    ["[[:letter:]]", "no [:letter:];"],
    [String.raw`a\Kb`, String.raw`no \K;`],
    [String.raw`\p{IsAlphabetic}`, "Invalid property name"],
    ["(", "Unterminated group"],
  ])("%s is refused, with the cause and the place", (source, cause) => {
    expect(() => s.string().pattern(source)).toThrow(cause);
    expect(() => s.fromJsonSchema({ pattern: source })).toThrow(cause);
    expect(() => s.fromJsonSchema({ patternProperties: { [source]: {} } })).toThrow(
      "#/patternProperties",
    );
  });

  test("ends, however it is bracketed", () => {
    for (const part of ["[", "[:", "[]", "]", "{1", "[[:a:]", "[\\p{"])
      expect(respellPattern(part.repeat(500)).source.length).toBeGreaterThanOrEqual(500);
  });
});
