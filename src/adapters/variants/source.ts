// The schema as one self-contained 2020-12 document, which is all that variants are written from.
import { convert, dialects, mapValues } from "../../emit/index.js";
import type { Loss, Notes, Settings } from "../../emit/index.js";
import { builtInFormat, isObject, loadEmitted, reachable } from "../../engine/index.js";
import type {
  Extension,
  JsonSchema,
  SchemaObject,
  Subschema,
  Validator,
} from "../../engine/index.js";
import { described, type Part } from "./applied.js";
import type { Describe } from "./slot.js";

/** These read the subschemas around them, so they are respelled before anything is merged. */
const LOWERED = ["unevaluatedProperties", "unevaluatedItems"];

export interface Source {
  readonly validator: Validator;
  /** For each schema object, the subschema that the user's schema has in its place. */
  readonly origins: ReadonlyMap<unknown, Subschema>;
}

export const asObject = (schema: JsonSchema): SchemaObject =>
  typeof schema === "boolean" ? (schema ? {} : { not: {} }) : schema;

/** The keywords that converting left out: for their own sake, or as they negate what has a loss. */
function droppedFrom(owner: Subschema, losses: readonly Loss[]): Part[] {
  const lostAt = ({ pointer, documentUri }: Subschema): string[] =>
    losses.flatMap((loss) =>
      loss.pointer === pointer && loss.documentUri === documentUri ? loss.keyword : [],
    );
  const negating = ["not", "if"].filter((keyword) => {
    const lost = owner.children(keyword).flatMap((test) => reachable(test).flatMap(lostAt));
    // An export is loaded without refinements, so its words for such a test would be untrue.
    return lost.length > 0 && !lost.some((code) => code === "refine" || code === "compare");
  });
  const lowered = lostAt(owner).filter((keyword) => LOWERED.includes(keyword));
  return [...lowered, ...negating].map((keyword) => ({ owner, keyword }));
}

export function sourceOf(
  start: Subschema,
  notes: Notes,
  settings: Omit<Settings, "dialect"> & Partial<Settings> & { readonly describe?: Describe },
  isComponents: boolean,
): Source {
  const { "draft-2020-12": modern, "draft-07": older } = dialects();
  const { propertyNames } = (settings.dialect ?? modern).rewrites;
  const rewrites = {
    ...Object.fromEntries(LOWERED.map((keyword) => [keyword, older.rewrites[keyword]!])),
    // Left until later, the target's spelling would need an `allOf`.
    ...(propertyNames && { propertyNames }),
  };
  const dialect = { ...modern, rewrites };
  const losses: Loss[] = [];
  const { onLoss, describe } = settings;
  const recorded = (loss: Loss): void => {
    losses.push(loss);
    onLoss!(loss);
  };
  const converted = convert(
    start,
    notes,
    { ...modern.layout, isComponents },
    { ...settings, dialect, onLoss: onLoss && recorded },
  );

  const origins = new Map<unknown, Subschema>();
  const extensions = new Map<object, Extension>();
  const told = new Set<Subschema>();
  function copy(value: unknown): unknown {
    if (Array.isArray(value)) return value.map(copy);
    if (!isObject(value)) return value;
    if (typeof value.toJSON === "function") return value.toJSON();
    const entries = Object.entries(value).filter(([, member]) => member !== undefined);
    const origin = converted.origins.get(value);
    // What a rewrite made of a subschema's keywords has its origin too, and lies below it.
    const isUntold = origin && losses.length > 0 && told.size < told.add(origin).size;
    const sentences = isUntold ? describe?.(droppedFrom(origin, losses)) : [];
    const result = described(mapValues(Object.fromEntries(entries), copy), sentences);
    if (!origin) return result;
    origins.set(result, origin);
    const isAsserted = origin.format ?? notes.get(origin.schema as object)?.format;
    const format = isAsserted && builtInFormat(result.format as string);
    if (format) extensions.set(result, { format });
    return result;
  }
  const document = asObject(copy(converted.root) as JsonSchema);
  document.$defs = copy(converted.definitions);
  return { validator: loadEmitted(document, extensions), origins };
}
