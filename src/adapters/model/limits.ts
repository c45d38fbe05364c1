// Finds where a written schema goes past a provider's limits.
import type { Form } from "./form.js";
import type { Provider, Written } from "./providers.js";
import type { Document } from "./write.js";

export interface Excess {
  readonly at: Form;
  /** What follows the provider's name. */
  readonly problem: string;
}

const childrenOf = (schema: Written): Written[] => [
  ...(schema.anyOf ?? []),
  ...Object.values(schema.properties ?? {}),
  ...(schema.prefixItems ?? []),
  ...[schema.items, schema.additionalProperties].filter((child) => !!child),
];

const within = (schema: Written): Written[] => [schema, ...childrenOf(schema).flatMap(within)];

export function findExcess(
  { schema: root, sources }: Document,
  provider: Provider,
): Excess | undefined {
  const resolve = (schema: Written): Written =>
    !schema.$ref ? schema : resolve(root.$defs?.[schema.$ref.slice("#/$defs/".length)] ?? root);
  const all = [root, ...Object.values(root.$defs ?? {})].flatMap(within);

  for (const { most, of, count, isEach } of provider.limits) {
    const counts = all.map((schema) => count(schema, resolve));
    let sum = 0;
    const index = counts.findIndex((each) => (isEach ? each : (sum += each)) > most);
    if (index < 0) continue;
    const total = isEach ? counts[index] : counts.reduce((one, other) => one + other);
    const problem = `takes at most ${most} ${of}, and this schema needs ${total}`;
    return { at: sources.get(all[index]!)!, problem };
  }

  // The longest chain of objects from each subschema. Recursion counts as far as its first return.
  const chains = new Map<Written, Written[]>();
  function chainFrom(schema: Written): Written[] {
    if (chains.has(schema)) return chains.get(schema)!;
    chains.set(schema, []);
    const longest = childrenOf(schema)
      .map((child) => chainFrom(resolve(child)))
      .reduce((one, other) => (other.length > one.length ? other : one), []);
    const chain = schema.properties ? [schema, ...longest] : longest;
    chains.set(schema, chain);
    return chain;
  }
  const { maxDepth } = provider;
  const chain = maxDepth < Infinity ? chainFrom(root) : [];
  if (chain.length <= maxDepth) return undefined;
  const problem = `takes at most ${maxDepth} levels of nested objects, and this schema needs ${chain.length}`;
  return { at: sources.get(chain[maxDepth]!)!, problem };
}
