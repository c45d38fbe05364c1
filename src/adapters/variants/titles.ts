// Names variants after what tells them apart, in words that can be the names of classes.
import { isObject, type SchemaObject } from "../../engine/index.js";
import { Slot } from "./slot.js";

/** Of keys or values in one part of a name. */
const MAX_WORDS = 3;

export const pascalCase = (text: string): string =>
  (text.match(/[\p{L}\p{N}]+/gu) ?? [])
    .map((word) => (/\p{Ll}/u.test(word) ? word : word.toLowerCase()))
    .map((word) => word.replace(/^./u, (first) => first.toUpperCase()))
    .join("");

function valuesIn(member: unknown): unknown[] | undefined {
  const body = member instanceof Slot ? member.body : member;
  if (!isObject(body)) return undefined;
  if (body.$ref) return valuesIn(body.$ref);
  const branches = (body.anyOf as SchemaObject[] | undefined)?.map(valuesIn);
  if (branches) return branches.includes(undefined) ? undefined : branches.flat();
  if (body.type === "null") return [null];
  return "const" in body ? [body.const] : (body.enum as unknown[] | undefined);
}

interface Trait {
  readonly key: string;
  readonly member: unknown;
  readonly isRequired: boolean;
}

function traitOf({ properties = {}, required = [] }: SchemaObject, key: string): Trait {
  const member = Object.hasOwn(properties!, key) && (properties as SchemaObject)[key];
  const isRequired = (required as string[]).includes(key);
  // Under `absentWhen`, this is how a key is left out.
  const isBlank = !isRequired && valuesIn(member)?.every((value) => value === null || value === "");
  return { key, member: !isBlank && member, isRequired };
}

/** A word stands for itself. `true` or 2 means nothing without its key. */
function valueWords({ key, member }: Trait, isOnlyTag = false): string {
  const values = valuesIn(member) ?? [];
  if (values.length > MAX_WORDS || values.some((value) => typeof value === "object" && value))
    return "";
  const words = values.map((value) => pascalCase(`${value}`)).join("Or");
  const isPlain = values.every((value) => typeof value === "string" && /^\p{L}/u.test(value));
  return words && (isPlain && isOnlyTag ? words : pascalCase(key) + words);
}

const phrase = (lead: string, traits: readonly Trait[]): string =>
  traits.length === 0
    ? ""
    : lead +
      traits
        .slice(0, MAX_WORDS)
        .map(({ key }) => pascalCase(key))
        .join("And");

/** For each variant, what follows the name of the whole: as little as sets it apart from the others. */
function suffixesOf(variants: readonly SchemaObject[]): string[] {
  const keys = new Set(variants.flatMap(({ properties }) => Object.keys(properties ?? {})));
  const columns = Array.from(keys, (key) => variants.map((variant) => traitOf(variant, key)));
  const differingIn = (read: (trait: Trait) => unknown): Trait[][] =>
    columns.filter((column) => new Set(column.map(read)).size > 1);
  const narrowed = columns.filter(
    (column) => new Set(column.flatMap((at) => at.member || [])).size > 1,
  );
  const [demanded, allowed] = [differingIn((at) => at.isRequired), differingIn((at) => !at.member)];

  const tagCount = narrowed.filter((column) => column.some((at) => valueWords(at))).length;
  const wordings = variants.map((_, index) => {
    const own = (among: Trait[][]): Trait[] => among.map((column) => column[index]!);
    const tags = own(narrowed)
      .filter((at) => valueWords(at))
      .slice(0, MAX_WORDS);
    const isUntold = (trait: Trait): boolean => !tags.includes(trait);
    return [
      tags.map((at) => valueWords(at, tagCount === 1)).join(""),
      phrase(
        "With",
        own(demanded).filter((at) => at.isRequired && isUntold(at)),
      ),
      phrase(
        "Without",
        own(allowed).filter((at) => !at.member),
      ),
      phrase(
        "Other",
        own(narrowed).filter((at) => at.member && isUntold(at)),
      ),
    ];
  });
  const prefixes = [1, 2, 3, 4].map((count) => wordings.map((all) => all.slice(0, count).join("")));
  const isOwn = (names: string[], name: string): boolean =>
    name !== "" && names.indexOf(name) === names.lastIndexOf(name);
  return variants.map(
    (_, at) => (prefixes.find((names) => isOwn(names, names[at]!)) ?? prefixes[3]!)[at] || "Other",
  );
}

/** A title that the author gave to one variant alone stays. `claim` makes a name unique. */
export function titlesOf(
  variants: readonly SchemaObject[],
  name: string,
  claim: (wanted: string) => string,
): string[] {
  const given = variants.map(({ title }) => title as string | undefined);
  return suffixesOf(variants).map((suffix, at) => {
    const title = given[at];
    if (title && given.indexOf(title) === given.lastIndexOf(title)) return title;
    return claim((title ? pascalCase(title) : name) + suffix);
  });
}
