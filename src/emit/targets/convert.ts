// Applies a dialect's rewrites to a loaded schema, and accounts for what is lost.
import { cached, describeKeyword, holdingOf, isObject, isStructural } from "../../engine/index.js";
import type { Subschema } from "../../engine/index.js";
import type { Notes } from "../document/emitter.js";
import { loosenings } from "../rewrites/loosen.js";
import { mapValues, wrapReference } from "../rewrites/rewrite.js";
import type { Context, Draft, Keywords, Shared } from "../rewrites/rewrite.js";
import type { Dialect } from "./dialects.js";
import { flatten, type Layout } from "./flatten.js";
import { UnrepresentableError, type Loss } from "./loss.js";

/** In characters of JSON. Anything longer is written once, and referred to. */
const MAX_REPEATED_LENGTH = 200;

export interface Settings {
  readonly target: string;
  readonly dialect: Dialect;
  readonly onLoss: ((loss: Loss) => void) | undefined;
}

export interface Converted {
  readonly root: Draft;
  readonly definitions: Record<string, Draft>;
  /** The subschema that each object came from. */
  readonly origins: ReadonlyMap<unknown, Subschema>;
}

/** Adds the subschemas that apply a lossy one, however indirectly. */
function spread(lossy: Set<Subschema | undefined>, nodes: Iterable<Subschema>): void {
  const users = new Map<Subschema | undefined, Subschema[]>();
  for (const node of nodes) {
    for (const keyword of node.keywords.filter((name) => !isStructural(name))) {
      for (const child of node.children(keyword)) cached(users, child, () => []).push(node);
    }
  }
  for (const node of lossy) users.get(node)?.forEach((user) => lossy.add(user));
}

/** An earlier rewrite, or the upgrade of a document, may have made one keyword out of another. */
function asWritten({ keywords }: Subschema, keyword: string): string {
  const source = { patternProperties: "propertyNames", prefixItems: "items" }[keyword];
  return source && keywords.includes(source) && !keywords.includes(keyword) ? source : keyword;
}

/** The result holds references as objects, which `JSON.stringify` turns into addresses. */
export function convert(
  start: Subschema,
  notes: Notes,
  layout: Layout,
  settings: Settings,
): Converted {
  const { target, dialect, onLoss } = settings;
  const losses = new Map<string, Loss>();
  const lossy = new Set<Subschema | undefined>();
  const rewrites = [...Object.entries(loosenings), ...Object.entries(dialect.rewrites)];

  function attempt(): Converted {
    const found: Subschema[] = [];
    const lose = (
      node: Subschema,
      keyword: string,
      what = `this "${keyword}"`,
      isAccepted = false,
    ): void => {
      found.push(node);
      if (isAccepted) return;
      const { pointer, documentUri } = node;
      const message = `Cannot export ${what} to ${target} (at ${documentUri}#${pointer})`;
      const loss = { keyword, pointer, documentUri, message };
      if (!onLoss) throw new UnrepresentableError(loss);
      losses.set(message, loss);
    };
    const { root, definitions, origins, nodes, define } = flatten(start, notes, layout, lose);
    const reused = new Map<Draft, Shared>();
    let current = start;
    const context: Context = {
      lose: (keyword) => lose(current, asWritten(current, keyword)),
      isLossy: (schema) => lossy.has(origins.get(schema)),
      reuse(schema) {
        // Lowering these keywords repeats subschemas, so copies of them would multiply when nested.
        const text = JSON.stringify(schema);
        if (text.length <= MAX_REPEATED_LENGTH && !/"(if"|unevaluated)/.test(text)) return schema;
        const reference = { $ref: cached(reused, schema, () => define("Condition", schema)) };
        origins.set(reference, origins.get(schema) ?? current);
        return reference;
      },
      readsEvaluated: nodes.some(({ keywords }) =>
        keywords.some((name) => describeKeyword(name).readsEvaluated),
      ),
    };

    function rewrite(source: Draft, outer: Subschema, holder = ""): Draft {
      if (typeof source === "boolean") {
        const isAllowed = dialect.hasBooleans || holder.startsWith("additional");
        return isAllowed ? source : source ? {} : { not: {} };
      }
      const origin = (current = origins.get(source) ?? outer);
      let schema = source;
      for (const [keyword, change] of rewrites) {
        if (keyword === "*" || Object.hasOwn(schema, keyword)) schema = change(schema, context);
      }
      if (dialect.refStandsAlone) schema = wrapReference(schema);
      const result = mapValues(schema, (value, keyword) => {
        const child = (member: unknown): unknown => {
          const shared = reused.get(member as Draft);
          if (shared) return { $ref: shared };
          return Array.isArray(member) ? member : rewrite(member as Draft, origin, keyword);
        };
        const holding = holdingOf(keyword);
        if (holding === "byName" && isObject(value)) return mapValues(value, child);
        if (holding !== "direct") return value;
        return Array.isArray(value) ? value.map(child) : child(value);
      }) as Keywords;
      origins.set(result, origin);
      return result;
    }

    const body = rewrite(root.body, start);
    const bodies: [string, Draft][] = [];
    // A rewrite may add definitions, which this loop then reaches too.
    for (const [name, shared] of definitions) bodies.push([name, rewrite(shared.body, start)]);
    for (const node of found) lossy.add(node);
    if (found.length > 0) spread(lossy, nodes);
    return { root: body, definitions: Object.fromEntries(bodies), origins };
  }

  // What lies around a loss can only be loosened once the loss is known.
  const exact = attempt();
  const result = lossy.size > 0 ? attempt() : exact;
  for (const loss of losses.values()) onLoss?.(loss);
  return result;
}
