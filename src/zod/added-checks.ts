// Exports the checks that are put on top of a `toZod` schema, or on a wrapper around one.
// Zod writes a check only for its own strings, numbers and arrays.
import type { $ZodCheck, $ZodLazy, $ZodType, $ZodTypes, ToJSONSchemaContext } from "zod/v4/core";
import { toJsonSchema } from "../adapters/json-schema.js";
import { define } from "../builder/index.js";
import { addConstraint, addToAllOf } from "../emit/index.js";
import { jsonEqual, SchemaError, type SchemaObject } from "../engine/index.js";
import { formsOf, isSchema, type Definition, type SchemaNode } from "../tree/index.js";
import { withCheck } from "./checks.js";
import { exportOptions, reportLoss, type Destination } from "./destination.js";
import { cannotCarry, placing, reasonOf, type Place } from "./walk.js";

const REFINED = "Zod also runs code on this value, which this schema leaves out.";

const HERE: Place = {
  path: "",
  convert: () => cannotCarry(HERE, "a schema within a check", "no keyword says it"),
  later: (check) => check(),
};

type Kind = "string" | "array" | "number";

/** The kinds of value that each check has keywords for. */
const KINDS_OF_CHECK: Readonly<Record<string, readonly Kind[]>> = {
  min_length: ["string", "array"],
  max_length: ["string", "array"],
  length_equals: ["string", "array"],
  string_format: ["string"],
  greater_than: ["number"],
  less_than: ["number"],
  multiple_of: ["number"],
  number_format: ["number"],
};

/** What the Proviso schema inside says, if Zod's export of `schema` is the export of that. */
function definitionIn(schema: $ZodType, io: ToJSONSchemaContext["io"]): Definition | undefined {
  const wrappers = new Set([schema]);
  for (const wrapper of wrappers) {
    const { def } = (wrapper as $ZodTypes)._zod;
    if ("proviso" in def && isSchema(def.proviso)) return def.proviso["~node"].definition;
    if ("innerType" in def) wrappers.add(def.innerType);
    else if (def.type === "lazy") wrappers.add((wrapper as $ZodLazy)._zod.innerType);
    else if (def.type === "pipe" && (io === "output" || def.in._zod.def.type === "transform")) {
      wrappers.add(def.out);
    }
  }
  return undefined;
}

const kindOf = (value: unknown): string => (Array.isArray(value) ? "array" : typeof value);

function mayBe(kind: Kind, definition: Definition): boolean {
  return formsOf(definition).some((form) => {
    if (form.kind === "enum") return form.values.some((value) => kindOf(value) === kind);
    if (form.kind === "integer") return kind === "number";
    // A form that names no kind, such as a document, may take any.
    return (
      form.kind === kind ||
      !/^(?:string|number|boolean|null|nullable|array|object)$/.test(form.kind)
    );
  });
}

const anyOfKind = (kind: Kind): SchemaNode =>
  kind === "array"
    ? define({ kind, rest: define({ kind: "unknown" }), contains: [] })
    : define({ kind });

/** A check is read as `fromZod` reads it, once for each kind of value that it may meet. */
function keywordsOf(check: $ZodCheck, inner: Definition, destination: Destination): SchemaObject[] {
  const name = check._zod.def.check;
  const kinds = (KINDS_OF_CHECK[name] ?? []).filter((kind) => mayBe(kind, inner));
  // Without a kind, the refusal says that no keyword fits.
  const nodes = kinds.length > 0 ? kinds.map(anyOfKind) : [define({ kind: "unknown" })];
  return nodes.map((node) => {
    const checked = placing(HERE, `the check ${name}`, () => withCheck(node, check, HERE));
    const options = exportOptions(destination);
    const { $schema, items, type, ...keywords } = toJsonSchema({ "~node": checked }, options);
    return type === "integer" ? { type, ...keywords } : keywords;
  });
}

function add(json: SchemaObject, keywords: SchemaObject, { target }: ToJSONSchemaContext): void {
  const parts: unknown[] = Array.isArray(json.allOf) ? json.allOf : [];
  // Zod may have copied it from the schema that this one was made from.
  if (parts.some((part) => jsonEqual(part, keywords))) return;
  if (json.$ref !== undefined && target !== "draft-2020-12") {
    // The older drafts ignore what stands beside a reference.
    addToAllOf(json, { $ref: json.$ref });
    delete json.$ref;
  }
  // Where exclusiveness is a flag beside the bound, the two must stay together.
  const hasFlag = [json, keywords].some(
    ({ exclusiveMinimum, exclusiveMaximum }) =>
      exclusiveMinimum === true || exclusiveMaximum === true,
  );
  if (!hasFlag) addConstraint(json, keywords);
  else if (Object.keys(keywords).some((keyword) => keyword in json)) addToAllOf(json, keywords);
  else Object.assign(json, keywords);
}

/** Zod exports its own schemas without their refinements, so these leave a remark and no error. */
function remarkOnCode(destination: Destination): void {
  const { json, context } = destination;
  if (typeof context.unrepresentable === "function") reportLoss(REFINED, destination);
  const hasComments = context.target === "draft-2020-12" || context.target === "draft-07";
  const keyword = hasComments ? "$comment" : "x-comment";
  const earlier = typeof json[keyword] === "string" ? json[keyword] : "";
  if (!earlier.includes(REFINED)) json[keyword] = `${earlier} ${REFINED}`.trim();
}

function addChecks(destination: Destination): void {
  const { instance, context, json } = destination;
  const { checks = [] } = instance._zod.def;
  const inner = checks.length > 0 && definitionIn(instance, context.io);
  if (!inner) return;
  for (const check of checks) {
    const name = check._zod.def.check;
    if (name === "describe" || name === "meta") continue;
    if (name === "custom" || name === "overwrite") {
      remarkOnCode(destination);
      continue;
    }
    let parts: SchemaObject[] = [];
    try {
      parts = keywordsOf(check, inner, destination);
    } catch (error) {
      if (!(error instanceof SchemaError)) throw error;
      reportLoss(`toZod: cannot export ${reasonOf(error)}`, destination);
    }
    for (const keywords of parts) add(json, keywords, context);
  }
}

const watched = new WeakSet<ToJSONSchemaContext>();

/**
 * Zod calls `override` for each schema once it holds what it takes from those inside it, and before
 * those around it take from it. That is the only step at which its own wrappers can be reached.
 */
export function exportAddedChecks(context: ToJSONSchemaContext): void {
  if (watched.has(context)) return;
  watched.add(context);
  const { override } = context;
  context.override = (step) => {
    addChecks({ instance: step.zodSchema, context, json: step.jsonSchema, path: step.path });
    override(step);
  };
}
