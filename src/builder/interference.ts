// Whether one schema's filling or stripping could change another's verdict. When in doubt, it could.
import { jsonEqual } from "../engine/index.js";
import { keyNamersOf } from "../rules/index.js";
import {
  allLiterals,
  branchesOf,
  filledKeysOf,
  formsOf,
  hasDefault,
  isBlank,
  membersOf,
  resizes,
  rewrites,
  schemasOfKey,
  testsOf,
  transforms,
} from "../tree/index.js";
import type { Definition, ObjectDefinition, SchemaNode } from "../tree/index.js";
import { accepts } from "./compile.js";
import { defaultOf } from "./fill.js";

type Sees = (observers: readonly SchemaNode[], changers: readonly SchemaNode[]) => boolean;

const keysInRules = (object: ObjectDefinition): string[] =>
  keyNamersOf(object).flatMap(({ keys }) => keys);

function seesFilledKey(observer: ObjectDefinition, key: string, filled: SchemaNode): boolean {
  const own = observer.shape.get(key);
  const value = defaultOf(filled);
  if (own && hasDefault(own) && jsonEqual(defaultOf(own), value)) return false;
  if (own && own.presence !== "optional") return true;
  if (keysInRules(observer).includes(key)) return true;
  if (observer.names && !accepts(observer.names.definition, key)) return true;
  const schemas = schemasOfKey(observer, key);
  if (schemas.length === 0) return observer.extra !== undefined;
  return schemas.some((node) => !accepts(node.definition, value));
}

function seesBlank(observer: ObjectDefinition, changer: ObjectDefinition, key: string): boolean {
  if (changer.blanks!.every((blank) => isBlank(observer, key, blank))) return false;
  return observer.extra === "strict" || !!observer.names || schemasOfKey(observer, key).length > 0;
}

function objectSees(observer: ObjectDefinition, changer: ObjectDefinition, sees: Sees): boolean {
  const { extra } = observer;
  const counts = typeof extra === "object" && (extra.min ?? extra.max) !== undefined;
  if (resizes(changer) && (counts || observer.constraints.length > 0)) return true;
  if (changer.extra === "strip") {
    const looksAtOthers = (extra && extra !== "strip") || observer.names || observer.patterns.size;
    if (looksAtOthers || [...observer.shape.keys()].some((key) => !changer.shape.has(key))) {
      return true;
    }
  }
  if (
    changer.blanks &&
    [...changer.shape.keys()].some((key) => seesBlank(observer, changer, key))
  ) {
    return true;
  }
  if (filledKeysOf(changer).some(([key, node]) => seesFilledKey(observer, key, node))) return true;
  const ruled = keysInRules(observer);
  for (const key of new Set([...changer.shape.keys(), ...observer.shape.keys()])) {
    const changers = schemasOfKey(changer, key);
    if (ruled.includes(key) && changers.some((node) => rewrites(node.definition))) return true;
    if (sees(schemasOfKey(observer, key), changers)) return true;
  }
  const undeclared = (object: ObjectDefinition): SchemaNode[] =>
    membersOf(object).slice(object.shape.size);
  return sees(undeclared(observer), undeclared(changer));
}

/** Whether an observer could judge a value differently once a changer has filled or stripped it. */
export const interferes: Sees = (firstObservers, firstChangers) => {
  const visited = new Map<Definition, Set<Definition>>();

  const sees: Sees = (observers, changers) =>
    changers.some(
      (changer) =>
        rewrites(changer.definition) &&
        observers.some((observer) => seesOne(observer.definition, changer)),
    );

  function seesOne(observer: Definition, changerNode: SchemaNode): boolean {
    const changer = changerNode.definition;
    const met = visited.get(observer) ?? new Set();
    if (observer === changer || met.has(changer)) return false;
    visited.set(observer, met.add(changer));

    if (observer.kind === "document" || observer.raws.length || observer.unevaluated) return true;
    if (transforms(changer)) return observer.kind !== "unknown";
    if (observer.kind === "enum") return observer.values.some((v) => typeof v === "object" && v);
    const observerBranches = branchesOf(observer);
    if (observerBranches) return sees(observerBranches, [changerNode]);
    const changerBranches = branchesOf(changer);
    if (changerBranches) {
      return changerBranches.some((node) => rewrites(node.definition) && seesOne(observer, node));
    }
    if (observer.kind === "object" && changer.kind === "object") {
      return objectSees(observer, changer, sees);
    }
    if (observer.kind !== "array" || changer.kind !== "array") return false;
    return (
      resizes(changer) ||
      observer.constraints.some((constraint) => constraint.uniqueItems) ||
      sees([...membersOf(observer), ...testsOf(observer)], membersOf(changer))
    );
  }

  return sees(firstObservers, firstChangers);
};

function rejectsEveryResult(other: ObjectDefinition, source: ObjectDefinition): boolean {
  const isClosed = (object: ObjectDefinition, key: string): boolean =>
    typeof object.extra === "string" && schemasOfKey(object, key).length === 0;
  for (const [key, node] of other.shape) {
    if (node.presence === "required" && isClosed(source, key)) return true;
  }
  return [...source.shape].some(([key, node]) => {
    if (node.presence === "optional") return false;
    if (other.extra === "strict" && isClosed(other, key)) return true;
    const theirs = other.shape.get(key);
    const tags = theirs && allLiterals(node.definition);
    return tags?.every((tag) => !accepts(theirs!.definition, tag) && !isBlank(other, key, tag));
  });
}

/** Whether `other` is sure to reject all that parsing with `source` returns. */
export const staysApart = (source: Definition, other: Definition): boolean =>
  formsOf(source).every(
    (form) =>
      !rewrites(form) ||
      formsOf(other).every((rival) =>
        form.kind === "object" && rival.kind === "object"
          ? rejectsEveryResult(rival, form)
          : ![form.kind, "unknown", "document", "not", "enum"].includes(rival.kind),
      ),
  );
