// A tag is a key for which the branches of a union list values, so that its value picks among them.
import { isScalar, jsonEqual, type Json } from "../engine/index.js";
import { quote } from "../text/index.js";
import { allLiterals, branchesOf, declaredKeysOf, formsOf, listedBy } from "./inspect.js";
import type { Definition, SchemaNode } from "./node.js";

type Tag = Json | undefined;

/** For each branch, all that it lets `key` hold, if it lists that. `undefined` stands for absence. */
export function tagsAt(union: Definition, key: string): (Tag[] | undefined)[] {
  const declaration = (form: Definition): SchemaNode | undefined =>
    form.kind === "object" ? form.shape.get(key) : undefined;
  return branchesOf(union)!.map(({ definition }) => {
    const literals = listedBy(definition, (form) => {
      const node = declaration(form);
      return node && allLiterals(node.definition);
    });
    if (!literals) return undefined;
    // One part of an `allOf` may list the values, and another require the key.
    const absence = listedBy(definition, (form) =>
      declaration(form)?.presence === "required" ? [] : [undefined],
    )!;
    const blanks = formsOf(definition).flatMap((form) =>
      absence.length > 0 && form.kind === "object" ? (form.blanks ?? []) : [],
    );
    return [...literals, ...absence, ...blanks];
  });
}

/** Why the value of `key` does not pick one branch of a union, if it does not. */
export function tagProblem(union: Definition, key: string): string | undefined {
  const taken: Tag[] = [];
  for (const [index, tags] of tagsAt(union, key).entries()) {
    if (!tags) return `branch ${index} has no literal or enum at ${quote(key)}`;
    for (const tag of tags) {
      if (!taken.some((other) => jsonEqual(tag, other))) continue;
      return `${quote(key)} can be ${tag === undefined ? "absent" : quote(tag)} in two branches`;
    }
    taken.push(...tags);
  }
  return undefined;
}

const tagKeyOf = (union: Definition): string | undefined =>
  declaredKeysOf(branchesOf(union)![0]!.definition).find((key) => !tagProblem(union, key));

/** If so, no value passes two branches of the union. */
export const hasTag = (union: Definition): boolean => tagKeyOf(union) !== undefined;

/** The only branch that an object can pass, by the scalar under `key`. Other values are not listed. */
export interface TagTable {
  readonly key: string;
  readonly branches: ReadonlyMap<unknown, SchemaNode>;
}

export function tagTableOf(union: Definition): TagTable | undefined {
  const key = tagKeyOf(union);
  if (key === undefined) return undefined;
  const lists = tagsAt(union, key) as Tag[][];
  // A tag that may be absent can be there and still not count, as when it is inherited.
  if (!lists.flat().every(isScalar)) return undefined;
  const entries = branchesOf(union)!.flatMap((branch, index) =>
    lists[index]!.map((tag) => [tag, branch] as const),
  );
  return { key, branches: new Map(entries) };
}
