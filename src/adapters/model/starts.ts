// Makes the objects of a union differ from their first key on: by their order, or else by a new tag.
import { uniqueNames } from "../../text/index.js";
import { choicesOf, formsFrom, leaf, lines, object } from "./form.js";
import type { Form, Forming, Member, ObjectForm, UnionForm } from "./form.js";

/** In the order of a JavaScript object, which puts whole numbers first. */
const firstOf = ({ members }: ObjectForm): Member | undefined =>
  Object.values(Object.fromEntries(members.map((member) => [member.key, member])))[0];

function valuesOf({ form }: Member): unknown[] | undefined {
  const lists = choicesOf(form).map((choice) => choice.kind === "leaf" && choice.keywords.enum);
  return lists.every(Array.isArray) ? lists.flat() : undefined;
}

function startDistinctly(objects: readonly ObjectForm[]): boolean {
  const taken = new Map<string | undefined, Set<unknown> | undefined>();
  return objects.every((form) => {
    const first = firstOf(form);
    const values = first && valuesOf(first);
    const earlier = taken.get(first?.key);
    const isFree = !taken.has(first?.key) || (earlier && values?.every((at) => !earlier.has(at)));
    taken.set(first?.key, values && new Set([...(earlier ?? []), ...values]));
    return isFree;
  });
}

const ledBy = (form: ObjectForm, key: string): ObjectForm => ({
  ...form,
  members: form.members.toSorted((one, other) => +(other.key === key) - +(one.key === key)),
});

function tagged(form: ObjectForm, name: string, { invent }: Forming): ObjectForm {
  const tag = invent("variant", leaf(form.origin, { type: "string", enum: [name] }));
  const members = form.members.filter(({ role }) => role !== "variant");
  const result = { ...form, members: [tag, ...members] };
  if (firstOf(result) === tag) return result;
  return object(form.origin, [tag, invent("fields", { ...form, members })]);
}

/** Copies, each with what the unions around it say: a definition may have other users. */
function flattened({ branches }: UnionForm, seen = new Set<Form>()): Form[] {
  return branches.flatMap((branch): Form | Form[] => {
    if (seen.has(branch)) return [];
    seen.add(branch);
    if (branch.kind !== "union") return { ...branch };
    const inner = flattened(branch, seen);
    return inner.map((form) => ({
      ...form,
      title: (inner.length === 1 ? (branch.title ?? branch.name) : undefined) ?? form.title,
      description: lines(branch.description, form.description),
    }));
  });
}

/** The mark of an absent key starts like nothing else, and is written as its description says. */
const mayClash = (form: Form): form is ObjectForm =>
  form.kind === "object" && form.members[0]?.role !== "absent";

function separate(form: UnionForm, forming: Forming): void {
  if (startDistinctly(choicesOf(form).filter(mayClash))) return;
  const choices = flattened(form);
  const objects = choices.filter(mayClash);
  const keys = new Set(
    objects.flatMap(({ members }) => members.filter(valuesOf).map((at) => at.key)),
  );
  const leader = [...keys].find((key) => startDistinctly(objects.map((at) => ledBy(at, key))));
  const unique = uniqueNames();
  form.branches = choices.map((choice, index) => {
    if (!mayClash(choice)) return choice;
    if (leader !== undefined) return ledBy(choice, leader);
    return tagged(choice, unique(choice.title || `Option${index + 1}`), forming);
  });
}

export function separateStarts(root: Form, forming: Forming): void {
  const done = new Set<Form>();
  // Inner unions come first, so that one which is a definition is mended once for all its users.
  const visit = (form: Form): void => {
    if (form.kind !== "union" || done.has(form)) return;
    done.add(form);
    form.branches.forEach(visit);
    if (form.branches.length > 1) separate(form, forming);
  };
  formsFrom(root).forEach(visit);
}
