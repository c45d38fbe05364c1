// Where the documents inside a builder's schema go in its export.
import type { Subschema } from "../../engine/index.js";
import { noteOf, type Notes } from "../document/emitter.js";
import type { Draft, Keywords, Shared } from "../rewrites/rewrite.js";

/** A document that is embedded once is written in that place, its host. */
export interface Embedding {
  /** The root of the document that a subschema stands for. */
  embeddedIn(node: Subschema): Subschema | undefined;
  /** The same, if the subschema is its host. */
  hostedBy(node: Subschema): Subschema | undefined;
  hostOf(document: Subschema): Subschema | undefined;
  /** Adds the document that a subschema stands for, or a reference to it, to its own keywords. */
  embed(
    schema: Keywords,
    node: Subschema,
    write: (document: Subschema) => Draft,
    share: (document: Subschema) => Shared,
  ): Keywords;
}

export function embeddingOf(nodes: readonly Subschema[], notes: Notes): Embedding {
  const embeddedIn = (node: Subschema): Subschema | undefined =>
    noteOf(notes, node)?.embedded?.validator.root;
  const hosts = new Map<Subschema | undefined, Subschema | undefined>();
  for (const node of nodes) {
    const document = embeddedIn(node);
    if (document) hosts.set(document, hosts.has(document) ? undefined : node);
  }
  const isHost = (node: Subschema): boolean => hosts.get(embeddedIn(node)) === node;
  return {
    embeddedIn,
    hostedBy: (node) => (isHost(node) ? embeddedIn(node) : undefined),
    hostOf: (document) => hosts.get(document),
    embed(schema, node, write, share) {
      const document = embeddedIn(node);
      if (!document) return schema;
      const body = isHost(node) ? write(document) : { $ref: share(document) };
      return { ...(body === true ? {} : body || { not: {} }), ...schema };
    },
  };
}
