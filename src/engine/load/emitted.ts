import type { Extension, Extensions, Validator } from "../core/contract.js";
import type { JsonSchema } from "../core/json.js";
import type { Subschema } from "../core/subschema.js";
import { LoadedValidator } from "../evaluate/validator.js";
import { draft2020 } from "../keywords/table.js";
import { GraphBuilder, refuseLoops, schemaError } from "./graph.js";

class EmittedGraph extends GraphBuilder {
  declare readonly root: Subschema;
  readonly #extensions: Extensions;
  readonly #anchors = new Map<unknown, Subschema>();

  constructor(document: JsonSchema, extensions: Extensions) {
    super();
    this.#extensions = extensions;
    this.root = this.build(document, { uri: "", documentUri: "", dialect: draft2020 });
    refuseLoops(this.linkReferences());
  }

  protected enter(node: Subschema): void {
    const schema = node.schema as Record<string, unknown>;
    for (const name of ["$anchor", "$dynamicAnchor"]) {
      if (Object.hasOwn(schema, name)) this.#anchors.set(schema[name], node);
    }
    const extension = this.#extensions.get(schema);
    if (!extension) return;
    // Without a prototype, a key that `Object.prototype` has gained is not taken for a setting.
    const { format, refinements, view, isOptional, embedded } = {
      __proto__: null,
      ...extension,
    } as Extension;
    node.format = format;
    node.view = view;
    node.isOptional = isOptional;
    if (refinements?.length) node.refinements = refinements;
    if (embedded) {
      const name = Object.hasOwn(schema, "$ref") ? "$dynamicRef" : "$ref";
      node.keywords.push(name);
      node.link(name, undefined, embedded.root);
    }
  }

  protected resolve(node: Subschema, keyword: string, reference: string): Subschema | undefined {
    if (!reference.startsWith("#")) {
      throw schemaError(
        node,
        `Use fromJsonSchema to refer to ${JSON.stringify(reference)}`,
        keyword,
      );
    }
    const fragment = reference.slice(1);
    if (/^[^/]/.test(fragment)) return this.#anchors.get(fragment);
    let base = node;
    while (base.parent && !base.keyword("$id")) base = base.parent;
    return this.locate(base, fragment);
  }
}

/** Loads a self-contained 2020-12 document, which must not change afterwards. */
export function loadEmitted(
  document: JsonSchema,
  extensions: Extensions,
  hasViews?: boolean,
): Validator {
  return new LoadedValidator(new EmittedGraph(document, extensions).root, hasViews);
}
