import { join } from "node:path";
import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { stringify } from "yaml";
import { describe, expect, it } from "vitest";
import { CliError, describeError } from "../../src/cli/io/errors.js";
import { locate } from "../../src/cli/read/document.js";
import { readFile } from "../../src/cli/read/file.js";
import { JsonLinesReader } from "../../src/cli/read/json-lines.js";
import { parsePlainJson } from "../../src/cli/read/plain-json.js";
import { TextReader } from "../../src/cli/read/text.js";
import { folderWith } from "./run.js";
import { runs } from "../support/runs.js";

async function readings(name: string, content: string | Uint8Array): Promise<any[]> {
  const folder = folderWith({ [name]: content });
  const all = [];
  for await (const batch of readFile(join(folder, name))) all.push(...batch);
  return all.map((one) =>
    one instanceof CliError ? describeError(one).slice(folder.length + 1) : one,
  );
}

/** Each document's value, or its error. */
const read = async (name: string, content: string | Uint8Array) =>
  (await readings(name, content)).map((one) => (typeof one === "string" ? one : one.value));

async function position(name: string, text: string, path: (string | number)[], blame?: "key") {
  const { source, root } = (await readings(name, text)).at(-1);
  const { span, via } = locate(root, path, blame);
  const { line, column } = source.place(span.start);
  return `${line}:${column}${via ? ` via ${source.place(via.start).line}` : ""}`;
}

const utf32 = (text: string) =>
  Buffer.from(Uint32Array.from(text, (c) => c.codePointAt(0)!).buffer);
