import { invalid } from "../../reason/values/finder.js";
import { loadDocument, SchemaError, type Validator } from "../../engine/index.js";
import { written } from "../../reason/prover/numbering.js";
import type { LintFinding } from "./finding.js";
import type { IgnoredKeyword } from "./ignored.js";
import { findWitness } from "./witness.js";

/** A value that passes, although the keyword would reject it if it were read. */
export function slipsPast(
  validator: Validator,
  { subschema, keyword, meant, isConstraint }: IgnoredKeyword,
): LintFinding["witness"] {
  // These read their neighbours, and alone would mean something else.
  if (!meant || !isConstraint || /^(?:additional|unevaluated|items$)/.test(meant)) return undefined;
  const partners = meant === "if" ? ["then", "else"] : [];
  const keywords = partners.map((partner) => [partner, written(subschema, partner)]);
  try {
    const intended = loadDocument(
      Object.fromEntries([[meant, written(subschema, keyword)], ...keywords]),
    );
    return findWitness(validator, subschema, true, [invalid(intended.root)]);
  } catch (error) {
    // The argument may refer to the rest of the document, or not suit the keyword.
    if (error instanceof SchemaError) return undefined;
    throw error;
  }
}
