// Each kind of Zod schema, leaving aside its checks, its metadata and whether it may be absent.
import type { $ZodLazy, $ZodPipeDef, $ZodType, $ZodTypes, $ZodUnionDef } from "zod/v4/core";
import {
  both,
  constrain,
  define,
  enumOf,
  nullable,
  transformed,
  unionOf,
  withPresence,
} from "../builder/index.js";
import { isScalar } from "../engine/index.js";
import { isSchema, type SchemaNode } from "../tree/index.js";
import { convertObject, convertRecord, convertTuple } from "./collections.js";
import { intersect } from "./intersection.js";
import { patternOf } from "./patterns.js";
import { cannotCarry, mayRewrite, type Place } from "./walk.js";

const CHANGES = "it changes the value";
const USE_OPTIONAL = "undefined counts as absent; use .optional()";

function convertValues(values: readonly unknown[], place: Place): SchemaNode {
  for (const value of values.filter((value) => !isScalar(value))) {
    const reason = value === undefined ? USE_OPTIONAL : "JSON has no such value";
    cannotCarry(place, `the ${typeof value} literal ${String(value)}`, reason);
  }
  return values.length > 0 ? enumOf("enum", values) : define({ kind: "never" });
}

function convertUnion(
  {
    options,
    inclusive,
    discriminator,
    unionFallback,
  }: $ZodUnionDef & { discriminator?: string; unionFallback?: boolean },
  place: Place,
): SchemaNode {
  const branches = options.map((option) => place.convert(option));
  if (branches.length === 0) return define({ kind: "never" });
  if (discriminator === undefined)
    return unionOf(inclusive === false ? "oneOf" : "anyOf", branches);
  return unionFallback ? unionOf("anyOf", branches) : unionOf("oneOf", branches, discriminator);
}

function withTransform(node: SchemaNode, change: CallableFunction, place: Place): SchemaNode {
  if (change.constructor.name === "AsyncFunction") {
    cannotCarry(place, "an async .transform()", "parsing is synchronous");
  }
  if (change.length > 1) {
    cannotCarry(place, ".transform() with a context", "it cannot add issues; .refine() first");
  }
  return transformed(node, change);
}

function convertPipe(def: $ZodPipeDef, place: Place): SchemaNode {
  if (def.transform) cannotCarry(place, "z.codec()", CHANGES);
  if (def.in._zod.def.type === "transform")
    cannotCarry(place, "z.preprocess(), a transform,", CHANGES);
  const out = (def.out as $ZodTypes)._zod.def;
  if (out.type === "transform") return withTransform(place.convert(def.in), out.transform, place);
  const [first, second] = [place.convert(def.in), place.convert(def.out)];
  if (first.definition.kind === "unknown" && first.definition.refinements.length === 0)
    return second;
  if (mayRewrite(first)) cannotCarry(place, ".pipe()", "its first schema changes the value");
  return both(first, second);
}

export function convertKind(schema: $ZodType, place: Place): SchemaNode {
  const { def, values, pattern } = (schema as $ZodTypes)._zod;
  if ("proviso" in def && isSchema(def.proviso))
    return withPresence(def.proviso["~node"], "required");
  if ("coerce" in def && def.coerce)
    cannotCarry(place, `z.coerce.${def.type}()`, `coercion changes the value`);
  switch (def.type) {
    case "string":
    case "number":
    case "boolean":
    case "null":
    case "never":
    case "unknown":
      return define({ kind: def.type });
    case "any":
      return define({ kind: "unknown" });
    case "enum":
    case "literal":
      return convertValues([...values!], place);
    case "template_literal":
      return constrain(define({ kind: "string" }), { pattern: patternOf(pattern!, place) });
    case "array":
      return define({ kind: "array", rest: place.convert(def.element, "[]"), contains: [] });
    case "tuple":
      return convertTuple(def, place);
    case "object":
      return convertObject(def, place);
    case "record":
      return convertRecord(def, place);
    case "union":
      return convertUnion(def, place);
    case "intersection":
      return intersect(place.convert(def.left), place.convert(def.right), place);
    case "pipe":
      return convertPipe(def, place);
    case "nullable":
      return nullable(place.convert(def.innerType));
    case "optional":
    case "nonoptional":
    case "default":
    case "prefault":
    case "readonly":
      return place.convert(def.innerType);
    case "lazy":
      return place.convert((schema as $ZodLazy)._zod.innerType);
    case "transform":
    case "catch":
      return cannotCarry(place, `.${def.type}()`, CHANGES);
    case "undefined":
    case "void":
      return cannotCarry(place, `z.${def.type}()`, USE_OPTIONAL);
    case "custom":
      return cannotCarry(
        place,
        "z.custom() or z.instanceof()",
        "start from a JSON type, and .refine() it",
      );
    default:
      return cannotCarry(place, `z.${def.type}()`, "JSON has no such value");
  }
}
