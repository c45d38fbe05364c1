/** Globals that a constant or a type of the module should not hide. */
const GLOBALS = new Set(
  `Array BigInt Boolean Buffer Date Error Exclude Extract Function Infinity Intl JSON Map Math NaN
  Number Object Omit Partial Pick Promise Proxy Readonly Record Reflect RegExp Required Set String
  Symbol URL`.split(/\s+/),
);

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
