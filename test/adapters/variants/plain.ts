import { assertionsOf, loadDocument, reachable, saysNothing } from "../../../src/engine/index.js";
import type * as s from "../../../src/index.js";

const RULE_KEYWORD = /^(allOf|oneOf|not|if|dependen.*|unevaluated.*)$/;

/** Where a document has a keyword that variants do without, or a constraint beside a union. */
export function unplainIn(document: object, target: s.Target = "draft-2020-12"): string[] {
  const lacksBooleans = target === "draft-04" || target === "openapi-3.0";
  return reachable(loadDocument(document, { defaultDialect: target }).root).flatMap((at) => {
    const keywords = assertionsOf(at);
    // These targets have no other way to write `false` and `contains`.
    const negated = lacksBooleans && at.child("not");
    const isExcused =
      negated &&
      (saysNothing(negated) ||
        negated.child("items") ||
        (at.steps[0] === "items" && at.parent!.steps[0] === "not"));
    const isCrowded = !lacksBooleans && keywords.length > 1;
    return keywords
      .filter((name) => (/^(anyOf|\$ref)$/.test(name) ? isCrowded : RULE_KEYWORD.test(name)))
      .filter((name) => !(name === "not" && isExcused))
      .map((name) => `${at.pointer}/${name}`);
  });
}
