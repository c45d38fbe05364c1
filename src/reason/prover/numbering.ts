// Questions about one subschema that need no search.
import type { Subschema } from "../../engine/core/contract.js";
import { activeKeywords, childrenOf, compilePattern } from "../../engine/index.js";
import { isObject } from "../../engine/core/json.js";
import type { Node } from "../../engine/core/node.js";
import { keysOf, remembered } from "../../issues/demands.js";

const ANNOTATION =
  /^(?:title|description|default|examples|deprecated|readOnly|writeOnly|content[A-Z].*|id|definitions|\$(?:id|schema|comment|defs|vocabulary|.*[aA]nchor))$/;

export const isAnnotation = (keyword: string): boolean => ANNOTATION.test(keyword);

export const isReference = (keyword: string): boolean => /^\$.*[rR]ef$/.test(keyword);

export const isUnion = (keyword: string): boolean => keyword === "anyOf" || keyword === "oneOf";

export const assertionsOf = /* @__PURE__ */ remembered((subschema) =>
  activeKeywords(subschema).filter((keyword) => !isAnnotation(keyword)),
);

export const membersOf = (subschema: Subschema, keyword: string): Subschema[] =>
  (subschema as Node).children(keyword);

export const isRefined = (subschema: Subschema): boolean => !!(subschema as Node).refinements;

export const formatTestOf = (subschema: Subschema): Node["format"] => (subschema as Node).format;

/** What is written under a keyword, whether or not the dialect heeds it. */
export const written = ({ schema }: Subschema, keyword: string): unknown =>
  isObject(schema) && Object.hasOwn(schema, keyword) ? schema[keyword] : undefined;

/** The end of a chain of subschemas that do nothing but refer to another. */
export function resolved(subschema: Subschema): Subschema {
  const [keyword, ...more] = assertionsOf(subschema);
  if (!keyword || more.length > 0 || isRefined(subschema)) return subschema;
  const [target, ...others] = membersOf(subschema, keyword);
  const isAlias = isReference(keyword) || (keyword === "allOf" && others.length === 0);
  return isAlias && target ? resolved(target) : subschema;
}

export function saysNothing(subschema: Subschema): boolean {
  const target = resolved(subschema);
  return target.schema !== false && assertionsOf(target).length === 0 && !isRefined(target);
}

/** Written so as to reject everything: `false`, or `not` of the empty schema. */
export function isNever(subschema: Subschema | undefined): boolean {
  const target = subschema && resolved(subschema);
  const negated = target?.child("not");
  return target?.schema === false || (!!negated && saysNothing(negated));
}

const patternsOf = /* @__PURE__ */ remembered((subschema) =>
  keysOf(subschema, "patternProperties").map((source) => ({
    pattern: compilePattern(source),
    schema: subschema.child("patternProperties", source)!,
  })),
);

export const schemasByPattern = (subschema: Subschema, key: string): Subschema[] =>
  patternsOf(subschema).flatMap(({ pattern, schema }) => (pattern.test(key) ? [schema] : []));

export const declares = (subschema: Subschema, key: string): boolean =>
  !!subschema.child("properties", key) || schemasByPattern(subschema, key).length > 0;

/** A subschema and all that it leads to, each once. */
export function allSubschemas(root: Subschema): Subschema[] {
  const found = new Set([root]);
  for (const at of found) for (const { subschema } of childrenOf(at)) found.add(subschema);
  return [...found];
}

/** The name of a definition. */
export function nameOf({ pointer }: Subschema): string | undefined {
  const name = /(?:^|(?<!\/properties))\/(?:\$defs|definitions)\/([^/]+)$/.exec(pointer)?.[1];
  return name?.replaceAll("~1", "/").replaceAll("~0", "~");
}

/** Gives equal numbers to things that are the same, and to subschemas that assert the same. */
export class Numbering {
  readonly #numbers = new Map<unknown, number>();
  readonly #shapes = new Map<Subschema, number>();

  of(thing: unknown): number {
    if (!this.#numbers.has(thing)) this.#numbers.set(thing, this.#numbers.size);
    return this.#numbers.get(thing)!;
  }

  ofKeyword(subschema: Subschema, keyword: string): number {
    const children = childrenOf(subschema).filter((child) => child.keyword === keyword);
    // A target counts by identity, since it may lead back here.
    const below = children.map(({ key, subschema: child }) => [
      key,
      isReference(keyword) ? this.of(child) : this.ofSchema(child),
    ]);
    const isPlain = children.length === 0 || keyword === "dependencies";
    const format = keyword === "format" && this.of(formatTestOf(subschema));
    return this.of(JSON.stringify([keyword, below, isPlain && subschema.keyword(keyword), format]));
  }

  ofSchema(subschema: Subschema): number {
    let number = this.#shapes.get(subschema);
    if (number === undefined) {
      const keywords = assertionsOf(subschema).toSorted();
      const shape = keywords.map((keyword) => this.ofKeyword(subschema, keyword)).join();
      number = this.of(isRefined(subschema) ? subschema : subschema.schema !== false && shape);
      this.#shapes.set(subschema, number);
    }
    return number;
  }
}
