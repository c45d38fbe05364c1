// What a provider that limits recursion needs.
import { unsaidOf } from "./constraints.js";
import { formsFrom, formsUnder, type Form } from "./form.js";

/** Those that are not behind an optional key. */
export const surelyUnder = (form: Form): Form[] =>
  form.kind === "object"
    ? formsUnder({ ...form, members: form.members.filter(({ isRequired }) => isRequired) })
    : formsUnder(form);

/** Makes optional each required key that leads back to its own object by required keys. */
export function loosenCycles(root: Form): void {
  for (const form of formsFrom(root).reverse()) {
    if (form.kind !== "object") continue;
    for (const member of form.members) {
      if (!member.isRequired || !formsFrom(member.form, surelyUnder).includes(form)) continue;
      member.isRequired = false;
      const unsaid = unsaidOf({ code: "required", params: { keys: [member.key] } });
      const what = `that the recursive key ${JSON.stringify(member.key)} is required`;
      form.unsaid = [...(form.unsaid ?? []), { ...unsaid, what }];
    }
  }
}

/** A form that leads back to one of those around it. */
export function findCycle(root: Form, next: (form: Form) => Form[]): Form | undefined {
  const [open, done] = [new Set<Form>(), new Set<Form>()];
  function visit(form: Form): Form | undefined {
    if (done.has(form)) return undefined;
    open.add(form);
    for (const child of next(form)) {
      const found = open.has(child) ? form : visit(child);
      if (found) return found;
    }
    open.delete(form);
    return void done.add(form);
  }
  for (const form of formsFrom(root)) {
    const found = visit(form);
    if (found) return found;
  }
  return undefined;
}
