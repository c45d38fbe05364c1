// Keeps the `mapping` of a document's `discriminator` true as its targets move or are renamed.
import { discriminatorAt, isMappedTo, isObject, mappingOf } from "../../engine/index.js";
import type { Subschema } from "../../engine/index.js";
import { referenceTo } from "../document/link.js";
import type { Keywords, Shared } from "../rewrites/rewrite.js";

type Share = (target: Subschema) => Shared;

/** `nodes` are all that the export holds. A tag whose schema is not among them is left out. */
export const mappingFollower =
  (nodes: readonly Subschema[]) =>
  (schema: Keywords, node: Subschema, share: Share): Keywords => {
    if (!isObject(schema.discriminator)) return schema;
    const byTag = discriminatorAt(node)?.byTag ?? new Map<string, Subschema>();
    const written = new Map(mappingOf(node));
    const entries = [...new Set([...written.keys(), ...byTag.keys()])].flatMap((tag) => {
      const [branch, value] = [byTag.get(tag), written.get(tag)];
      const isMeant = (other: Subschema): boolean =>
        other.resource.uri !== "" && isMappedTo(other, String(value));
      const target = branch ? (branch.child("$ref") ?? branch) : nodes.find(isMeant);
      // A builder's raw keywords may name what its author adds to the description by hand.
      if (!target) return node.resource.uri && !/^\w+:/.test(String(value)) ? [] : [[tag, value]];
      const shared = share(target);
      const isImplied = shared.toJSON() === referenceTo(tag, ["components", "schemas"]);
      return isImplied && !written.has(tag) ? [] : [[tag, shared.toJSON()]];
    });
    const { mapping, ...others } = schema.discriminator;
    const followed = entries.length > 0 && { mapping: Object.fromEntries(entries) };
    return { ...schema, discriminator: { ...others, ...followed } };
  };
