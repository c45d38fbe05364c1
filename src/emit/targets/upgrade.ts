// Reads a subschema of any dialect as draft 2020-12.
import { draft2020 } from "../../engine/dialects/draft-2020-12.js";
import { builtInFormat, jsonEqual } from "../../engine/index.js";
import type { Node } from "../../engine/core/node.js";
import type { Upgrader } from "./flatten.js";
import { mapValues, respell, type Keywords } from "../rewrites/rewrite.js";
import { nameOf } from "./names.js";

const ANNOTATION =
  /^(title|description|default|examples|deprecated|readOnly|writeOnly|\$comment|content(Encoding|MediaType))$/;

/** Each keyword that is idle without another. */
const NEEDS = { then: "if", else: "if", minContains: "contains", maxContains: "contains" };

/** Leaves out the constraints that the source dialect ignores, which would wake in another. */
function dropDormant(schema: Keywords, node: Node, moved: ReadonlySet<unknown>): Keywords {
  const entries = Object.entries(schema).flatMap(([name, value]): [string, unknown][] => {
    if (node.keywords.includes(name)) return [[name, value]];
    if (!draft2020.keywords.has(name)) return moved.has(value) ? [] : [[name, value]];
    if (!ANNOTATION.test(name)) return [];
    const fits = draft2020.keywords.get(name)!.shape?.[1](value) ?? true;
    return [[fits ? name : `x-${name.replace("$", "")}`, value]];
  });
  const result: Keywords = Object.fromEntries(entries);
  for (const [name, needed] of Object.entries(NEEDS)) {
    if (result[needed] === undefined) delete result[name];
  }
  return result;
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

function distinct<Value>(values: readonly Value[]): Value[] {
  const containers: Value[] = [];
  return [...new Set(values)].filter(
    (value) =>
      typeof value !== "object" ||
      (!containers.some((other) => jsonEqual(other, value)) && containers.push(value)),
  );
}

/** The engine forgives repeats and an empty `enum`; meta-schemas and other validators do not. */
function tidyLists(schema: Keywords): Keywords {
  const result = mapValues(schema, (value, keyword) =>
    /^(type|enum|required)$/.test(keyword) && Array.isArray(value) ? distinct(value) : value,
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
  const entries = Object.entries(schema).filter(([name]) =>
    /^(contains|m(in|ax)Contains)$/.test(name),
  );
  const hidden = { not: { not: Object.fromEntries(entries) } };
  return respell(
    schema,
    entries.map(([name]) => name),
    hidden,
  );
}

export const upgrader: Upgrader = (nodes) => {
  const readsItems = [...nodes].some((node) => node.child("unevaluatedItems"));
  // An unknown keyword that references lead into held definitions, which move out of it.
  const moved = new Set<unknown>();
  for (const { parent, steps } of nodes) {
    const holder = String(steps[0]);
    if (parent && !parent.keywords.includes(holder)) moved.add((parent.schema as Keywords)[holder]);
  }
  return {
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
