// Where another validator departs from Proviso for a reason of its own. Each entry is explained in
// docs/other-languages.md. The run fails on a difference that is not here, and on one that is gone.
import * as s from "../src/index.js";
import type { Subject } from "./subjects.js";
import type { Draft, OtherValidator } from "./validators.js";

/** Schemas that are there to show a difference, or the spelling that avoids it. */
export const probes: readonly Subject[] = (
  [
    ["format", s.string().format("email"), "not an address"],
    ["digit-class", s.string().pattern("^\\d+$"), "١٢٣"],
    ["word-class", s.string().pattern("^\\w+$"), "é"],
    ["space-class", s.string().pattern("^\\s$"), "\u00a0"],
    ["code-points", s.string().max(1).pattern("^.$"), "😀"],
    ["final-newline", s.string().pattern("^[a-z]+$"), "abc\n"],
    ["digit-range", s.string().pattern("^[0-9]+$"), "١٢٣"],
    [
      "no-newline",
      s.allOf([s.string().pattern("^[a-z]+$"), s.not(s.string().pattern("\\n"))]),
      "abc\n",
    ],
    ["look-ahead", s.string().pattern("^(?!tmp)[a-z]+$"), "data"],
    ["unicode-property", s.string().pattern("^\\p{L}+$"), "été"],
    ["inherited-names", s.object({ toString: s.string().optional() }).strict(), {}],
    ["proto-key", s.object({ ["__proto__"]: s.string() }), JSON.parse('{"__proto__":1}')],
  ] satisfies [string, s.Schema, unknown][]
).map(([name, schema, data]: [string, s.Schema, unknown]) => ({
  name,
  schema,
  tests: [{ data, valid: schema.is(data) }],
}));

export interface Difference {
  readonly subject: string;
  readonly validators: readonly OtherValidator["name"][];
  /** All that the validator supports, unless given. */
  readonly drafts?: readonly Draft[];
  /** The values that are judged the other way. Without any, the validator refuses the schema. */
  readonly values: readonly unknown[];
}

export const differences: readonly Difference[] = [
  { subject: "cents", validators: ["ajv", "python"], values: [19.99, 0.07] },
  { subject: "format", validators: ["ajv", "python"], values: ["not an address"] },
  {
    subject: "format",
    validators: ["go", "networknt"],
    drafts: ["draft-2020-12", "draft-2019-09"],
    values: ["not an address"],
  },
  { subject: "digit-class", validators: ["python"], values: ["١٢٣"] },
  { subject: "word-class", validators: ["python"], values: ["é"] },
  { subject: "space-class", validators: ["go", "networknt", "everit"], values: ["\u00a0"] },
  { subject: "final-newline", validators: ["python", "everit"], values: ["abc\n"] },
  { subject: "look-ahead", validators: ["go"], values: [] },
  { subject: "unicode-property", validators: ["python"], values: [] },
  { subject: "proto-key", validators: ["ajv"], values: [{ ["__proto__"]: 1 }] },
];
