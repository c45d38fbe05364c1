// A tag is a key for which the branches of a union list values, so that its value picks among them.
import { jsonEqual, type Json } from "../engine/index.js";
import { quote } from "../text/index.js";
import { allLiterals, branchesOf, formsOf, listedBy } from "./inspect.js";
import type { Definition, SchemaNode } from "./node.js";

/** Why the value of `key` does not pick one branch of a union, if it does not. */
export function tagProblem(union: Definition, key: string): string | undefined {
  const declaration = (form: Definition): SchemaNode | undefined =>
    form.kind === "object" ? form.shape.get(key) : undefined;
  const taken: (Json | undefined)[] = [];
  for (const [index, { definition }] of branchesOf(union)!.entries()) {
    const literals = listedBy(definition, (form) => {
      const node = declaration(form);
      return node && allLiterals(node.definition);
    });
    if (!literals) return `branch ${index} has no literal or enum at ${quote(key)}`;
    // One part of an `allOf` may list the values, and another require the key.
    const absence = listedBy(definition, (form) =>
      declaration(form)?.presence === "required" ? [] : [undefined],
    )!;
    const blanks = formsOf(definition).flatMap((form) =>
      absence.length > 0 && form.kind === "object" ? (form.blanks ?? []) : [],
    );
    const tags = [...literals, ...absence, ...blanks];
    for (const tag of tags) {
      if (!taken.some((other) => jsonEqual(tag, other))) continue;
      return `${quote(key)} can be ${tag === undefined ? "absent" : quote(tag)} in two branches`;
    }
    taken.push(...tags);
  }
  return undefined;
}

/** If so, no value passes two branches of the union. */
export const hasTag = (union: Definition): boolean =>
  formsOf(branchesOf(union)![0]!.definition).some(
    (form) =>
      form.kind === "object" && [...form.shape.keys()].some((key) => !tagProblem(union, key)),
  );
