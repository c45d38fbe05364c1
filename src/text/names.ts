/**
 * A function that gives each name as it is the first time, and with a number after that.
 * `afterDigit` parts the number from a name that ends in one.
 */
export function uniqueNames(
  afterDigit = "",
): (wanted: string, isReserved?: (name: string) => boolean) => string {
  const taken = new Set<string>();
  const counts = new Map<string, number>();
  return (wanted, isReserved) => {
    const stem = /\d$/.test(wanted) ? wanted + afterDigit : wanted;
    let name = wanted;
    let count = counts.get(wanted) ?? 1;
    while (taken.has(name) || isReserved?.(name)) name = stem + ++count;
    counts.set(wanted, count);
    taken.add(name);
    return name;
  };
}
