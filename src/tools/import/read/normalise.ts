// Rewrites a loaded document, of any draft and with all that it refers to, as plain definitions.
import { familyOf, isReference, isStructural, mainKeyword } from "../../../engine/index.js";
import { discriminatorAt, fixesTags, type Subschema } from "../../../engine/index.js";
import { subschemasUnder, reachable } from "../../../engine/read/subschemas.js";
import { boundOf, valuesListedBy, typeNames } from "../../../engine/read/values.js";
import { uniqueNames } from "../../../text/index.js";
import {
  ANYTHING,
  hasAny,
  IN_PLACE,
  keywordsOf,
  LISTS,
  MAPS,
  NOTHING,
  SINGLES,
} from "../plain/plain.js";
import type { Definition, Keyword, Plain } from "../plain/plain.js";
import { readAnnotations } from "./annotations.js";
import { addComparisons } from "./comparisons.js";
import { asConditional } from "./conditionals.js";
import { referencesOf, type DataReference } from "./data-references.js";

/** A keyword at its place in a document. */
export interface KeywordPlace {
  readonly keyword: string;
  readonly pointer: string;
  readonly documentUri: string;
}

interface Normalised {
  readonly root: Definition;
  /** The others, those of the main document in its order. */
  readonly definitions: readonly Definition[];
  readonly ignored: readonly KeywordPlace[];
}

/** The loader makes a new node for each reference to a boolean schema. */
const identityOf = (node: Subschema): unknown =>
  typeof node.schema === "boolean" ? `${node.documentUri}#${node.pointer}` : node;

function nameOf({ steps, parent, documentUri }: Subschema): string {
  const telling = steps.findLast((step) => typeof step === "string");
  if (telling === undefined) return documentUri.replace(/^.*\/|(\.schema)?\.\w+$/g, "") || "schema";
  const isKeyword = steps.length === 1 || typeof steps.at(-1) === "number";
  const name = isKeyword && parent?.parent ? `${nameOf(parent)}-${steps.join("-")}` : telling;
  return name.replace(/\p{Surrogate}/gu, "_") || "empty";
}

function findTargets(root: Subschema): Subschema[] {
  const stored = reachable(root)
    .filter((node) => node.documentUri === root.documentUri)
    .flatMap((node) =>
      node.keywords.filter(isStructural).flatMap((keyword) => node.children(keyword)),
    );
  const used = new Set([root, ...stored]);
  const referred: Subschema[] = [];
  // Of another document, only what the main one needs is taken.
  for (const node of used) {
    for (const { keyword, subschema } of subschemasUnder(node)) {
      if (isReference(keyword)) referred.push(subschema);
      if (!isStructural(keyword)) used.add(subschema);
    }
  }
  return [root, ...stored, ...referred];
}

function dropIdle(plain: Plain): void {
  for (const name of keywordsOf(plain)) if (!(mainKeyword(name) in plain)) delete plain[name];
  if (plain.unevaluatedItems && !hasAny(plain, [...IN_PLACE, "contains"])) {
    plain.items ??= plain.unevaluatedItems;
    delete plain.unevaluatedItems;
  }
}

