// Finds what a reference that leads nowhere was probably meant to be.
import { isObject, toPointer, unescapeStep } from "../core/json.js";
import type { Subschema } from "../core/subschema.js";
import { suggest } from "../core/suggest.js";
import { decodeFragment } from "./graph.js";

/** Where schemas are kept for references to find. */
const FOLDERS = [["$defs"], ["definitions"], ["components", "schemas"]];
/** Each step has several readings, so a long pointer could take long to give up on. */
const MAX_TRIES = 2000;

type Steps = readonly string[];
type Matcher = (step: string, keys: Steps) => Steps;

/** Undoes `escape`, which does not encode as UTF-8. */
const fromLatin1 = (step: string): string =>
  step.replace(/%([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));

const asWritten: Matcher = (step, keys) =>
  [
    unescapeStep(step),
    step,
    decodeFragment(step),
    fromLatin1(step),
    step.replaceAll("+", " "),
  ].filter((key, index, all) => keys.includes(key) && all.indexOf(key) === index);

function orMisspelt(step: string, keys: Steps): Steps {
  const exact = asWritten(step, keys);
  const { suggestion } = suggest(unescapeStep(step), keys);
  return suggestion === undefined ? exact : [...exact, suggestion];
}

/** The keys that lead to a schema, where those written may be parted at a `/` within a key. */
function follow(root: Subschema, written: Steps, match: Matcher): Steps | undefined {
  let tries = 0;
  const walk = (value: unknown, steps: Steps, isMap: boolean): Steps | undefined => {
    if (steps.length === 0)
      return !isMap && (isObject(value) || typeof value === "boolean") ? [] : undefined;
    if (typeof value !== "object" || !value) return undefined;
    const members = new Map(Object.entries(value));
    const keys = [...members.keys()];
    for (let count = 1; count <= steps.length && tries++ < MAX_TRIES; count++) {
      for (const key of match(steps.slice(0, count).join("/"), keys)) {
        const holdsMap = key === "$defs" || root.dialect.keywords.get(key)?.holds === "map";
        const rest = walk(members.get(key), steps.slice(count), !isMap && holdsMap);
        if (rest) return [key, ...rest];
      }
    }
    return undefined;
  };
  return walk(root.schema, written, false);
}

/** The steps as they are, and then with another folder for the one that they start with or lack. */
function withEachFolder(steps: Steps): Steps[] {
  const startsWith = (folder: Steps): boolean =>
    folder.every((name, index) => orMisspelt(steps[index] ?? "", [name]).length > 0);
  const rest = steps.slice(FOLDERS.find(startsWith)?.length ?? 0);
  const moved = FOLDERS.map((folder) => [...folder, ...rest]);
  return rest.length > 0 ? [steps, ...moved] : [];
}

/** A lone surrogate has no encoding, and is found as it is. */
const encode = (fragment: string): string =>
  fragment.replace(/\P{Cs}+/gu, encodeURI).replaceAll("#", "%23");

/** A fragment, with its `#`, that does lead to a schema in the resource at `root`. */
export function nearFragment(root: Subschema, written: string, anchors: Steps): string | undefined {
  const once = decodeFragment(written);
  const readings = [...new Set([once, written, decodeFragment(once)])].map((text) =>
    text.trim().replace(/^\.?[#/]+/, ""),
  );
  const paths = readings
    .flatMap((text) => [text.split("/"), text.split(/[/\\.]/).filter(Boolean)])
    .flatMap(withEachFolder);
  for (const match of [asWritten, orMisspelt]) {
    // Up to draft-07 an `$id` may hold a pointer, which is no anchor.
    const [anchor] = match(readings[0]!, anchors).filter((name) => name[0] !== "/");
    if (anchor) return `#${encode(anchor)}`;
    for (const path of paths) {
      const keys = follow(root, path, match);
      if (keys) return `#${encode(toPointer(keys))}`;
    }
  }
  return undefined;
}

/** The two halves of a reference to a definition in another document, if it lacks the `#`. */
export function splitAtFolder(reference: string): [uri: string, fragment: string] | undefined {
  const at = FOLDERS.map((folder) => reference.indexOf(`${toPointer(folder)}/`)).find(
    (index) => index > 0,
  );
  return at ? [reference.slice(0, at), reference.slice(at)] : undefined;
}
