// What a model writes, as a graph. Each step towards a provider's subset edits it.
import type { SchemaObject, Subschema } from "../../engine/index.js";
import type { Provider } from "./providers.js";

/** A constraint that only a description states. */
export interface Unsaid {
  readonly keyword: string;
  readonly sentence: string;
  /** How its loss names it, unless by the keyword. */
  readonly what?: string;
}

interface Common {
  /** The part of the variants that it stands for. */
  readonly origin: Subschema;
  title?: string | undefined;
  description?: string | undefined;
  unsaid?: readonly Unsaid[];
}

/** Every subschema is one, so a reference is a union of one branch. Without any, it has no value. */
export interface UnionForm extends Common {
  readonly kind: "union";
  branches: Form[];
  /** Of a definition. */
  readonly name?: string | undefined;
}

/** It has no subschemas. Without keywords, it takes any value. */
export interface LeafForm extends Common {
  readonly kind: "leaf";
  readonly keywords: SchemaObject;
}

export interface ListForm extends Common {
  readonly kind: "list";
  prefix: readonly Form[];
  item: Form;
  readonly keywords: SchemaObject;
}

/** What a key stands for that the schema does not have. */
export type Role = "entries" | "item" | "rest" | "json" | "absent" | "variant" | "fields";

export interface Member {
  readonly key: string;
  form: Form;
  isRequired: boolean;
  readonly role?: Role;
  /** Of entries: the keys that have a place of their own. */
  readonly declared?: readonly string[];
  /** Of an item. */
  readonly index?: number | undefined;
  isAbsentIfNull?: boolean;
}

export interface ObjectForm extends Common {
  readonly kind: "object";
  members: Member[];
  others?: Form | undefined;
}

export type Form = UnionForm | LeafForm | ListForm | ObjectForm;

/** What the making of forms works with. */
export interface Forming {
  readonly provider: Provider;
  formOf(subschema: Subschema): Form;
  /** For a place that takes any value. */
  anything(origin: Subschema): Form;
  accepts(subschema: Subschema, value: unknown): boolean;
  implies(one: Subschema, other: Subschema): boolean;
  /** A required key under a name that the schema has nowhere. `index` numbers an item. */
  invent(role: Role, form: Form, index?: number): Member;
}

export const leaf = (origin: Subschema, keywords: SchemaObject): LeafForm => ({
  kind: "leaf",
  origin,
  keywords,
});

export const union = (origin: Subschema, branches: Form[]): UnionForm => ({
  kind: "union",
  origin,
  branches,
});

export const object = (origin: Subschema, members: Member[]): ObjectForm => ({
  kind: "object",
  origin,
  members,
});

export const lines = (...texts: (string | undefined)[]): string | undefined =>
  [...new Set(texts.filter(Boolean))].join("\n") || undefined;

export function formsUnder(form: Form): Form[] {
  if (form.kind === "union") return form.branches;
  if (form.kind === "list") return [...form.prefix, form.item];
  if (form.kind === "leaf") return [];
  return [...form.members.map((member) => member.form), ...(form.others ? [form.others] : [])];
}

/** The form and all that it leads to, each once. */
export function formsFrom(start: Form, next = formsUnder): Form[] {
  const reached = new Set([start]);
  for (const form of reached) for (const child of next(form)) reached.add(child);
  return [...reached];
}

/** The ways to write one value, through unions within unions. */
export const choicesOf = (form: Form): Exclude<Form, UnionForm>[] =>
  formsFrom(form, (at) => (at.kind === "union" ? at.branches : [])).filter(
    (at) => at.kind !== "union",
  );
