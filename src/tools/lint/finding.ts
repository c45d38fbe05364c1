import { toPointer, type Json, type Path, type Subschema } from "../../engine/index.js";
import type { Part } from "../../reason/index.js";

export const lintCodes = [
  "unsatisfiable",
  "impossible-key",
  "dead-branch",
  "redundant-rule",
  "closed-all-of",
  "if-without-required",
  "if-without-else",
  "missing-case",
  "overlapping-one-of",
  "loose-discriminator",
  "unevaluated-cannot-see-cousins",
  "ignored-keyword",
  "data-reference",
  "duplicate-identifier",
  "invalid-default",
  "invalid-example",
  "type-limit",
  "not-analysed",
] as const;

export type LintCode = (typeof lintCodes)[number];

/** Something in a schema that its author is unlikely to have meant. */
export interface LintFinding {
  readonly code: LintCode;
  readonly message: string;
  /** The JSON Pointer of the cause: in the document, or in a builder schema's 2020-12 export. */
  readonly pointer: string;
  /** The URI under which another document was supplied, if the cause lies there. */
  readonly documentUri?: string;
  /** The value that is concerned, as in `servers[].tls`. Empty for the root. */
  readonly subject: string;
  /** The name of the builder's rule, if it has one. */
  readonly rule?: string;
  /** A value of the subject that shows the fault, with the verdict that the engine gave it there. */
  readonly witness?: { readonly value: Json; readonly valid: boolean };
}

/** A witness shares nothing with the schema. Not every host has `structuredClone`. */
export const copyOf = (value: Json): Json => JSON.parse(JSON.stringify(value));

type Place = Pick<LintFinding, "pointer" | "documentUri" | "rule">;

export const placeOf = ({ pointer, documentUri }: Subschema, ...steps: Path): Place => ({
  pointer: pointer + toPointer(steps),
  ...(documentUri && { documentUri }),
});

export const placeOfPart = ({ owner, keyword, key, rule, comparison, name }: Part): Place => ({
  ...placeOf(owner, ...(comparison ? [] : keyword === "properties" ? [keyword, key!] : [keyword])),
  ...(name !== undefined && { rule: name }),
  ...(rule && "name" in rule && rule.name !== undefined && { rule: rule.name }),
});

/** A finding before it is told its subject. */
export type Draft = Omit<LintFinding, "subject" | "witness"> & {
  readonly witness?: LintFinding["witness"] | undefined;
  /** A subschema that this fault leaves idle. */
  readonly idles?: Subschema;
  /** The subschemas of a redundant rule. If another fault idles one, that is the finding. */
  readonly body?: readonly Subschema[];
};
