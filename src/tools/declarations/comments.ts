// Doc comments, from a schema's annotations.
import type { Note, Notes } from "../../emit/index.js";
import { isObject, type SchemaObject, type Subschema } from "../../engine/index.js";
import { refinementSentence } from "../../rules/index.js";

const MAX_DEFAULT_LENGTH = 200;

export function commentOf({ schema }: Subschema): string | undefined {
  if (typeof schema !== "object") return undefined;
  const text = [schema.description, schema.title].find((each) => typeof each === "string" && each);
  const fallback = schema.default === undefined ? "" : JSON.stringify(schema.default);
  const lines = [
    ...(typeof text === "string" ? text.trim().split(/\r\n?|\n/) : []),
    ...(fallback && fallback.length <= MAX_DEFAULT_LENGTH ? [`@default ${fallback}`] : []),
    ...(schema.deprecated === true ? ["@deprecated"] : []),
  ];
  // Nothing in the text may end the comment.
  return lines.join("\n").replaceAll("*/", "*\\/").replaceAll("\t", "  ") || undefined;
}

/** Changes a document that was just emitted, so that its annotations make true comments. */
export function annotateForComments(notes: Notes): void {
  for (const [schema, { refined, rules = [] }] of notes as Map<SchemaObject, Note>) {
    const sentences = (refined?.refinements ?? [])
      .filter(({ code, isDescribed }) => code === "compare" || isDescribed)
      .map((each) => refinementSentence(each, refined!));
    if (sentences.length > 0)
      schema.description = [schema.description ?? schema.title ?? [], sentences].flat().join("\n");
    // Cases of equal type are declared as one, of which the default of one case is not true.
    const clauses = rules.flatMap(({ keywords }) => keywords.flatMap((name) => schema[name]));
    for (const clause of clauses) {
      const keys = isObject(clause) && isObject(clause.properties) ? clause.properties : {};
      for (const key of Object.values(keys)) if (isObject(key)) delete key.default;
    }
  }
}

export const writeComment = (comment: string | undefined): string =>
  comment ? `/**\n${comment.replace(/^/gm, " * ").replace(/ +$/gm, "")}\n */\n` : "";
