import {
  draftsWithKeyword,
  isInOpenApi,
  isObject,
  toPointer,
  type Subschema,
} from "../../../engine/index.js";
import { annotationShape, isStructural } from "../../../engine/keywords/describe.js";
import { SET_ASIDE } from "./data-references.js";

export interface Annotations {
  readonly meta: Record<string, unknown>;
  /** Standard keywords that have no effect where they stand. */
  readonly ignored: readonly string[];
}

/**
 * Annotations are kept even where their draft ignores them, as beside `$ref`. A keyword that no
 * draft knows is kept under "x-", unless `holdsTarget` says that it is a store of definitions.
 */
export function readAnnotations(
  subschema: Subschema,
  holdsTarget: (pointer: string) => boolean,
): Annotations {
  const meta: Record<string, unknown> = {};
  const ignored: string[] = [];
  const schema = isObject(subschema.schema) ? subschema.schema : {};
  for (const [keyword, value] of Object.entries(schema)) {
    const wanted = annotationShape(keyword);
    if (keyword === "example" && !Object.hasOwn(schema, "examples") && isInOpenApi(subschema)) {
      meta.examples = [value];
    } else if (wanted?.[1](value) || keyword.startsWith("x-")) {
      meta[keyword] = value;
    } else if (
      keyword === SET_ASIDE ||
      isStructural(keyword) ||
      subschema.keywords.includes(keyword)
    ) {
      continue;
    } else if (!wanted && draftsWithKeyword(keyword).length > 0) {
      ignored.push(keyword);
    } else if (
      typeof value !== "object" ||
      !holdsTarget(subschema.pointer + toPointer([keyword]))
    ) {
      meta[`x-${keyword}`] ??= value;
    }
  }
  return { meta, ignored };
}