export function normalise(
  start: Subschema,
  rootName: string,
  names: ReadonlyMap<Subschema, string> = new Map(),
): Normalised {
  const targets = new Map(findTargets(start).map((node) => [identityOf(node), node]));
  const unique = uniqueNames("_");
  const definitions = new Map<unknown, Definition>();
  for (const [identity, node] of [...targets].slice(1)) {
    definitions.set(identity, { name: unique(names.get(node) ?? nameOf(node)), schema: ANYTHING });
  }
  const others = [...definitions.values()];
  const root: Definition = { name: unique(rootName), schema: ANYTHING };
  definitions.set(identityOf(start), root);
  const pointers = Array.from(targets.values(), ({ pointer }) => `${pointer}/`);
  const holdsTarget = (pointer: string): boolean =>
    pointers.some((one) => one.startsWith(`${pointer}/`));
  const ignored: KeywordPlace[] = [];
  const references = new Map<Plain, DataReference[]>();

  function use(node: Subschema): Plain {
    const $ref = definitions.get(identityOf(node));
    return $ref ? { $ref } : convert(node);
  }

  /** `undefined` for a keyword that asserts nothing. */
  function convertKeyword(node: Subschema, keyword: string): Plain | undefined {
    const value = node.keyword(keyword);
    const children = (): Plain[] => node.children(keyword).map(use);
    const bound = boundOf(node, keyword);
    if (bound) return { [bound.keyword]: bound.limit };
    if (isReference(keyword)) return children()[0];
    switch (keyword) {
      case "type":
        return { type: typeNames(node) };
      case "const":
      case "enum":
        return { enum: valuesListedBy(node, keyword) };
      case "multipleOf":
      case "pattern":
      case "minContains":
      case "maxContains":
        return { [keyword]: value };
      case "format":
        return node.format && { format: value as string };
      case "uniqueItems":
        return value ? { uniqueItems: true } : undefined;
      case "required":
        return (value as string[]).length > 0 ? { required: value as string[] } : undefined;
      case "additionalItems":
        return Array.isArray(node.keyword("items")) ? { items: children()[0] } : undefined;
      case "dependencies":
      case "dependentRequired":
      case "dependentSchemas": {
        const lists = Object.entries(value as object).filter(
          ([, needs]) => Array.isArray(needs) && needs.length > 0,
        );
        const conditionals = Array.from(node.named(keyword), ([key, then]) => ({
          if: { type: ["object"], required: [key] },
          then: use(then),
        }));
        return {
          ...(lists.length > 0 && { dependentRequired: Object.fromEntries(lists) }),
          ...(conditionals.length > 0 && { allOf: conditionals }),
        };
      }
    }
    const name = (keyword === "items" && Array.isArray(value) ? "prefixItems" : keyword) as Keyword;
    if (SINGLES.includes(name)) return { [name]: children()[0] };
    if (name === "anyOf") {
      // A conditional is made of copies, in which a `$data` would not be found again.
      const before = references.size;
      const anyOf = children();
      return references.size > before ? { anyOf } : asConditional(anyOf);
    }
    if (LISTS.includes(name)) return { [name]: children() };
    if (!MAPS.includes(name) || node.named(name).size === 0) return undefined;
    return { [name]: new Map(Array.from(node.named(name), ([key, child]) => [key, use(child)])) };
  }

  function convert(node: Subschema): Plain {
    if (typeof node.schema === "boolean") return node.schema ? ANYTHING : NOTHING;
    const plain: Plain = {};
    const apart: Plain[] = [];
    for (const keyword of node.keywords) {
      const { allOf = [], ...added } = convertKeyword(node, keyword) ?? {};
      const collides = hasAny(plain, Object.keys(added) as Keyword[]);
      const meetsConditional =
        keyword === "anyOf" && added.if && node.keywords.some((name) => familyOf(name) === "if");
      if (collides || meetsConditional) apart.push(added);
      else Object.assign(plain, added);
      for (const member of allOf) apart.push(member);
    }
    if (apart.length > 0) plain.allOf = apart;
    dropIdle(plain);

    const { meta, ignored: idle } = readAnnotations(node, holdsTarget);
    const discriminator = discriminatorAt(node);
    const branches = discriminator && plain[discriminator.keyword as "oneOf" | "anyOf"];
    if (branches && fixesTags(discriminator)) {
      // No value passes two of them, so an `anyOf` is a `oneOf`.
      delete plain[discriminator.keyword as "oneOf" | "anyOf"];
      plain.oneOf = Object.assign([...branches], { tag: discriminator.key });
      delete meta["x-discriminator"];
    }
    if (plain.format !== undefined) delete meta.format;
    const id = node === start ? (node.keyword("$id") ?? node.keyword("id")) : undefined;
    if (typeof id === "string" && /^[^#]+#?$/.test(id)) meta.$id = id;
    if (Object.keys(meta).length > 0) plain.meta = meta;
    for (const keyword of idle)
      ignored.push({ keyword, pointer: node.pointer, documentUri: node.documentUri });
    const found = referencesOf(node);
    if (found.length > 0) references.set(plain, found);
    return plain;
  }

  for (const [identity, node] of targets) definitions.get(identity)!.schema = convert(node);
  addComparisons([root, ...others], references);
  return { root, definitions: others, ignored };
}
