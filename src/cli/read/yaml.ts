import { type Document, isScalar, parseAllDocuments, type YAMLError } from "yaml";
import { CliError } from "../io/errors.js";
import { note, type Reading } from "./document.js";
import { tooDeep } from "./limits.js";
import type { Source, Span } from "./source.js";
import { isStandardTag, withExactNumbers } from "./yaml-tags.js";
import { YamlConverter } from "./yaml-values.js";

/** In place of messages that quote the text, which may be a secret, or that miss the usual cause. */
const complaints: Partial<Record<YAMLError["code"], string>> = {
  BAD_DQ_ESCAPE: "this string has an unknown escape; write a backslash as \\\\",
  BLOCK_AS_IMPLICIT_KEY:
    'a value holds ": " and needs quotes, or the next line is indented too far',
  MULTILINE_IMPLICIT_KEY: 'expected "key: value" on one line, with a space after the colon',
  TAB_AS_INDENT: "indent with spaces, not tabs",
};

function syntaxError(source: Source, { code, message, pos }: YAMLError): CliError {
  if (code === "RESOURCE_EXHAUSTION") return source.error(tooDeep, pos[0]);
  const cause = message
    .replace(/(token in YAML \w+|extra characters|resolve tag):.*/s, "$1")
    .replace(/^[A-Z](?=[a-z ])/, (first) => first.toLowerCase());
  return source.syntaxError("YAML", complaints[code] ?? cause, pos[0]);
}

/** As after a closing `---`, or where a template has left only comments. */
const isBlank = ({ contents, errors }: Document.Parsed): boolean =>
  errors.length === 0 &&
  (contents === null || (isScalar(contents) && contents.range[0] === contents.range[1]));

/** A block collection at the root has only the `---` before it to stand for it, if that. */
function openerOf({ contents, range }: Document.Parsed, { text }: Source): Span | undefined {
  const first = contents?.range[0] ?? 0;
  if (text[first] === "{" || text[first] === "[") return undefined;
  const marker = text.slice(range[0], first).search(/^---/m);
  if (marker >= 0) return { start: range[0] + marker, end: range[0] + marker + 3 };
  // The parser leaves the comments at the top of a file out of its first document.
  const start = /^[ \t]*[^#\s]/m.test(text.slice(0, range[0])) ? range[0] : 0;
  return { start, end: start };
}

function convert(document: Document.Parsed, converter: YamlConverter, source: Source): Reading {
  const [error] = document.errors;
  if (error) return syntaxError(source, error);
  try {
    const converted = converter.convertDocument(document.contents);
    for (const { code, message, pos } of document.warnings) {
      // The parser says the same of a standard tag whose content does not fit it.
      if (code !== "TAG_RESOLVE_FAILED" || isStandardTag(message.replace(/^.*?: /, ""))) continue;
      note(converted.caveats, "unknown tags are ignored: their values are read as written", pos[0]);
    }
    return {
      ...converted,
      root: { ...converted.root, opener: openerOf(document, source) },
      source,
    };
  } catch (thrown) {
    if (thrown instanceof CliError) return thrown;
    throw thrown;
  }
}

/** One reading for each document that is not blank. A file without any holds `null`. */
export function readYaml(source: Source): Reading[] {
  // The converter finds duplicate keys in linear time, and follows merge keys itself.
  const options = { uniqueKeys: false, merge: false, resolveKnownTags: false, prettyErrors: false };
  const documents = parseAllDocuments(source.text, { ...options, customTags: withExactNumbers });
  const [error] = "errors" in documents ? documents.errors : [];
  if (error) return [syntaxError(source, error)];

  const converter = new YamlConverter(source);
  const readings = [...documents]
    .filter((document) => !isBlank(document))
    .map((document) => convert(document, converter, source));
  return readings.length > 0 ? readings : [{ ...converter.convertDocument(null), source }];
}
