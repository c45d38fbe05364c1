// OpenAPI's `discriminator`, which changes no verdict but says which branch a tag stands for.
import { isObject, memberOf, toPointer, unescapeStep } from "../core/json.js";
import type { Subschema } from "../core/subschema.js";
import { requiredBy } from "./members.js";
import { conjunctsOf, writtenAt } from "./subschemas.js";
import { areDisjoint, tagValuesOf } from "./tags.js";

export interface Discriminator {
  readonly key: string;
  readonly keyword: string;
  readonly branches: readonly Subschema[];
  /** The branch for each tag that `mapping` lists, or that is the name of a branch which it omits. */
  readonly byTag: ReadonlyMap<string, Subschema>;
}

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** The last step of a pointer, or the stem of a file. */
export function nameInReference(reference: string): string {
  const last = unescapeStep(decoded(reference.slice(reference.lastIndexOf("/") + 1)));
  return reference.includes("#/") ? last : last.replace(/\.(?:json|ya?ml)#?$/, "");
}

/** Whether a value of `mapping`, which is a name or a reference, means this subschema. */
export function isMappedTo(target: Subschema, value: string): boolean {
  const [file = "", fragment] = value.split("#");
  if (fragment === undefined && !/\/|\.(?:json|ya?ml)$/.test(value)) {
    const pointers = [["components", "schemas"], ["definitions"], ["$defs"]];
    return pointers.some((path) => target.pointer === toPointer([...path, value]));
  }
  const isInFile = !file || target.resource.uri.endsWith(`/${file.replace(/^(?:\.\.?\/)+/, "")}`);
  return isInFile && target.pointer === decoded(fragment ?? "");
}

/** Swagger 2.0 writes the key alone. */
export function discriminatorKeyOf(subschema: Subschema): string | undefined {
  const written = writtenAt(subschema, "discriminator");
  const key = isObject(written) ? memberOf(written, "propertyName") : written;
  return typeof key === "string" ? key : undefined;
}

export function mappingOf(subschema: Subschema): [tag: string, value: unknown][] {
  const mapping = memberOf(writtenAt(subschema, "discriminator"), "mapping");
  return isObject(mapping) ? Object.entries(mapping) : [];
}

/** `undefined` unless there is a union beside it. */
export function discriminatorAt(subschema: Subschema): Discriminator | undefined {
  const key = discriminatorKeyOf(subschema);
  const keyword = ["oneOf", "anyOf"].find((name) => subschema.members?.has(name));
  if (key === undefined || !keyword) return undefined;
  const branches = subschema.children(keyword);
  const nameOf = (branch: Subschema): string | undefined => {
    const reference = branch.keyword("$ref");
    return typeof reference === "string" ? nameInReference(reference) : undefined;
  };
  const branchFor = (value: unknown): Subschema | undefined => {
    if (typeof value !== "string") return typeof value === "number" ? branches[value] : undefined;
    const isMeant = (branch: Subschema): boolean =>
      branch.keyword("$ref") === value || isMappedTo(branch.child("$ref") ?? branch, value);
    return (
      branches.find(isMeant) ?? branches.find((each) => nameOf(each) === nameInReference(value))
    );
  };
  const byTag = new Map<string, Subschema>();
  const mapping = new Map(mappingOf(subschema));
  for (const [tag, value] of mapping) {
    const branch = branchFor(value);
    if (branch) byTag.set(tag, branch);
  }
  const mapped = new Set(byTag.values());
  for (const branch of branches) {
    const name = mapped.has(branch) ? undefined : nameOf(branch);
    if (name !== undefined && !mapping.has(name)) byTag.set(name, branch);
  }
  return { key, keyword, branches, byTag };
}

/** For a graph that is written without its names: the mapping gives the positions of branches. */
export const byPosition = ({ key, branches, byTag }: Discriminator): object => ({
  propertyName: key,
  mapping: Object.fromEntries(Array.from(byTag, ([tag, to]) => [tag, branches.indexOf(to)])),
});

/** Whether each branch requires the key, and lists values for it that no other does. */
export const fixesTags = ({ key, branches }: Discriminator): boolean =>
  branches.every((branch) => conjunctsOf(branch).some((part) => requiredBy(part).includes(key))) &&
  areDisjoint(branches.map((branch) => tagValuesOf(branch, key)));
