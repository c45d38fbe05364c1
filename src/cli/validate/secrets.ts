import {
  type Child,
  childrenOf,
  compilePattern,
  isObject,
  type Subschema,
} from "../../engine/index.js";
import type { SourceDocument, SourceNode } from "../read/document.js";
import { maxDepth } from "../read/limits.js";
import type { Span } from "../read/source.js";

const otherKeys = ["additionalProperties", "unevaluatedProperties"];
const otherItems = ["items", "additionalItems", "unevaluatedItems"];

const isWriteOnly = ({ schema }: Subschema): boolean => isObject(schema) && !!schema.writeOnly;

const children = (parent: Subschema, accept: (child: Child) => boolean): Subschema[] =>
  childrenOf(parent)
    .filter(accept)
    .map((child) => child.subschema);

const inPlace = (parent: Subschema): Subschema[] => children(parent, (child) => child.inPlace);
const everyChild = (parent: Subschema): Subschema[] => children(parent, () => true);

const single = (
  parent: Subschema,
  keywords: readonly string[],
  key?: string | number,
): Subschema[] => keywords.flatMap((keyword) => parent.child(keyword, key) ?? []);

/** The subschemas and all that `next` leads to from them. */
function closure(start: Subschema[], next: (parent: Subschema) => Subschema[]): Subschema[] {
  const found = new Set(start);
  for (const subschema of found) for (const child of next(subschema)) found.add(child);
  return [...found];
}

const declaring = (parent: Subschema, key: string): Subschema[] => [
  ...single(parent, ["properties"], key),
  ...Object.keys(parent.keyword("patternProperties") ?? {})
    .filter((pattern) => compilePattern(pattern).test(key))
    .flatMap((pattern) => single(parent, ["patternProperties"], pattern)),
];

function applyingTo(parent: Subschema, key: string, inArray: boolean): Subschema[] {
  const own = inArray
    ? single(parent, ["prefixItems", "items"], Number(key))
    : declaring(parent, key);
  const rest = own.length > 0 ? [] : single(parent, inArray ? otherItems : otherKeys);
  return [...own, ...rest, ...single(parent, inArray ? ["contains"] : [])];
}

/**
 * Finds the text that an excerpt must hide. The document is invalid, so there is no telling which
 * branch its author meant: a value is secret if any subschema that might apply is `writeOnly`.
 */
export class Secrets {
  readonly #root: Subschema;
  readonly #leadsToSecret = new Map<Subschema, boolean>();

  constructor(root: Subschema) {
    this.#root = root;
  }

  spansIn({ value, root }: SourceDocument): Span[] {
    const spans = new Set<Span>();
    const hide = (node: SourceNode, depth: number): void => {
      if (!node.members || depth > maxDepth) spans.add(node.span);
      else for (const member of node.members().values()) hide(member, depth + 1);
    };
    const visit = (node: SourceNode, value: unknown, direct: Subschema[], depth: number): void => {
      if (!direct.some((subschema) => this.#mayHoldSecret(subschema))) return;
      const schemas = closure(direct, inPlace);
      if (schemas.some(isWriteOnly) || depth > maxDepth) return hide(node, depth);
      const inArray = Array.isArray(value);
      const declared = schemas.flatMap((parent) =>
        children(parent, ({ keyword }) => keyword === "properties"),
      );
      // An undeclared key here may be a secret's key, misspelt or at the wrong level.
      const hidesUndeclared = declared.some((subschema) => this.#mayHoldSecret(subschema));
      for (const [key, member] of node.members?.() ?? []) {
        if (hidesUndeclared && schemas.every((parent) => declaring(parent, key).length === 0)) {
          hide(member, depth + 1);
          continue;
        }
        const applying = schemas.flatMap((parent) => applyingTo(parent, key, inArray));
        visit(member, (value as Record<string, unknown>)[key], applying, depth + 1);
      }
    };
    visit(root, value, [this.#root], 0);
    return [...spans];
  }

  #mayHoldSecret(subschema: Subschema): boolean {
    let answer = this.#leadsToSecret.get(subschema);
    answer ??= closure([subschema], everyChild).some(isWriteOnly);
    this.#leadsToSecret.set(subschema, answer);
    return answer;
  }
}
