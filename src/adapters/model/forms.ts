// Makes the form of each subschema of the variants.
import { spelledOut } from "../../emit/index.js";
import { definitionName, isScalar, keysOf, loadEmitted } from "../../engine/index.js";
import { reachable, requiredBy, saysNothing, typeNames, valuesOf } from "../../engine/index.js";
import type { Json, SchemaObject, Subschema, Validator } from "../../engine/index.js";
import { GaveUp, Numbering, Prover } from "../../reason/index.js";
import { uniqueNames } from "../../text/index.js";
import { JSON_TYPES } from "../variants/index.js";
import { arrayForms } from "./arrays.js";
import { leaf, lines, object, union } from "./form.js";
import type { Form, Forming, Member, Role, UnionForm } from "./form.js";
import { objectForms } from "./objects.js";
import type { Provider } from "./providers.js";
import { listedForms, numberForm, stringForm } from "./scalars.js";

const SCALAR_TYPES = ["string", "number", "boolean", "null"];

function keysWithin(value: unknown): string[] {
  if (typeof value !== "object" || value === null) return [];
  return [...Object.keys(value), ...Object.values(value).flatMap(keysWithin)];
}

const keysNamedBy = (subschema: Subschema): string[] => [
  ...keysOf(subschema, "properties"),
  ...requiredBy(subschema),
  ...keysWithin(valuesOf(subschema)),
];

function annotationsOf(subschema: Subschema): Pick<Form, "title" | "description"> {
  const [title, description] = ["title", "description"].map((name) => {
    const text = subschema.keyword(name);
    return typeof text === "string" ? text : undefined;
  });
  const fallback = subschema.keyword("default");
  const filled = fallback === undefined ? undefined : `Default: ${JSON.stringify(fallback)}.`;
  return { title, description: lines(description, filled) };
}

export class Forms implements Forming {
  readonly provider: Provider;
  readonly #validator: Validator;
  readonly #forms = new Map<Subschema, UnionForm>();
  readonly #declared: ReadonlySet<string>;
  /** For the root of a constant that was spelled out, where it was listed. */
  readonly #listers = new Map<Subschema, Subschema>();
  #anything: Form | undefined;

  constructor(validator: Validator, provider: Provider) {
    this.provider = provider;
    this.#validator = validator;
    this.#declared = new Set(reachable(validator.root).flatMap(keysNamedBy));
  }

  /** The pointer of an origin in the variants. */
  pointerOf(origin: Subschema): string {
    let root = origin;
    while (root.parent) root = root.parent;
    const lister = this.#listers.get(root);
    return lister ? this.pointerOf(lister) : origin.pointer;
  }

  readonly formOf = (subschema: Subschema): Form => {
    const known = this.#forms.get(subschema);
    if (known) return known;
    const name = subschema.level === 1 ? definitionName(subschema) : undefined;
    const form = { ...union(subschema, []), ...annotationsOf(subschema), name };
    this.#forms.set(subschema, form);
    form.branches = this.#branchesOf(subschema);
    return form;
  };

  readonly anything = (origin: Subschema): Form => {
    if (this.provider.hasOpenValues) return leaf(origin, {});
    if (this.#anything) return this.#anything;
    const scalars = SCALAR_TYPES.map((type) => leaf(origin, { type }));
    const form = (this.#anything = { ...union(origin, scalars), name: "AnyValue" });
    if (this.provider.recursion === "any") {
      const containers = { type: ["array", "object"], additionalProperties: true };
      form.branches.push(...this.#branchesOf(this.#loaded(containers, origin)));
    } else {
      const sentence = "Must be an array or an object, as JSON text.";
      const unsaid = [{ keyword: "json", sentence, what: "that the text for any value is JSON" }];
      const text = { ...leaf(origin, { type: "string" }), unsaid };
      form.branches.push(object(origin, [this.invent("json", text)]));
    }
    return form;
  };

  accepts(subschema: Subschema, value: unknown): boolean {
    return this.#validator.at(subschema).test(value);
  }

  implies(one: Subschema, other: Subschema): boolean {
    const prover = new Prover(this.#validator, new Numbering(), [one, other]);
    try {
      return prover.proves([prover.holds(one)], prover.holds(other));
    } catch (error) {
      if (error instanceof GaveUp) return false;
      throw error;
    }
  }

  readonly invent = (role: Role, form: Form, index?: number): Member => {
    const key = uniqueNames("_")(`${role}${index ?? ""}`, (name) => this.#declared.has(name));
    return { key, form, isRequired: true, role, index };
  };

  #loaded(schema: SchemaObject, lister: Subschema): Subschema {
    const { root } = loadEmitted(schema, new Map());
    this.#listers.set(root, lister);
    return root;
  }

  #listed(subschema: Subschema, all: readonly Json[]): Form[] {
    const values = all.filter((value) => this.accepts(subschema, value));
    return [
      ...listedForms(subschema, values, this),
      ...values.flatMap((value) =>
        isScalar(value) ? [] : this.#branchesOf(this.#loaded(spelledOut(value), subschema)),
      ),
    ];
  }

  #branchesOf(subschema: Subschema): Form[] {
    if (subschema.schema === false) return [];
    const inPlace = [...subschema.children("$ref"), ...subschema.children("anyOf")];
    if (inPlace.length > 0) return inPlace.map(this.formOf);
    if (saysNothing(subschema)) return [this.anything(subschema)];
    const values = valuesOf(subschema);
    if (values) return this.#listed(subschema, values);
    const named = typeNames(subschema);
    const types = named.length > 0 ? named : JSON_TYPES;
    return types.flatMap((type): Form | Form[] => {
      if (type === "object") return objectForms(subschema, this);
      if (type === "array") return arrayForms(subschema, this);
      if (type === "string") return stringForm(subschema, this);
      const isNumber = type === "number" || type === "integer";
      return isNumber ? numberForm(subschema, type, this) : leaf(subschema, { type });
    });
  }
}
