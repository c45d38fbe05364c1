import type { Dialect, Keyword } from "../core/keyword.js";
import { isStructural } from "../keywords/describe.js";
import { derive } from "./index.js";

const SHARED = ["core", "applicator", "validation", "meta-data", "content"];
const VOCABULARIES = {
  "2019-09": [...SHARED, "format"],
  "2020-12": [...SHARED, "unevaluated", "format-annotation", "format-assertion"],
};

/** The draft and the name of a vocabulary that the engine has. */
const vocabularyAt = (uri: string): (readonly [draft: string, name: string])[] =>
  Object.entries(VOCABULARIES).flatMap(([draft, names]) =>
    names
      .filter((name) => uri === `https://json-schema.org/draft/${draft}/vocab/${name}`)
      .map((name) => [draft, name] as const),
  );

function vocabularyOf(name: string, keyword: Keyword, draft?: string): string {
  if (name.startsWith("$") || isStructural(name)) return "core";
  if (name === "format") return name;
  if (keyword.role === "annotation") return keyword.appliesTo ? "content" : "meta-data";
  if (keyword.readsEvaluated && draft === "2020-12") return "unevaluated";
  return keyword.holds ? "applicator" : "validation";
}

export interface CustomDialect {
  readonly dialect: Dialect;
  readonly assertsFormats: boolean;
  /** A vocabulary that the meta-schema requires and the engine does not have. */
  readonly missing: string | undefined;
}

/** The dialect that a meta-schema's `$vocabulary` selects from the draft it is written in. */
export function selectVocabularies(
  base: Dialect,
  selection: Record<string, unknown>,
): CustomDialect {
  const uris = Object.keys(selection);
  const selected = uris.flatMap(vocabularyAt);
  const without = [...base.keywords].flatMap(([name, keyword]) => {
    const isKept = selected.some(([draft, vocabulary]) =>
      vocabulary.startsWith(vocabularyOf(name, keyword, draft)),
    );
    // The core is always in force.
    return isKept || vocabularyOf(name, keyword) === "core" ? [] : name;
  });
  return {
    dialect: derive(base, base.name, { without }),
    assertsFormats: uris.some(
      (uri) => uri.endsWith("/format-assertion") || (uri.endsWith("/format") && selection[uri]),
    ),
    missing: uris.find((uri) => selection[uri] && vocabularyAt(uri).length === 0),
  };
}