const savings: Record<string, (text: string) => Buffer> = {
  "UTF-8": (text) => Buffer.from(text),
  "UTF-8 with a mark": (text) => Buffer.from(`\ufeff${text}`),
  "UTF-16LE": (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  "UTF-16BE": (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
  "UTF-16LE without a mark": (text) => Buffer.from(text, "utf16le"),
  "UTF-16BE without a mark": (text) => Buffer.from(text, "utf16le").swap16(),
  "UTF-32LE": (text) => utf32(`\ufeff${text}`),
  "UTF-32BE": (text) => utf32(`\ufeff${text}`).swap32(),
  CRLF: (text) => Buffer.from(text.replaceAll("\n", "\r\n")),
  CR: (text) => Buffer.from(text.replaceAll("\n", "\r")),
};
const samples = {
  json: '{\n  "name": "Zoë 😀 \ufffd",\n\n  "n": 1\n}\n',
  jsonl: '{"name": "Zoë 😀 \ufffd", "n": 1}\n\n  \n',
  yaml: "name: Zoë 😀 \ufffd\n\nn: 1\n",
  toml: 'name = "Zoë 😀 \ufffd"\n\nn = 1\n',
};

describe.each(Object.entries(samples))("%s", (extension, text) => {
  const value = { name: "Zoë 😀 \ufffd", n: 1 };

  it.each(Object.keys(savings))("is read as %s", async (saving) => {
    expect(await read(`a.${extension}`, savings[saving]!(text))).toEqual([value]);
  });

  it("is read under an upper-case, unknown or missing extension", async () => {
    for (const name of [`A.${extension.toUpperCase()}`, "a.conf", ".arc"]) {
      expect(await read(name, text)).toEqual([value]);
    }
  });

  it("names the place of a byte from a code page", async () => {
    const [before, after] = text.split("ë");
    const bytes = Buffer.concat([Buffer.from(before!), Buffer.of(0xeb), Buffer.from(after!)]);
    const lines = before!.split("\n");
    const place = `${lines.length}:${lines.at(-1)!.length + 1}`;
    expect(await read(`a.${extension}`, bytes)).toEqual([
      expect.stringContaining(`:${place}: these bytes are not valid UTF-8`),
    ]);
  });
});

it("decodes alike wherever the chunks are cut", () => {
  const text = fc.string({ unit: fc.constantFrom("a", "é", "€", "😀", "\n") }).map((s) => `ab${s}`);
  const saving = fc.constantFrom(...Object.values(savings));
  const property = fc.property(text, saving, fc.integer({ min: 1, max: 7 }), (text, save, size) => {
    const bytes = save(text);
    const reader = new TextReader();
    let decoded = "";
    for (let at = 0; at < bytes.length; at += size)
      decoded += reader.push(bytes.subarray(at, at + size));
    expect([decoded + reader.end(), reader.damaged]).toEqual([text, false]);
  });
  fc.assert(property, { seed: 1, numRuns: runs(1000) });
});

it.each([
  [
    "a.json",
    '{"a": 1,\n "b": {"a": 1, "\\u0061": 2}}',
    '2:16: duplicate key "a", first used at line 2, column 8',
  ],
  ["a.jsonl", '{"a" : 1, "a"\t: 2}', '1:11: duplicate key "a"'],
  ["a.yaml", '1: a\n"1": b', '2:1: duplicate key "1"'],
  ["a.toml", "a = 1\na = 2", '2:1: duplicate key "a"'],
  ["a.toml", "[a]\n[a]", '2:2: duplicate key "a"'],
  ["a.json", "", "a.json: the file is empty"],
  ["a.json", "// nothing", "only a comment"],
  ["a.json", '{"a": 1,}', "1:8: invalid JSON: trailing comma"],
  ["a.json", '{"a": [1,\n', "1:10: invalid JSON: the file ends before the value does"],
  ["a.json", "{'a': 1}", "1:2: invalid JSON: strings and keys need straight double quotes"],
  ["a.json", '{"a": NaN}', "NaN and Infinity are not JSON numbers"],
  ["a.json", '{"a":\u00a01}', "U+00A0"],
  ["a.json", "{}\n{}", "2:1: invalid JSON: a second value starts here"],
  ["a.json", "[".repeat(100_000) + "]".repeat(100_000), "nested more than 600 levels"],
  ["a.yaml", "[".repeat(20_000) + "]".repeat(20_000), "nested more than 600 levels"],
  ["a.toml", `a = ${"[".repeat(20_000)}${"]".repeat(20_000)}`, "nested more than 600 levels"],
  ["a.yaml", "a: &x [*x]", "1:8: this alias lies inside its own anchor"],
  ["a.yaml", "a: *.js", "1:4: this alias has no anchor"],
  ["a.yaml", "a: {{ name }}", "cannot be a key"],
  ["a.yaml", "<<: 1", "<< merges a mapping"],
  ["a.yaml", "a:\n\tb: 1", "2:1: invalid YAML: indent with spaces"],
  ["a.yaml", "a: b\0\0\0", "1:5: a zero byte"],
  ["a.yaml", "#".repeat(17 * 2 ** 20), "larger than the limit of 16 MiB"],
  ["a.yaml", `[${"1,".repeat(1e6)}]`, "limit of 750,000 lines and commas"],
  ["a.yaml", "```yaml\na: 1\n```", "Markdown code fence"],
  ["a.yaml", "a:\u00a0b\nc: 1", "no-break space"],
  ["a.yaml", "a: 1\n<<<<<<< HEAD\nb: 1\n=======\nb: 2\n>>>>>>> main", "merge conflict"],
  ["a.toml", "a = “b”", "straight quotes"],
  ["a.json", '{"a": "\u00a0" 1}', "expected a comma"],
  ["a.jsonl", "[\n  1,\n  2\n]", "not JSON Lines; use --format json"],
  ["a.jsonl", '\n \n{\n"a": 1\n}', "3:1: this is one JSON value over several lines"],
  ["a.jsonl", '{"a": 1},', "1:9: invalid JSON: JSON Lines has no commas between records"],
  ["a.jsonl", "{}{}", "1:3: invalid JSON: a second value starts here; put each on a line"],
  ["a.jsonl.gz", gzipSync("{}"), "this file is compressed; unpack it first, as with gzip -dc"],
  ["a.toml", "a = ", "invalid TOML"],
  ["notes", "just some words", "cannot tell the format"],
  ["config", '{"a": 1', "invalid JSON"],
  ["a.json", Buffer.from('\ufeff"a"\n', "utf16le").subarray(0, -1), "not valid UTF-16"],
])("refuses %s, case %#", async (name, text, message) => {
  expect(await read(name, text)).toEqual([expect.stringContaining(message)]);
});

it("refuses aliases that multiply", async () => {
  const levels = Array.from(
    { length: 30 },
    (_, n) => `l${n + 1}: &l${n + 1} [${`*l${n},`.repeat(9)}]`,
  );
  const [error] = await read("a.yaml", ["l0: &l0 x", ...levels].join("\n"));
  expect(error).toContain("aliases expand to more than");
});

it.each([
  ["a.json", '// note\n{"a": /* b */ [1,],}', [{ a: [1] }]],
  ["a.jsonc", "[1,]", [[1]]],
  ["tsconfig.base.json", "[1,]", [[1]]],
  ["a.jsonl", "", []],
  ["a.ndjson", 'null\n\ufeff"a"\n0', [null, "a", 0]],
  ["records", '["a"]\n["b"]\n', [["a"], ["b"]]],
  ["Pipfile", "# note\n[[source]]\na = 1\n", [{ source: [{ a: 1 }] }]],
  ["a.yaml", "", [null]],
  ["a.yaml", "---\n# none\n---\na: 1\n---\nnull\n---\n", [{ a: 1 }, null]],
  [
    "a.yaml",
    "on: yes\n1.10: 0o17\n~: 1e3\nx: .inf",
    [{ on: "yes", "1.10": 15, "~": 1000, x: Infinity }],
  ],
  ["a.yaml", "a: 2024-01-02\nb: !!timestamp 2024-01-02", [{ a: "2024-01-02", b: "2024-01-02" }]],
  ["a.yaml", "%YAML 1.1\n---\non: yes\nday: 2024-01-02", [{ on: true, day: "2024-01-02" }]],
  ["a.yaml", "%YAML 1.1\n---\na: !!binary aGk=\n<<: {b: 1}", [{ a: "aGk=", b: 1 }]],
  ["a.yaml", "a: !Ref name\nb: !!str 1", [{ a: "name", b: "1" }]],
  [
    "a.yaml",
    "a: 0\n<<: [{a: 1, b: 1}, {b: 2, c: 2, d: 2}]\nd: 0\n'<<': 3",
    [{ a: 0, b: 1, c: 2, d: 0, "<<": 3 }],
  ],
  ["a.toml", "", [{}]],
  [
    "a.toml",
    "a = 1979-05-27 07:32:00.50-07:00\nb = 07:32:00",
    [{ a: "1979-05-27T07:32:00.50-07:00", b: "07:32:00" }],
  ],
  [
    "a.toml",
    'a = [1979-05-27t07:32z, 1979-05-27 07:32, 1979-05-27, 07:32, "1979-05-27 07:32"]',
    [
      {
        a: [
          "1979-05-27T07:32:00Z",
          "1979-05-27T07:32:00",
          "1979-05-27",
          "07:32",
          "1979-05-27 07:32",
        ],
      },
    ],
  ],
  [
    "a.toml",
    "[[a]]\nb.c = 1\n[a.d]\n[[a]]\ne = [{f = 0x10}]",
    [{ a: [{ b: { c: 1 }, d: {} }, { e: [{ f: 16 }] }] }],
  ],
])("reads %s, case %#", async (name, text, values) => {
  expect(await read(name, text)).toEqual(values);
});

it.each([
  ["a.json", '{"__proto__": {"a": 1}, "constructor": {"a": 1}}'],
  ["a.jsonc", '{"__proto__": {"a": 1}, "constructor": {"a": 1},}'],
  ["a.yaml", "<<: {__proto__: {a: 1}}\nconstructor: {a: 1}"],
  ["a.toml", "__proto__.a = 1\n[constructor]\na = 1"],
])("takes __proto__ for an ordinary key in %s", async (name, text) => {
  const [value] = await read(name, text);
  expect(JSON.stringify(value)).toBe('{"__proto__":{"a":1},"constructor":{"a":1}}');
  expect(Object.getPrototypeOf(value)).toBe(Object.prototype);
});

it.each([
  ["a.json", "[9007199254740992, 1e300, 9007199254740993]", 26],
  ["a.jsonl", "-9007199254740993", 0],
  ["a.yaml", "a: 9007199254740993", 3],
  ["a.toml", "a = 9_007_199_254_740_993", 4],
])("remarks on an integer that is rounded in %s", async (name, text, offset) => {
  const [{ caveats }] = await readings(name, text);
  expect(caveats).toEqual([{ message: expect.stringContaining("2^53"), offset }]);
});

it.each([
  ["a.yaml", "db:\n\u00a0\u00a0host: x", "a no-break space (U+00A0) is read as text", 4],
  ["a.yaml", "a:\n  -\u00a0x", "a no-break space (U+00A0) is read as text", 6],
  ["a.yaml", "a:\u00a01", "a no-break space (U+00A0) is read as text", 2],
  ["a.yaml", "a: 1\n\ufeffb: 2", "an invisible character (U+FEFF) is read as text", 5],
  ["a.yaml", "", "the file is empty, and is read as null", 0],
  ["a.toml", " \n", "the file is empty, and is read as a table without keys", 0],
])("remarks on %s that is not what it seems, case %#", async (name, text, message, offset) => {
  const [{ caveats }] = await readings(name, text);
  expect(caveats).toEqual([{ message: expect.stringContaining(message), offset }]);
});

it.each([
  ['a: "\u00a0b:\u00a0c"', "\u00a0b:\u00a0c"],
  ["a: 10\u00a0km", "10\u00a0km"],
  ["a: !!float 1", 1],
  ["a: !!float 1.5", 1.5],
  ["%YAML 1.1\n---\na: 010", 8],
])("reads %j without a remark", async (text, a) => {
  expect(await readings("a.yaml", text)).toMatchObject([{ value: { a }, caveats: [] }]);
});

it("goes on after a bad line or a bad document", async () => {
  expect(await read("a.jsonl", "1\n{\n\n3")).toEqual([1, expect.stringContaining(":2:2: "), 3]);
  expect(await read("a.yaml", "a: 1\na: 2\n---\n3")).toEqual([
    expect.stringContaining(":2:1: "),
    3,
  ]);
});

it("joins lines that are cut between chunks", () => {
  const reader = new JsonLinesReader("a", new TextReader());
  const pieces = ['{"a"', ":", "1}\n2", "\n", "\n3\n"];
  expect(pieces.flatMap((piece) => reader.push(piece)).map((one: any) => one.value)).toEqual([
    { a: 1 },
    2,
    3,
  ]);
});

describe("on random values", () => {
  const key = fc.constantFrom("a", "b", '":', " :", "\\", "__proto__", "é");
  const space = fc.constantFrom("", "", " ", "\t");
  // Written pair by pair, so that keys can repeat.
  const { written } = fc.letrec<any>((tie) => ({
    written: fc.oneof(
      { maxDepth: 3 },
      key.map((text) => ({ json: JSON.stringify(text), repeats: false })),
      fc.array(tie("written"), { maxLength: 2 }).map((items: any[]) => ({
        json: `[${items.map((item) => item.json)}]`,
        repeats: items.some((item) => item.repeats),
      })),
      fc.array(fc.tuple(key, space, tie("written")), { maxLength: 3 }).map((pairs: any[]) => ({
        json: `{${pairs.map(([name, gap, item]) => `${JSON.stringify(name)}${gap}:${item.json}`)}}`,
        repeats:
          new Set(pairs.map(([name]) => name)).size < pairs.length ||
          pairs.some((pair) => pair[2].repeats),
      })),
    ),
  }));

  it("the fast path declines exactly the JSON with duplicate keys", () => {
    const property = fc.property(written, ({ json, repeats }: any) => {
      expect(parsePlainJson(json) === undefined).toBe(repeats);
    });
    fc.assert(property, { seed: 2, numRuns: runs(3000) });
  });

  it("the careful JSON reader and the YAML reader give back what was written", async () => {
    const property = fc.asyncProperty(fc.json(), async (json) => {
      expect(JSON.stringify(await read("a.json", `// note\n${json}`))).toBe(`[${json}]`);
      expect(JSON.stringify(await read("a.yaml", stringify(JSON.parse(json))))).toBe(`[${json}]`);
    });
    await fc.assert(property, { seed: 3, numRuns: runs(100) });
  });
});

describe("positions", () => {
  const json = '// note\n{"a": [[0], {"b": true}],\n "c": {}}';
  const yaml = "base: &base\n  port: x\nuse: *base\nmix:\n  <<: *base\n  own:\nlist:\n  - a: 1";
  const toml = "# note\ntop = 1\n[[a]]\nb.c = [1, 2]\n[[a]]";

  it.each([
    ["a.json", json, ["a", 1, "b"], undefined, "2:19"],
    ["a.json", json, ["a", 1, "b"], "key", "2:14"],
    ["a.json", json, ["c", "missing"], undefined, "3:2"],
    ["a.json", json, ["toString"], undefined, "2:1"],
    ["a.jsonl", '1\n\n {"a": 2}', ["a"], undefined, "3:8"],
    ["a.yaml", yaml, ["use", "port"], undefined, "2:9 via 3"],
    ["a.yaml", yaml, ["use", "missing"], undefined, "3:1"],
    ["a.yaml", yaml, ["mix", "port"], "key", "2:3 via 5"],
    ["a.yaml", yaml, ["mix", "own"], undefined, "6:3"],
    ["a.yaml", yaml, ["list", 0, "missing"], undefined, "8:3"],
    ["a.yaml", "a: 1\n---\na: 2", ["a"], undefined, "3:4"],
    ["a.toml", toml, ["a", 0, "b", "c", 1], undefined, "4:11"],
    ["a.toml", toml, ["a", 1, "missing"], undefined, "5:3"],
    ["a.toml", toml, ["missing"], undefined, "1:1"],
  ])("in %s, case %#", async (name, text, path, blame: any, expected) => {
    expect(await position(name, text, path, blame)).toBe(expected);
  });
});
