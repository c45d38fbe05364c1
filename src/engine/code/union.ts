import type { JsonScalar } from "../core/json.js";
import { CONTAINER, OBJECT } from "../core/kinds.js";
import type { Node } from "../core/node.js";
import { choose, FALSE, join, js, or, type Code } from "./code.js";
import type { MergedSchema, Subject } from "./merged-schema.js";
import { dispatch, type Case } from "./dispatch.js";
import { scalarTest } from "./subschema.js";

/** Past this many tags, a function that jumps to the right one beats comparing each in turn. */
const MAX_INLINE_TAGS = 8;

/** The values that each of some branches allows for one key, without which that branch fails. */
type Tags = Map<Node, ReadonlySet<JsonScalar>>;

function* tagsOf(merged: MergedSchema): Generator<[key: string, values: ReadonlySet<JsonScalar>]> {
  for (const [key, mustBeListed] of merged.required) {
    for (const { node, isMandatory } of merged.properties.get(key) ?? []) {
      const { scalars, kinds } = merged.program.mergedOf(node);
      if ((isMandatory || mustBeListed) && scalars && !(kinds & CONTAINER)) yield [key, scalars];
    }
  }
}

/** The key that tells the most branches apart, if there is one. */
function findTag(branches: readonly Node[], { program }: Subject): [string, Tags] | undefined {
  const byKey = new Map<string, Tags>();
  for (const branch of branches) {
    for (const [key, values] of tagsOf(program.mergedOf(branch))) {
      byKey.set(key, (byKey.get(key) ?? new Map()).set(branch, values));
    }
  }
  let best: [string, Tags] | undefined;
  let bestScore = 1;
  for (const [key, tags] of byKey) {
    const score = Math.min(
      tags.size,
      new Set([...tags.values()].flatMap((values) => [...values])).size,
    );
    if (score > bestScore) [best, bestScore] = [[key, tags], score];
  }
  return best;
}

/** Tag values, gathered by the branches that they leave in the running. */
function groupTags(tags: Tags): { values: JsonScalar[]; branches: Node[] }[] {
  const branches = [...tags.keys()];
  const indexesByValue = new Map<JsonScalar, number[]>();
  branches.forEach((branch, index) => {
    for (const value of tags.get(branch)!)
      indexesByValue.set(value, [...(indexesByValue.get(value) ?? []), index]);
  });
  const groups = new Map<string, { values: JsonScalar[]; branches: Node[] }>();
  for (const [value, indexes] of indexesByValue) {
    const id = indexes.join();
    if (!groups.has(id))
      groups.set(id, { values: [], branches: indexes.map((index) => branches[index]!) });
    groups.get(id)!.values.push(value);
  }
  return [...groups.values()];
}

const sum = (terms: readonly Code[]): Code =>
  terms.length > 1
    ? js`(${join(
        terms.map((term) => js`(${term})`),
        " + ",
      )})`
    : (terms[0] ?? FALSE);

/**
 * Combines only the branches that the tag leaves. The tag is read without asking whether it is the
 * object's own, since each branch checks that for itself.
 */
function byTag(key: string, tags: Tags, subject: Subject, combine: (terms: Code[]) => Code): Code {
  const { program } = subject;
  const groups = groupTags(tags);
  const write = (branches: Node[], of: Subject): Code =>
    combine(branches.map((branch) => program.test(branch, of)));
  const values = groups.flatMap((group) => group.values);
  if (values.length <= MAX_INLINE_TAGS) {
    const tag = subject.keys?.mandatory.get(key) ?? js`${subject.value}[${key}]`;
    return groups.reduceRight(
      (otherwise, group) =>
        choose(
          or(group.values.map((value) => js`${tag} === ${value}`)),
          write(group.branches, subject),
          otherwise,
        ),
      FALSE,
    );
  }
  return program.callNew(subject, (inner) => {
    const texts: Case[] = [];
    const others: Code[] = [];
    for (const group of groups) {
      const result = js`return ${write(group.branches, inner)};`;
      for (const value of group.values) {
        if (typeof value === "string") texts.push([value, result]);
        else others.push(js`if (tag === ${value}) ${result}`);
      }
    }
    return js`const tag = ${inner.value}[${key}];
if (typeof tag === "string") ${dispatch(js`tag`, texts)}
${others}
return false;`;
  });
}

/** The scalars of branches that are nothing but lists of them, as labelled enumerations are. */
function listedScalars(
  branches: readonly Node[],
  { program, kinds }: Subject,
): JsonScalar[] | undefined {
  const all = branches.map((branch) => program.mergedOf(branch));
  if (kinds & CONTAINER || all.some((merged) => !merged.scalars || merged.concerns(kinds)))
    return undefined;
  return all.flatMap((merged) => program.allowedScalars(merged, kinds));
}

function haveDisjointKinds(branches: readonly Node[], { program, kinds }: Subject): boolean {
  let taken = 0;
  for (const branch of branches) {
    const own = program.mergedOf(branch).kinds & kinds;
    if (own & taken) return false;
    taken |= own;
  }
  return true;
}

/** Whether at least one branch passes, or exactly one. */
export function unionTest(all: readonly Node[], subject: Subject, isExclusive: boolean): Code {
  const { program, kinds } = subject;
  const branches = all.filter((branch) => program.mergedOf(branch).kinds & kinds);
  const scalars = listedScalars(branches, subject);
  if (scalars && new Set(scalars).size === scalars.length) return scalarTest(scalars, subject);

  const [key, tags] = (kinds === OBJECT && findTag(branches, subject)) || [];
  const terms = branches
    .filter((branch) => !tags?.has(branch))
    .map((branch) => program.test(branch, subject));
  if (tags) terms.unshift(byTag(key!, tags, subject, isExclusive ? sum : or));
  if (!isExclusive || haveDisjointKinds(branches, subject)) return or(terms);
  const possible = terms.filter((term) => term !== FALSE);
  const isBoolean = !tags || groupTags(tags).every((group) => group.branches.length === 1);
  return possible.length < 2 && isBoolean ? or(possible) : js`+${sum(possible)} === 1`;
}
