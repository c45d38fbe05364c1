/** Globals that a constant or a type of the module should not hide. */
const GLOBALS = new Set(
  `Array BigInt Boolean Buffer Date Error Exclude Extract Function Infinity Intl JSON Map Math NaN
  Number Object Omit Partial Pick Promise Proxy Readonly Record Reflect RegExp Required Set String
  Symbol URL`.split(/\s+/),
);

/** A function that returns each name as it is the first time, and with a number after that. */
export function uniqueNames(): (wanted: string) => string {
  const taken = new Set<string>();
  const counts = new Map<string, number>();
  return (wanted) => {
    let name = wanted;
    let count = counts.get(wanted) ?? 1;
    while (taken.has(name)) name = `${wanted}${/\d$/.test(wanted) ? "_" : ""}${++count}`;
    counts.set(wanted, count);
    taken.add(name);
    return name;
  };
}

/** Letters that every version of TypeScript takes in a name: Latin, Greek, Cyrillic, kana, Han, Hangul. */
const WORD = /[\dA-Za-zÀ-ÖØ-öø-žΑ-ΡΣ-Ωά-ώЀ-џぁ-んァ-ヶー一-龥가-힣]+/g;

/** In PascalCase, so it is never a reserved word, nor `s`. */
export function identifierFor(name: string): string {
  const words = name.match(WORD) ?? [];
  const joined = words.reduce((text, word) => {
    const separator = /\d$/.test(text) && /^\d/.test(word) ? "_" : "";
    return text + separator + word[0]!.toUpperCase() + word.slice(1);
  }, "");
  if (/^(?:\d|$)/.test(joined)) return `Schema${joined}`;
  return GLOBALS.has(joined) ? `${joined}Schema` : joined;
}
