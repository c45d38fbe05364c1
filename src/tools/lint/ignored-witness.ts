import { loadDocument, SchemaError, writtenAt, type Validator } from "../../engine/index.js";
import { appliesToMembers, describeKeyword } from "../../engine/keywords/describe.js";
import { invalid } from "../../reason/index.js";
import type { LintFinding } from "./finding.js";
import type { IgnoredKeyword } from "./ignored.js";
import { findWitness } from "./witness.js";

/** A value that passes, although the keyword would reject it if it were read. */
export function slipsPast(
  validator: Validator,
  { subschema, keyword, meant, isConstraint }: IgnoredKeyword,
): LintFinding["witness"] {
  if (!meant || !isConstraint) return undefined;
  // What is left over for these depends on their neighbours, so alone they would mean something else.
  if (appliesToMembers(meant) && describeKeyword(meant).holds === "schema") return undefined;
  const partners = meant === "if" ? ["then", "else"] : [];
  const keywords = partners.map((partner) => [partner, writtenAt(subschema, partner)]);
  try {
    const intended = loadDocument(
      Object.fromEntries([[meant, writtenAt(subschema, keyword)], ...keywords]),
    );
    return findWitness(validator, subschema, true, [invalid(intended.root)]);
  } catch (error) {
    // The argument may refer to the rest of the document, or not suit the keyword.
    if (error instanceof SchemaError) return undefined;
    throw error;
  }
}
