import type { Subschema } from "./subschema.js";

interface Store<Key, Value> {
  has(key: Key): boolean;
  get(key: Key): Value | undefined;
  set(key: Key, value: Value): unknown;
}

/** What a map holds for a key, made and put there if it holds nothing yet. */
export function cached<Key, Value>(map: Store<Key, Value>, key: Key, make: () => Value): Value {
  if (!map.has(key)) map.set(key, make());
  return map.get(key) as Value;
}

export function remembered<Result, Of extends object = Subschema>(
  compute: (of: Of) => Result,
): (of: Of) => Result {
  const results = new WeakMap<Of, Result>();
  return (of) => results.get(of) ?? cached(results, of, () => compute(of));
}
