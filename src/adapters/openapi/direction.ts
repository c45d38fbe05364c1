// One side of an exchange. The keys that only the other side sends are forbidden, nothing asks for
// them, and conditions see them as absent.
import { isDependency, isReference, isUnion, reachable, requiredBy } from "../../engine/index.js";
import { subschemasUnder, writtenAt, type Subschema } from "../../engine/index.js";
import { expect } from "../../tree/index.js";
import {
  conjunctsNow,
  copyOf,
  everyNode,
  removeKeyword,
  replaceChild,
  setKeyword,
} from "./edit.js";
import { hasHiddenTag, isOthersChoice, loosenToAnyOf, tagsIn } from "./hidden-choices.js";
import { forbidMarkedKeys, trimExamples, type Keys } from "./marked-keys.js";

export type Direction = "request" | "response";

export function readDirection(call: string, value: unknown): Direction | undefined {
  const isKnown = value === undefined || value === "request" || value === "response";
  expect(isKnown, call, 'direction to be "request" or "response"', value);
  return value;
}

const declarationsOf = (nodes: readonly Subschema[], key: string): Subschema[] =>
  nodes.flatMap(conjunctsNow).flatMap((part) => part.child("properties", key) ?? []);

const neededBy = (node: Subschema): unknown[] => [
  ...requiredBy(node),
  ...node.keywords
    .filter(isDependency)
    .flatMap((name) => Object.values(node.keyword(name)!).flat()),
];

function stopRequiring(node: Subschema, hidden: Keys): void {
  if (!neededBy(node).some((key) => hidden.has(key as string))) return;
  const others = (keys: readonly string[]): string[] => keys.filter((key) => !hidden.has(key));
  const required = others(requiredBy(node));
  if (required.length > 0) setKeyword(node, "required", required);
  else removeKeyword(node, "required");
  for (const name of node.keywords.filter(isDependency)) {
    const entries = Object.entries(node.keyword<object>(name)!)
      .map(([key, needs]) => [key, Array.isArray(needs) ? others(needs) : needs])
      .filter(([, needs]) => !Array.isArray(needs) || needs.length > 0);
    if (entries.length > 0) setKeyword(node, name, Object.fromEntries(entries));
    else removeKeyword(node, name);
  }
}

/** Changes a freshly loaded graph that has no loops. */
export function applyDirection(roots: readonly Subschema[], direction: Direction): void {
  const nodes = everyNode(roots);
  const mark = direction === "request" ? "readOnly" : "writeOnly";
  if (!nodes.some((node) => writtenAt(node, mark) === true)) return;
  const tags = new Map(
    nodes.flatMap((node) => node.children("oneOf")).map((at) => [at, tagsIn(at)]),
  );
  const marked = forbidMarkedKeys(nodes, mark);
  const hiddenIn = (all: readonly Subschema[]): Keys =>
    new Set(all.flatMap((node) => [...(marked.get(node) ?? [])]));
  const untagged = new Set<Subschema>();

  /** `around` apply to the same value. What others may use too is copied before it is changed. */
  function visit(node: Subschema, around: readonly Subschema[], isShared: boolean): void {
    const company = [...around, node];
    const hidden = hiddenIn(company);
    const spared = new Set<Subschema>();
    for (const name of node.keywords.filter(isUnion)) {
      const branches = node.children(name);
      const closed = branches.filter((branch) => isOthersChoice(branch, hidden));
      const isChoice = name === "oneOf" || branches.every((at) => requiredBy(at).length > 0);
      if (closed.length === branches.length && !hasHiddenTag(branches, hidden, tags))
        removeKeyword(node, name);
      else if (name === "oneOf" && hasHiddenTag(branches, hidden, tags)) untagged.add(node);
      else if (isChoice) for (const branch of closed) spared.add(branch);
    }
    stopRequiring(node, hidden);
    for (const { keyword, key, subschema, inPlace } of subschemasUnder(node)) {
      if (keyword === "not" || keyword === "if" || spared.has(subschema)) continue;
      if (keyword === "properties" && !isShared) {
        const others = declarationsOf(company, key as string).filter((one) => one !== subschema);
        if (others.length > 0) visit(subschema, others, false);
      } else if (inPlace && (isShared || isReference(keyword))) {
        const own = marked.get(subschema);
        const isAffected = reachable(subschema, (each) => each.inPlace)
          .flatMap(neededBy)
          .some((needed) => hidden.has(needed as string) && !own?.has(needed as string));
        if (!isAffected) continue;
        const copy = copyOf(subschema);
        if (own) marked.set(copy, own);
        if (tags.has(subschema)) tags.set(copy, tags.get(subschema)!);
        replaceChild(node, keyword, key, copy);
        pending.push([copy, company]);
      } else if (inPlace) visit(subschema, company, false);
    }
  }

  const pending: [Subschema, Subschema[]][] = [];
  const isStart = ({ parent, steps }: Subschema): boolean =>
    !parent ||
    !marked.has(parent) ||
    /^(?:not|if)$/.test(`${steps[0]}`) ||
    !parent.dialect.keywords.get(steps[0] as string)?.inPlace;
  for (const node of nodes.filter(isStart)) visit(node, [], false);
  for (const [copy, company] of pending) visit(copy, company, true);
  for (const node of nodes) trimExamples(node, hiddenIn);
  for (const node of untagged) if (!node.keyword("anyOf")) loosenToAnyOf(node);
}
