// Every passing branch of an `anyOf` counts for `unevaluatedProperties`, and `parse` fills by the first.
// If that makes a later one fail, the keys which only it evaluated are left over in the result.
import { keysEvaluatedBy } from "../emit/index.js";
import {
  childrenOf,
  hasDefault,
  hasTag,
  inPlace,
  listedBy,
  schemasOfKey,
  transforms,
  useOf,
} from "../tree/index.js";
import type { Definition, LogicDefinition, ObjectDefinition, SchemaNode } from "../tree/index.js";
import { withPresence } from "./derive.js";
import { interferes, sharesNoInput } from "./interference.js";
import { checkBranchPairs } from "./mistakes.js";

/** Whether a result may hold a key that it does not evaluate: this one, or one that it does not name. */
function mayLeaveOver(definition: Definition, key?: string): boolean {
  const leavesOver = (form: Definition): boolean =>
    form.kind === "object"
      ? !form.extra && !form.unevaluated && (key === undefined || !schemasOfKey(form, key).length)
      : ["unknown", "document", "not", "enum"].includes(form.kind);
  return listedBy(definition, (form) => (leavesOver(form) ? [true] : []))!.length > 0;
}

/** The object, with those defaults gone for which `isIdle` holds. */
const withoutDefaults = (
  object: ObjectDefinition,
  isIdle: (key: string) => boolean,
): ObjectDefinition => ({
  ...object,
  shape: new Map(
    Array.from(object.shape, ([key, node]) => [
      key,
      hasDefault(node) && isIdle(key) ? withPresence(node, "optional") : node,
    ]),
  ),
});

/** `interferes`, less the ways in which filling can only make an object pass, or change its result. */
function mayBreak(observer: SchemaNode, changer: SchemaNode): boolean {
  const [later, first] = [observer.definition, changer.definition];
  if (later.kind !== "object" || first.kind !== "object") return interferes([observer], [changer]);
  const extra = later.extra === "strip" ? undefined : later.extra;
  const judge = withoutDefaults({ ...later, extra }, () => true);
  const filler = withoutDefaults(first, (key) => later.shape.get(key)?.presence === "required");
  return interferes([useOf(judge)], [useOf(filler)]);
}

function checkUnion(union: LogicDefinition, closed: Definition): void {
  const { branches, isPatch } = union;
  // What a transform returns need not be valid.
  if (hasTag(union) || transforms(union, childrenOf)) return;

  const losesKey = (observer: SchemaNode, changer: SchemaNode): boolean =>
    (keysEvaluatedBy(inPlace(observer.definition)) ?? [undefined]).some(
      (key) => mayLeaveOver(changer.definition, key) && mayLeaveOver(closed, key),
    );
  checkBranchPairs(
    union,
    (observer, changer) =>
      (isPatch || branches.indexOf(observer) > branches.indexOf(changer)) &&
      mayBreak(observer, changer) &&
      !sharesNoInput(changer.definition, observer.definition) &&
      losesKey(observer, changer),
    "give each branch a tag, as unevaluatedProperties would reject the result",
  );
}

export function checkClosed(closed: Definition): void {
  if (closed.unevaluated!.definition.kind === "unknown") return;
  for (const at of inPlace(closed)) if (at.kind === "anyOf") checkUnion(at, closed);
}
