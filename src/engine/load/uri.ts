/** Stands in for the base of a document that has no URI, so that relative references still resolve. */
export const NO_BASE = "proviso:/";

export function splitFragment(reference: string): [uri: string, fragment: string] {
  const hash = reference.indexOf("#");
  return hash < 0 ? [reference, ""] : [reference.slice(0, hash), reference.slice(hash + 1)];
}

/** Resolves a reference that has no fragment. One that is no URI at all stands for itself. */
export function resolveUri(reference: string, base: string): string {
  if (!reference) return base;
  // A base such as a URN has no path to resolve against.
  for (const candidate of [base, NO_BASE]) {
    try {
      return new URL(reference, candidate).href;
    } catch {
      continue;
    }
  }
  return reference;
}

export const showUri = (uri: string): string =>
  uri.startsWith(NO_BASE) ? uri.slice(NO_BASE.length) : uri;
