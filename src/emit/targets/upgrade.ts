// Reads a subschema of any dialect as draft 2020-12.
import { builtInFormat } from "../../engine/core/formats.js";
import { annotationShape, holdingOf, isPassive, mainKeyword } from "../../engine/index.js";
import type { Subschema } from "../../engine/index.js";
import { draft2020 } from "../../engine/keywords/table.js";
import { distinct } from "../../engine/read/values.js";
import { CONTAINS } from "../rewrites/loosen.js";
import { mapValues, respell, type Keywords } from "../rewrites/rewrite.js";
import { embeddingOf } from "./embedding.js";
import type { Upgrader } from "./flatten.js";
import { mappingFollower } from "./mapping.js";
import { nameOf } from "./names.js";

/** Leaves out the constraints that the source dialect ignores, which would wake in another. */
function dropDormant(schema: Keywords, node: Subschema, moved: ReadonlySet<unknown>): Keywords {
  const entries = Object.entries(schema).flatMap(([name, value]): [string, unknown][] => {
    if (node.keywords.includes(name)) return [[name, value]];
    if (!draft2020.keywords.has(name)) return moved.has(value) ? [] : [[name, value]];
    const shape = !holdingOf(name) && isPassive(name) && annotationShape(name);
    if (!shape) return [];
    const fits = shape[1](value);
    return [[fits ? name : `x-${name.replace("$", "")}`, value]];
  });
  // A modifier is idle without the keyword that it serves.
  const kept = new Set(entries.map(([name]) => name));
  return Object.fromEntries(entries.filter(([name]) => kept.has(mainKeyword(name))));
}

function upgradeTuple(schema: Keywords): Keywords {
  const { items, additionalItems } = schema;
  if (!Array.isArray(items)) return respell(schema, ["additionalItems"]);
  return respell(schema, ["items", "additionalItems"], {
    ...(items.length > 0 && { prefixItems: items }),
    ...(additionalItems !== undefined && { items: additionalItems }),
  });
}

function upgradeBound(schema: Keywords, bound: string, flag: string): Keywords {
  if (typeof schema[flag] !== "boolean") return schema;
  return schema[flag] && schema[bound] !== undefined
    ? respell(schema, [bound, flag], { [flag]: schema[bound] })
    : respell(schema, [flag]);
}

function upgradeOpenApi(schema: Keywords): Keywords {
  const { nullable, type, example, examples } = schema;
  const result = respell(schema, ["nullable"]);
  if (nullable && type) result.type = [type, "null"].flat();
  if (example === undefined || examples) return result;
  return respell(result, ["example"], { examples: [example] });
}

/** The engine forgives repeats and an empty `enum`; meta-schemas and other validators do not. */
function tidyLists(schema: Keywords): Keywords {
  const result = mapValues(schema, (value, keyword) =>
    ["type", "enum", "required"].includes(keyword) && Array.isArray(value)
      ? distinct(value)
      : value,
  ) as Keywords;
  for (const keyword of ["dependencies", "dependentRequired"]) {
    result[keyword] &&= mapValues(result[keyword] as Keywords, (value) =>
      Array.isArray(value) ? distinct(value) : value,
    );
  }
  return result.enum?.length === 0 ? respell(result, ["enum"], { not: {} }) : result;
}

/** Before 2020-12 `contains` evaluates no items. Under `not`, it still does not. */
function hideContains(schema: Keywords): Keywords {
  const entries = Object.entries(schema).filter(([name]) => CONTAINS.includes(name));
  const hidden = { not: { not: Object.fromEntries(entries) } };
  return respell(schema, CONTAINS, hidden);
}

export const upgrader: Upgrader = (nodes, notes) => {
  const readsItems = nodes.some((node) => node.child("unevaluatedItems"));
  // An unknown keyword that references lead into held definitions, which move out of it.
  const moved = new Set<unknown>();
  for (const { parent, steps } of nodes) {
    const holder = String(steps[0]);
    if (parent && !parent.keywords.includes(holder)) moved.add((parent.schema as Keywords)[holder]);
  }
  const embedding = embeddingOf(nodes, notes);
  const withMapping = mappingFollower(nodes);
  return {
    ...embedding,
    embed(schema, node, write, share) {
      const mapped = withMapping(schema, node, (to) => share(embedding.hostOf(to) ?? to));
      return embedding.embed(mapped, node, write, share);
    },
    nameOf,
    isCustomFormat: (node) =>
      !!node.format && node.format !== builtInFormat(node.keyword("format")!),
    upgrade(written, node) {
      const { keywords } = node.dialect;
      let schema = upgradeTuple(dropDormant(written, node, moved));
      schema = upgradeBound(schema, "minimum", "exclusiveMinimum");
      schema = upgradeBound(schema, "maximum", "exclusiveMaximum");
      if (keywords.has("nullable")) schema = upgradeOpenApi(schema);
      const mustHide = readsItems && schema.contains !== undefined && !keywords.has("prefixItems");
      return tidyLists(mustHide ? hideContains(schema) : schema);
    },
  };
};
