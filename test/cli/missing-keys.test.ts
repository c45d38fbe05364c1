import { expect, it } from "vitest";
import { locate, type SourceDocument } from "../../src/cli/read/document.js";
import { Source } from "../../src/cli/read/source.js";
import { loadParser } from "../../src/cli/read/whole.js";

/** Each text has the marked part between « and ». Nothing between them is the whole document. */
it.each([
  ["json", ' «»{"a": 1}', [], false],
  ["jsonl", '[1, «»{"a": 1}]', [1], false],
  ["yaml", "«»a: 1", [], true],
  ["yaml", "«»# note\n\na: 1", [], true],
  ["yaml", "# ---\n«---»\na: 1", [], false],
  ["yaml", "%YAML 1.1\n«---» # note\na: 1", [], false],
  ["yaml", "a: 1\n«---»\nb: 1", [], false],
  ["yaml", "a: 1\n...\n«»b: 1", [], true],
  ["yaml", "«»{a: 1}", [], false],
  ["yaml", "«-» a: 1", [0], false],
  ["yaml", "l: &my-list\n  «-» a: 1", ["l", 0], false],
  ["yaml", "- a: -1 # a-b\n# - c\n«-» &x-y # -\n  a: 1", [1], false],
  ["yaml", "- |\n  - text\n-\n«-» a: 1", [2], false],
  ["yaml", "- «-» a: 1", [0, 0], false],
  ["yaml", "- &x {a: 1}\n- *x\n«-» a: 1", [2], false],
  ["yaml", "[-1«,» a: 1]", [1], false],
  ["yaml", "%YAML 1.1\n--- !!omap\n- a: 1\n«-» b: 1", [1], false],
  ["toml", "«»a = 1", [], true],
  ["toml", "«»# note\n[a]", [], true],
  ["toml", "[«a».b]", ["a"], false],
  ["toml", "[[a]]\n[[«a.b»]]", ["a", 0, "b", 0], false],
  ["toml", "a = [«»{b = 1}]", ["a", 0], false],
] as const)("a key missing in %s, %j, is blamed on no other", async (format, text, path, whole) => {
  const parse = await loadParser(format);
  const { root } = parse(new Source("a", text.replace(/[«»]/g, ""))).at(-1) as SourceDocument;
  const { span, wholeDocument = false } = locate(root, [...path, "missing"]);
  expect(span).toEqual({ start: text.indexOf("«"), end: text.indexOf("»") - 1 });
  expect(wholeDocument).toBe(whole);
});
