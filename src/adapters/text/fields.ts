// Gathers every kind of input into one tree of fields, whose text is not yet read.
import { ARRAY, CONTAINER, isObject, type Key } from "../../engine/index.js";
import { isPlainObject } from "../../tree/index.js";
import type { Declared } from "./declared.js";
import { LIMITS, PastLimit } from "./limits.js";
import { firstStep, keyIn, nextStep } from "./names.js";
import type { Settings } from "./settings.js";

/** All that was given under one name. */
export interface Field {
  /** Those given for the name itself, with `undefined` for each blank. */
  readonly values: unknown[];
  members?: Map<string, Field>;
  /** It was given as an array, or as `name[]`. */
  isList?: boolean;
  /** It is one of the values of a list, and so no list of one itself. */
  readonly isItem?: boolean;
}

interface Place {
  readonly field: Field;
  readonly declared: Declared;
  readonly path: readonly Key[];
}

/** By its tag, so that one from another realm counts, and no global need exist. */
export const tagOf = (value: unknown): string => Object.prototype.toString.call(value);

export const FORM_DATA = "[object FormData]";

const LISTS_ENTRIES = new Set([
  FORM_DATA,
  "[object URLSearchParams]",
  "[object Map]",
  "[object Headers]",
]);

/** What a browser sends for a file input that was left alone. */
const isNoFile = (value: unknown): boolean =>
  isObject(value) && tagOf(value) === "[object File]" && value.name === "" && value.size === 0;

export function unlessBlank(value: unknown, { trim }: Settings): unknown {
  if (typeof value === "string") return (trim ? value.trim() : value) || undefined;
  return isNoFile(value) ? undefined : value;
}

const isContainer = (value: unknown): boolean => Array.isArray(value) || isPlainObject(value);

function entriesOf(input: unknown, tag: string): Iterable<readonly [unknown, unknown]> | undefined {
  if (LISTS_ENTRIES.has(tag)) return input as Iterable<[unknown, unknown]>;
  // Not only plain objects: `process.env` has a prototype of its own.
  return tag === "[object Object]" && isObject(input) ? Object.entries(input) : undefined;
}

export function gatherFields(
  input: unknown,
  tag: string,
  declared: Declared,
  settings: Settings,
): Field {
  let count = 0;

  function countField(): void {
    if (++count > LIMITS.fields) throw new PastLimit("fields", []);
  }

  function enter({ field, declared, path }: Place, name: string): Place {
    const key = keyIn(declared, name);
    if (path.length >= LIMITS.depth) throw new PastLimit("depth", path);
    if (typeof key === "number" && key > LIMITS.index) throw new PastLimit("index", path);
    let member = (field.members ??= new Map()).get(name);
    if (!member) field.members.set(name, (member = { values: [] }));
    return {
      field: member,
      declared: declared.member(key),
      path: path.length === 0 ? [key] : [...path, key],
    };
  }

  function put(place: Place, value: unknown): void {
    const { field, declared } = place;
    // What the schema does not look into is handed on whole.
    if (!isContainer(value) || declared.forms.length === 0) {
      countField();
      field.values.push(unlessBlank(value, settings));
    } else if (Array.isArray(value)) putList(place, value);
    else if (isObject(value) && declared.names(CONTAINER)) putMembers(place, Object.entries(value));
    else field.values.push(value);
  }

  function putList(place: Place, list: readonly unknown[]): void {
    if (list.length > LIMITS.fields) throw new PastLimit("fields", []);
    place.field.isList = true;
    if (place.declared.names(ARRAY) && list.some(isContainer)) {
      return putMembers(place, Object.entries(list));
    }
    for (const item of list) {
      countField();
      place.field.values.push(unlessBlank(item, settings));
    }
  }

  function putMembers(place: Place, members: readonly [string, unknown][]): void {
    place.field.members ??= new Map();
    for (const [key, member] of members) {
      if (isContainer(member)) countField();
      put(enter(place, key), member);
    }
  }

  function putNamed(root: Place, name: string, value: unknown): void {
    let step = firstStep(name, root.declared, settings.nesting);
    let place = enter(root, step.key);
    while (step.rest !== "" && step.rest !== "[]") {
      step = nextStep(step.rest, place.declared, settings.nesting);
      place = enter(place, step.key);
    }
    if (isContainer(value)) countField();
    if (step.rest === "") put(place, value);
    else putList(place, Array.isArray(value) ? value : [value]);
  }

  const root: Place = { field: { values: [] }, declared, path: [] };
  const entries = entriesOf(input, tag);
  if (!entries) put(root, input);
  else {
    root.field.members = new Map();
    for (const [name, value] of entries) putNamed(root, String(name), value);
  }
  return root.field;
}
