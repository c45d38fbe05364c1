// Writes forms as JSON Schema. What is named, or is large and has several users, goes under `$defs`.
import { cached, distinct } from "../../engine/index.js";
import { uniqueNames } from "../../text/index.js";
import { branchesIn } from "../variants/index.js";
import { formsFrom, formsUnder, lines, type Form, type ObjectForm } from "./form.js";
import type { Provider, Written } from "./providers.js";

export interface Document {
  readonly schema: Written;
  /** The form that each subschema was written from. */
  readonly sources: ReadonlyMap<Written, Form>;
}

function sharedAmong(forms: readonly Form[]): Set<Form> {
  const [seen, shared] = [new Set<Form>(), new Set<Form>()];
  const isSmall = (form: Form): boolean =>
    form.kind === "leaf"
      ? JSON.stringify(form.keywords).length <= 120
      : form.kind === "union" && form.branches.every((at) => shared.has(at) || isSmall(at));
  for (const form of forms) if (form.kind === "union" && form.name !== undefined) shared.add(form);
  for (const form of forms.flatMap(formsUnder)) {
    if (seen.has(form) && !isSmall(form)) shared.add(form);
    seen.add(form);
  }
  return shared;
}

/** SDKs differ in how they decode a reference, so a name needs no escapes. */
function plainName(form: Form): string {
  const wanted = (form.kind === "union" && form.name) || form.title || "";
  const name = wanted.replace(/[^\w.-]+/g, "_");
  return /^[a-z]/i.test(name) ? name : `Schema${name}`;
}

/** `aliases` are the unions of one branch that lead from the document's root to that object. */
export function write(root: ObjectForm, aliases: readonly Form[], provider: Provider): Document {
  const shared = sharedAmong(formsFrom(root));
  const sources = new Map<Written, Form>();
  const names = new Map<Form, string>();
  const unique = uniqueNames();

  function placed(form: Form): Written {
    if (form === root || aliases.includes(form)) return { $ref: "#" };
    if (!shared.has(form)) return written(form);
    return { $ref: `#/$defs/${cached(names, form, () => unique(plainName(form)))}` };
  }

  function keywordsOf(form: Form): Written {
    if (form.kind === "leaf") return form.keywords;
    if (form.kind === "list") {
      const prefix = form.prefix.length > 0 && { prefixItems: form.prefix.map(placed) };
      return { type: "array", ...prefix, items: placed(form.item), ...form.keywords };
    }
    if (form.kind === "object") {
      return {
        type: "object",
        properties: Object.fromEntries(form.members.map((at) => [at.key, placed(at.form)])),
        required: [],
        additionalProperties: form.others ? placed(form.others) : false,
      };
    }
    const all = form.branches.map(placed).flatMap(branchesIn);
    const anyOf = all.length > 1 ? distinct(all) : all;
    return anyOf.length > 1 ? { anyOf } : anyOf[0]!;
  }

  function annotated(keywords: Written, form: Form): Written {
    const { title: innerTitle, description: inner, ...rest } = keywords;
    const title = form.title ?? innerTitle;
    const sentences = form.unsaid?.map(({ sentence }) => sentence) ?? [];
    const description = lines(form.description, inner as string | undefined, ...sentences);
    const standsApart = rest.$ref && (title || description) && !provider.hasDescribedReferences;
    const schema = {
      ...(!!title && { title }),
      ...(description && { description }),
      ...(standsApart ? { anyOf: [rest] } : rest),
    };
    sources.set(schema, sources.get(keywords) ?? form);
    return schema;
  }

  function written(form: Form): Written {
    const keywords = keywordsOf(form);
    if (form.kind === "object") {
      const required = new Set(form.members.flatMap((at) => (at.isRequired ? at.key : [])));
      keywords.required = Object.keys(keywords.properties!).filter((key) => required.has(key));
    }
    return annotated(keywords, form);
  }

  const schema = aliases.reduceRight(annotated, written(root));
  const definitions: [string, Written][] = [];
  // Writing a definition may name others, which this loop then reaches too.
  for (const [form, name] of names) definitions.push([name, written(form)]);
  if (definitions.length > 0) schema.$defs = Object.fromEntries(definitions);
  return { schema, sources };
}
