// Turns what a model wrote into the value that it stands for, and remembers where each part was.
import { hasKey, MAX_DEPTH, presentKeys, type Key, type Path } from "../../engine/index.js";
import { sentenceOf, type Issue, type Problem } from "../../issues/index.js";
import { quote, typeOf } from "../../text/index.js";
import { isPlainObject } from "../../tree/index.js";
import type { Form, Member, Role } from "./form.js";
import type { Position } from "./positions.js";

export interface Part {
  /** `undefined` for a key that is written as absent. */
  readonly value: unknown;
  /** In the answer. */
  readonly path: Path;
  /** Where the key is, of a value that was written as an entry. */
  readonly keyPath?: Path;
  readonly members?: ReadonlyMap<Key, Part>;
  /** It was written as text, so no path leads into it. */
  readonly isText?: boolean;
}

/** An answer that stands for no value. */
export class Unreadable {
  readonly issue: Issue;

  constructor(problem: Problem, path: Path, message = sentenceOf(problem)) {
    this.issue = { ...problem, path, message, keywordLocation: "" };
  }
}

function refuseType({ value, path }: Part, type: string): never {
  const params = { key: path.at(-1), expected: [type], actualType: typeOf(value) };
  throw new Unreadable({ code: "type", params }, path);
}

function refuseKey(code: "required" | "additionalProperties", path: Path, key: string): never {
  throw new Unreadable({ code, params: { key } }, [...path, key]);
}

/** For an object that is only spelling, and has these keys and no others. */
export function expectKeys(part: Part, keys: readonly string[]): Record<string, unknown> {
  const { value, path } = part;
  if (!isPlainObject(value)) refuseType(part, "object");
  for (const key of keys) if (!hasKey(value, key)) refuseKey("required", path, key);
  const stray = presentKeys(value).find((key) => !keys.includes(key));
  return stray === undefined ? value : refuseKey("additionalProperties", path, stray);
}

const itemsOf = (part: Part): Part[] =>
  Array.isArray(part.value) ? [...part.members!.values()] : refuseType(part, "array");

const arrayOf = (items: readonly Part[], path: Path): Part => ({
  value: items.map(({ value }) => value),
  path,
  members: new Map(items.entries()),
});

function objectOf(members: ReadonlyMap<string, Part>, path: Path): Part {
  const present = [...members].filter(([, { value }]) => value !== undefined);
  const value = Object.fromEntries(present.map(([key, part]) => [key, part.value]));
  return { value, path, members };
}

function addEntries(list: Part, members: Map<string, Part>, forms: readonly Member[]): void {
  for (const entry of itemsOf(list)) {
    expectKeys(entry, ["key", "value"]);
    const [name, value] = ["key", "value"].map((key) => entry.members!.get(key)!) as [Part, Part];
    if (typeof name.value !== "string") refuseType(name, "string");
    const key = name.value;
    const isDeclared = forms.every(({ declared }) => declared!.includes(key));
    if (isDeclared || members.get(key)?.value !== undefined) {
      const fault = isDeclared
        ? "must be given as a key, not as an entry"
        : "is given more than once";
      const problem = { code: "uniqueItems", params: { key: "key" } } as const;
      throw new Unreadable(problem, name.path, `${quote(key)} ${fault}`);
    }
    members.set(key, { ...value, keyPath: name.path });
  }
}

function fromJson(text: Part): Part {
  if (typeof text.value !== "string") refuseType(text, "string");
  try {
    return { value: JSON.parse(text.value), path: text.path, isText: true };
  } catch {
    const params = { key: text.path.at(-1), format: "json" };
    const problem = { code: "format", params } as const;
    throw new Unreadable(problem, text.path, `${quote(params.key)} must be valid JSON text`);
  }
}

/** Undoes the keys that the schema does not have. */
function assemble(given: Map<string, Part>, path: Path, { members }: Position): Part {
  const roleOf = (key: string): Role | undefined => members.get(key)?.[0]!.role;
  const keys = [...given.keys()].filter((key) => roleOf(key) !== "variant");
  const leader = keys.find((key) => roleOf(key) && roleOf(key) !== "entries");
  if (leader === undefined) {
    const declared = keys.filter((key) => !roleOf(key));
    const parts = new Map(declared.map((key) => [key, given.get(key)!]));
    for (const key of keys.filter(roleOf)) addEntries(given.get(key)!, parts, members.get(key)!);
    return objectOf(parts, path);
  }

  const [role, part] = [roleOf(leader), given.get(leader)!];
  const isTuple = role === "item" || role === "rest";
  const fits = (key: string): boolean =>
    isTuple ? roleOf(key) === "item" || roleOf(key) === "rest" : key === leader;
  for (const key of keys) if (!fits(key)) refuseKey("additionalProperties", path, key);
  if (role === "json") return fromJson(part);
  if (role === "fields") return part;
  if (role === "absent") {
    if (part.value === true) return { value: undefined, path };
    throw new Unreadable({ code: "const", params: { key: leader, allowed: [true] } }, part.path);
  }
  const numbered: string[] = [];
  for (const [key, [first]] of members)
    if (first!.index !== undefined) numbered[first!.index] = key;
  const items = numbered
    .slice(0, keys.filter((key) => roleOf(key) === "item").length)
    .map((key) => given.get(key) ?? refuseKey("required", path, key));
  const rest = keys.flatMap((key) => (roleOf(key) === "rest" ? itemsOf(given.get(key)!) : []));
  return arrayOf([...items, ...rest], path);
}

/** Throws `Unreadable`. What has no form is left as it is, for the schema to judge. */
export function readAnswer(
  value: unknown,
  path: Path,
  form: Form | undefined,
  positionOf: (form: Form) => Position,
): Part {
  if (!form || typeof value !== "object") return { value, path };
  if (path.length > MAX_DEPTH)
    throw new Unreadable({ code: "limit", params: { limit: MAX_DEPTH } }, path);
  const position = positionOf(form);
  if (Array.isArray(value)) {
    const read = (item: unknown, index: number): Part =>
      readAnswer(item, [...path, index], position.item, positionOf);
    return arrayOf(Array.from(value, read), path);
  }
  if (!isPlainObject(value)) return { value, path };
  const given = new Map<string, Part>();
  for (const key of presentKeys(value)) {
    const rivals = position.members.get(key) ?? [];
    const isAbsent = value[key] === null && rivals.some(({ isAbsentIfNull }) => isAbsentIfNull);
    const member = isAbsent ? undefined : value[key];
    given.set(key, readAnswer(member, [...path, key], rivals[0]?.form, positionOf));
  }
  return assemble(given, path, position);
}

/** The issue at the place in the answer that its path leads to. */
export function relocated(issue: Issue, root: Part): Issue {
  let part = root;
  for (const [index, key] of issue.path.entries()) {
    const member = part.members?.get(key);
    if (!member)
      return { ...issue, path: [...part.path, ...(part.isText ? [] : issue.path.slice(index))] };
    part = member;
  }
  const isOnKey = /^(propertyNames|(additional|unevaluated)Properties)$/.test(issue.code);
  return { ...issue, path: (isOnKey && part.keyPath) || part.path };
}
