// No provider has a schema that refuses all values, so what has no value is taken out.
import { constrained, sizeDemands, unsaidOf } from "./constraints.js";
import { formsFrom, leaf, type Form, type ListForm, type ObjectForm } from "./form.js";
import type { Provider } from "./providers.js";

function inhabitedAmong(forms: readonly Form[]): Set<Form> {
  const found = new Set<Form>();
  const has = (form: Form): boolean => found.has(form);
  const isInhabited = (form: Form): boolean => {
    if (form.kind === "leaf") return true;
    if (form.kind === "union") return form.branches.some(has);
    if (form.kind === "object") return form.members.every((at) => !at.isRequired || has(at.form));
    return [...form.prefix, form.item].slice(0, Number(form.keywords.minItems ?? 0)).every(has);
  };
  const deepestFirst = forms.toReversed();
  for (let size = -1; size < found.size;) {
    size = found.size;
    for (const form of deepestFirst) if (!has(form) && isInhabited(form)) found.add(form);
  }
  return found;
}

function shorten(list: ListForm, length: number, provider: Provider): void {
  const { keywords, unsaid } = constrained(sizeDemands("Items", 0, length), provider);
  Object.assign(list.keywords, keywords);
  list.unsaid = [...(list.unsaid ?? []).filter((at) => at.keyword !== "maxItems"), ...unsaid];
  list.prefix = list.prefix.slice(0, length);
  // Providers want `items`, though there can be no such item.
  list.item = list.prefix.at(-1) ?? leaf(list.origin, { type: "null" });
}

function dropKeys(form: ObjectForm, inhabited: ReadonlySet<Form>): void {
  const keys = form.members.flatMap((at) => (inhabited.has(at.form) ? [] : at.key));
  form.members = form.members.filter((at) => inhabited.has(at.form));
  if (form.others && !inhabited.has(form.others)) form.others = undefined;
  if (!form.others) return;
  // They now pass as extra keys.
  const barred = keys.map((key) => ({
    ...unsaidOf({ code: "additionalProperties", params: { keys: [key] } }, "properties"),
    what: `that ${JSON.stringify(key)} is forbidden among extra keys`,
  }));
  form.unsaid = [...(form.unsaid ?? []), ...barred];
}

/** Returns whether anything is left. */
export function prune(root: Form, provider: Provider): boolean {
  const inhabited = inhabitedAmong(formsFrom(root));
  for (const form of inhabited) {
    if (form.kind === "union") form.branches = form.branches.filter((at) => inhabited.has(at));
    if (form.kind === "object") dropKeys(form, inhabited);
    if (form.kind !== "list") continue;
    const length = [...form.prefix, form.item].findIndex((at) => !inhabited.has(at));
    if (length >= 0) shorten(form, length, provider);
  }
  return inhabited.has(root);
}
