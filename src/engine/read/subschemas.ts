// How subschemas lead to one another, and what one of them says as a whole.
import { isObject, toPointer, unescapeStep } from "../core/json.js";
import type { Key, Keyword, Role } from "../core/keyword.js";
import { remembered } from "../core/memo.js";
import type { Subschema } from "../core/subschema.js";

export interface Child {
  readonly keyword: string;
  /** Its index or name, if the keyword holds several. */
  readonly key: Key | undefined;
  readonly subschema: Subschema;
  /** Whether it applies to the same value as its parent, as under `allOf` and `$ref`. */
  readonly inPlace: boolean;
}

/** For a keyword that the subschema's dialect heeds, as that dialect means it. */
export const keywordIn = ({ dialect }: Subschema, name: string): Keyword =>
  dialect.keywords.get(name)!;

/** The subschemas directly under one, definitions and the targets of references included. */
export const subschemasUnder = (parent: Subschema): Child[] =>
  [...(parent.members ?? [])].flatMap(([keyword, children]) => {
    const inPlace = !!keywordIn(parent, keyword).inPlace;
    return [...children].map(([key, subschema]) => ({ keyword, key, subschema, inPlace }));
  });

/** A subschema and all that it leads to by the keywords that `follows` admits, each once. */
export function reachable(
  root: Subschema,
  follows: (keyword: Keyword) => unknown = () => true,
): Subschema[] {
  const reached = new Set([root]);
  for (const at of reached) {
    for (const [name, members] of at.members ?? []) {
      if (follows(keywordIn(at, name))) for (const child of members.values()) reached.add(child);
    }
  }
  return [...reached];
}

/** The subschema, and those that must hold of the same value wherever it does. */
export const conjunctsOf = /* @__PURE__ */ remembered((subschema) =>
  reachable(subschema, ({ role }) => role === "conjunction"),
);

/** The subschema, and those that may apply to the same value. */
export const appliedInPlace = /* @__PURE__ */ remembered((subschema) =>
  reachable(subschema, ({ inPlace }) => inPlace),
);

/** Those of them whose keys and items may count as evaluated. */
export const evaluatorsOf = /* @__PURE__ */ remembered((subschema) =>
  reachable(subschema, ({ inPlace, role }) => inPlace && role !== "negation"),
);

/** The parent of a subschema that judges the same value as that parent. */
export const parentInPlace = ({ parent, steps }: Subschema): Subschema | undefined =>
  parent?.dialect.keywords.get(steps[0] as string)?.inPlace ? parent : undefined;

export const PASSIVE_ROLES: readonly Role[] = ["annotation", "identifier", "definitions"];

/** The keywords that can reject a value. Each stands for its modifiers too, as `if` for `then`. */
export const assertionsOf = /* @__PURE__ */ remembered((subschema) =>
  subschema.keywords.filter((name) => {
    const { role } = keywordIn(subschema, name);
    return role !== "modifier" && !PASSIVE_ROLES.includes(role);
  }),
);

/** The end of a chain of subschemas that do nothing but refer to another. */
export function resolved(subschema: Subschema): Subschema {
  const [keyword, ...more] = assertionsOf(subschema);
  if (!keyword || more.length > 0 || subschema.refinements) return subschema;
  const [target, ...others] = subschema.children(keyword);
  const isAlias = keywordIn(subschema, keyword).role === "conjunction" && others.length === 0;
  return isAlias ? resolved(target!) : subschema;
}

export function saysNothing(subschema: Subschema): boolean {
  const target = resolved(subschema);
  return target.schema !== false && assertionsOf(target).length === 0 && !target.refinements;
}

/** The schema `false`, or `not` of one that says nothing. */
export function isFalse(subschema: Subschema): boolean {
  const negated = subschema.child("not");
  return subschema.schema === false || (!!negated && saysNothing(negated));
}

/** The same, or a reference to such a schema. */
export const rejectsAll = (subschema: Subschema | undefined): boolean =>
  !!subschema && isFalse(resolved(subschema));

/** What is written under a keyword, whether or not the dialect heeds it. */
export const writtenAt = ({ schema }: Subschema, keyword: string): unknown =>
  isObject(schema) && Object.hasOwn(schema, keyword) ? schema[keyword] : undefined;

/** Whether OpenAPI's own annotations, such as `example`, have a meaning here. */
export const isInOpenApi = (subschema: Subschema): boolean =>
  subschema.parent
    ? isInOpenApi(subschema.parent)
    : subschema.dialect.name === "openapi-3.0" || writtenAt(subschema, "openapi") !== undefined;

/** The name of an entry of `$defs` or `definitions`, or of an OpenAPI component. */
export function definitionName({ pointer }: Subschema): string | undefined {
  const name =
    /(?:^\/components\/schemas|(?<!\/properties)\/(?:\$defs|definitions))\/([^/]+)$/.exec(
      pointer,
    )?.[1];
  return name && unescapeStep(name);
}

/** Where the subschema is written, as a URI fragment would say it. */
export const fragmentOf = ({ pointer }: Subschema, ...steps: string[]): string =>
  `#${pointer}${toPointer(steps)}`;

/** Whether it and its conjuncts assert nothing but these keywords and `type`. */
export const saysOnly = (subschema: Subschema, ...keywords: string[]): boolean =>
  subschema.schema !== false &&
  conjunctsOf(subschema).every((part) =>
    assertionsOf(part).every(
      (name) =>
        name === "type" || keywords.includes(name) || keywordIn(part, name).role === "conjunction",
    ),
  );

/** The branches of a subschema's `anyOf` and `oneOf`. */
export const branchesIn = (subschema: Subschema): Subschema[] =>
  subschema.keywords.flatMap((name) =>
    keywordIn(subschema, name).role === "union" ? subschema.children(name) : [],
  );
