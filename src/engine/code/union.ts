import type { JsonScalar } from "../core/json.js";
import { CONTAINER, OBJECT } from "../core/kinds.js";
import { cached } from "../core/memo.js";
import type { Subschema } from "../core/subschema.js";
import { bestTag, type Tag } from "../read/tags.js";
import { choose, FALSE, join, js, or, type Code } from "./code.js";
import { dispatch, type Case } from "./dispatch.js";
import type { Subject } from "./merged-schema.js";
import { scalarTest } from "./subschema.js";

/** Past this many tags, a function that jumps to the right one beats comparing each in turn. */
const MAX_INLINE_TAGS = 8;

/** A tag's values, gathered by the branches that they leave in the running. */
function groupTags({ byValue }: Tag): { values: JsonScalar[]; branches: readonly Subschema[] }[] {
  const groups = new Map<string, { values: JsonScalar[]; branches: readonly Subschema[] }>();
  for (const [value, branches] of byValue) {
    const id = branches.map(({ position }) => position).join();
    cached(groups, id, () => ({ values: [], branches })).values.push(value as JsonScalar);
  }
  return [...groups.values()];
}

/** How many branches a tag can tell apart. */
const reachOf = ({ tagged, byValue }: Tag): number => Math.min(tagged.size, byValue.size);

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
function byTag(tag: Tag, subject: Subject, combine: (terms: Code[]) => Code): Code {
  const { program } = subject;
  const { key } = tag;
  const groups = groupTags(tag);
  const write = (branches: readonly Subschema[], of: Subject): Code =>
    combine(branches.map((branch) => program.test(branch, of)));
  const values = groups.flatMap((group) => group.values);
  if (values.length <= MAX_INLINE_TAGS) {
    const held = subject.keys?.mandatory.get(key) ?? js`${subject.value}[${key}]`;
    return groups.reduceRight(
      (otherwise, group) =>
        choose(
          or(group.values.map((value) => js`${held} === ${value}`)),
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
  branches: readonly Subschema[],
  { program, kinds }: Subject,
): JsonScalar[] | undefined {
  const all = branches.map((branch) => program.mergedOf(branch));
  if (kinds & CONTAINER || all.some((merged) => !merged.scalars || merged.concerns(kinds)))
    return undefined;
  return all.flatMap((merged) => program.allowedScalars(merged, kinds));
}

function haveDisjointKinds(branches: readonly Subschema[], { program, kinds }: Subject): boolean {
  let taken = 0;
  for (const branch of branches) {
    const own = program.mergedOf(branch).kinds & kinds;
    if (own & taken) return false;
    taken |= own;
  }
  return true;
}

/** Whether at least one branch passes, or exactly one. */
export function unionTest(all: readonly Subschema[], subject: Subject, isExclusive: boolean): Code {
  const { program, kinds } = subject;
  const branches = all.filter((branch) => program.mergedOf(branch).kinds & kinds);
  const scalars = listedScalars(branches, subject);
  if (scalars && new Set(scalars).size === scalars.length) return scalarTest(scalars, subject);

  const tag = kinds === OBJECT ? bestTag(branches, reachOf) : undefined;
  const terms = branches
    .filter((branch) => !tag?.tagged.has(branch))
    .map((branch) => program.test(branch, subject));
  if (tag) terms.unshift(byTag(tag, subject, isExclusive ? sum : or));
  if (!isExclusive || haveDisjointKinds(branches, subject)) return or(terms);
  const possible = terms.filter((term) => term !== FALSE);
  const isBoolean = !tag || groupTags(tag).every((group) => group.branches.length === 1);
  return possible.length < 2 && isBoolean ? or(possible) : js`+${sum(possible)} === 1`;
}
