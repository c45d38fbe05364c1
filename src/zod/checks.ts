// What Zod calls checks: bounds, formats and refinements.
import {
  util,
  type $ZodCheck,
  type $ZodChecks,
  type $ZodCustomDef,
  type $ZodType,
} from "zod/v4/core";
import { constrain, derive, refined, transformed, withMultiple } from "../builder/index.js";
import { isTransform, readCount, readNumber } from "../tree/index.js";
import type { ScalarDefinition, SchemaNode } from "../tree/index.js";
import { fixedMessage, withMessageFor } from "./messages.js";
import { isOverridden } from "./options.js";
import { withStringFormat } from "./strings.js";
import { cannotCarry, type Place } from "./walk.js";

type CheckDefinition = $ZodChecks["_zod"]["def"];

/** The refinements made with `abort`: later ones may rely on them. */
const guards = new WeakSet<object>();

function withRefinement(node: SchemaNode, def: $ZodCustomDef, place: Place): SchemaNode {
  const { fn, when, abort, path, error } = def;
  if (!fn)
    cannotCarry(place, ".superRefine() or .check()", "use rules, or a .refine() for each issue");
  if (when)
    cannotCarry(place, ".refine() with when", "a refinement runs once its schema has passed");
  if (fn.constructor.name === "AsyncFunction") {
    cannotCarry(place, "an async .refine()", "validation is synchronous");
  }
  const earlier = node.definition.refinements.flatMap((each) =>
    each.code === "refine" && guards.has(each.test) ? each.test : [],
  );
  const test = (value: unknown): unknown => earlier.some((guard) => !guard(value)) || fn(value);
  if (abort) guards.add(test);
  return refined(node, test, { message: fixedMessage(error), path });
}

function withLength(
  node: SchemaNode,
  side: "min" | "max",
  length: number,
  message?: string,
): SchemaNode {
  if (side === "max" && length === Infinity) return node;
  const keyword = side + (node.definition.kind === "string" ? "Length" : "Items");
  return constrain(node, { [keyword]: readCount(side, length), message });
}

function withBound(
  node: SchemaNode,
  keyword: string,
  limit: unknown,
  message?: string,
): SchemaNode {
  const isNoLimit = limit === (/minimum/i.test(keyword) ? -Infinity : Infinity);
  return isNoLimit ? node : constrain(node, { [keyword]: readNumber(keyword, limit), message });
}

function withNumberCheck(node: SchemaNode, def: CheckDefinition): SchemaNode | undefined {
  const message = fixedMessage(def.error);
  switch (def.check) {
    case "greater_than":
      return withBound(node, def.inclusive ? "minimum" : "exclusiveMinimum", def.value, message);
    case "less_than":
      return withBound(node, def.inclusive ? "maximum" : "exclusiveMaximum", def.value, message);
    case "multiple_of":
      return withMultiple(node, Math.abs(readNumber("multipleOf", def.value)), message);
    case "number_format": {
      if (def.format === "float64") return node;
      const [minimum, maximum] = util.NUMBER_FORMAT_RANGES[def.format];
      const typed = def.format.includes("int")
        ? withMessageFor(
            derive(node as SchemaNode<ScalarDefinition>, { kind: "integer" }),
            ["type"],
            message,
          )
        : node;
      return constrain(constrain(typed, { minimum, message }), { maximum, message });
    }
    default:
      return undefined;
  }
}

function withLengthCheck(node: SchemaNode, def: CheckDefinition): SchemaNode | undefined {
  const message = fixedMessage(def.error);
  if (def.check === "min_length") return withLength(node, "min", def.minimum, message);
  if (def.check === "max_length") return withLength(node, "max", def.maximum, message);
  if (def.check !== "length_equals") return undefined;
  return withLength(withLength(node, "min", def.length, message), "max", def.length, message);
}

export function withCheck(node: SchemaNode, check: $ZodCheck, place: Place): SchemaNode {
  const { def } = (check as $ZodChecks)._zod;
  const name: string = def.check;
  const { kind } = node.definition;
  if (name === "describe" || name === "meta") return node;
  if (name === "custom") return withRefinement(node, check._zod.def as $ZodCustomDef, place);
  if (isOverridden(check, "when")) {
    cannotCarry(place, `the check ${name} with when`, "a keyword always applies; use .refine()");
  }
  if (def.check === "overwrite") {
    if (kind !== "object") return transformed(node, def.tx);
    cannotCarry(place, ".overwrite() on an object", "rules could not follow it; use .transform()");
  }
  if (isTransform(node.definition)) {
    const reason = "keywords judge the input; put the check before .trim() or the like";
    cannotCarry(place, `the check ${name} on a changed value`, reason);
  }
  if (name === "string_format" && kind === "string") return withStringFormat(node, check, place);
  const checked =
    kind === "number" || kind === "integer"
      ? withNumberCheck(node, def)
      : (kind === "string" || kind === "array") && withLengthCheck(node, def);
  return checked || cannotCarry(place, `the check ${name}`, "no keyword says it of this schema");
}

export function withChecks(node: SchemaNode, schema: $ZodType, place: Place): SchemaNode {
  // A format such as `z.email()` is its own first check.
  const own = schema._zod.traits.has("$ZodCheck") ? [schema as unknown as $ZodCheck] : [];
  const checks = [...own, ...(schema._zod.def.checks ?? [])];
  return checks.reduce((checked, check, index) => {
    const { def } = check._zod;
    // A format's test runs whatever else has failed, so one that relies on `abort` must wait.
    const isGuarded = checks.slice(0, index).some((earlier) => earlier._zod.def.abort);
    return isGuarded && "fn" in def && !("pattern" in def) && def.check === "string_format"
      ? withRefinement(checked, def as unknown as $ZodCustomDef, place)
      : withCheck(checked, check, place);
  }, node);
}
