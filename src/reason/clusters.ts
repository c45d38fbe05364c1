/** Splits items into sets that nothing links to one another, in the order of their first items. */
export function clustersOf<Item>(
  items: readonly Item[],
  areLinked: (one: Item, other: Item) => boolean,
): Item[][] {
  let clusters: Item[][] = [];
  for (const item of items) {
    const linked = clusters.filter((cluster) => cluster.some((other) => areLinked(item, other)));
    const place = linked[0] ? clusters.indexOf(linked[0]) : clusters.length;
    clusters = clusters.filter((cluster) => !linked.includes(cluster));
    clusters.splice(place, 0, [...linked.flat(), item]);
  }
  return clusters;
}

export const shareKey = <Key>(one: readonly Key[], other: readonly Key[]): boolean =>
  one.some((key) => other.includes(key));
