// Objects, records and tuples.
import type { $ZodObjectDef, $ZodRecordDef, $ZodTupleDef, $ZodType } from "zod/v4/core";
import { define, derive, tupleOf, withPresence } from "../builder/index.js";
import { formsOf, isBare } from "../tree/index.js";
import type { ArrayDefinition, ObjectDefinition, SchemaNode } from "../tree/index.js";
import { asUndefined, convertMember } from "./presence.js";
import { cannotCarry, keyStep, type Place } from "./walk.js";

export const objectWith = (parts: Partial<ObjectDefinition>): SchemaNode =>
  define<ObjectDefinition>({
    kind: "object",
    shape: new Map(),
    patterns: new Map(),
    rules: [],
    ...parts,
  });

export const anyNumberOf = (node: SchemaNode): ObjectDefinition["extra"] => ({
  node,
  min: undefined,
  max: undefined,
});

function shapeOf(
  keys: readonly unknown[],
  place: Place,
  convert: (key: string) => SchemaNode,
): Map<string, SchemaNode> {
  return new Map(
    keys.map((key) => {
      if (typeof key !== "string")
        cannotCarry(place, `the key ${String(key)}`, "JSON keys are strings");
      if (key === "__proto__") cannotCarry(place, "the key __proto__", "Zod never checks it");
      return [key, convert(key)];
    }),
  );
}

function policyOf(catchall: $ZodType | undefined, place: Place): ObjectDefinition["extra"] {
  if (!catchall) return "strip";
  const node = place.convert(catchall, ".*");
  if (node.definition.kind === "never") return "strict";
  return node.definition.kind === "unknown" && isBare(node.definition)
    ? undefined
    : anyNumberOf(node);
}

export const convertObject = ({ shape, catchall }: $ZodObjectDef, place: Place): SchemaNode =>
  objectWith({
    shape: shapeOf(Reflect.ownKeys(shape), place, (key) =>
      convertMember(shape[key]!, place, keyStep(key)),
    ),
    extra: policyOf(catchall, place),
  });

export function convertRecord(def: $ZodRecordDef, place: Place): SchemaNode {
  const { keyType, valueType, mode, partial } = def;
  const names = place.convert(keyType, ".(key)");
  const forms = formsOf(names.definition);
  const listed = keyType._zod.values && [...keyType._zod.values];
  const isText = forms.every((form) =>
    form.kind === "enum"
      ? form.values.every((value) => typeof value === "string")
      : form.kind === "string" || form.kind === "never",
  );
  if (!isText && (!listed || partial)) {
    cannotCarry(place, "z.record() with keys that are not strings", 'Zod renames "01" to "1"');
  }

  if (listed) {
    if (![names.definition, ...forms].every(isBare)) {
      cannotCarry(place, "z.record() with refined literal keys", "list only the keys that pass");
    }
    const keys = listed.map((key) => (typeof key === "number" ? String(key) : key));
    const shape = shapeOf(keys, place, (key) =>
      partial
        ? withPresence(place.convert(valueType, keyStep(key)), "optional")
        : convertMember(valueType, place, keyStep(key), asUndefined),
    );
    return objectWith({ shape, extra: mode === "loose" ? undefined : "strict" });
  }

  const value = place.convert(valueType, ".*");
  const { definition } = names;
  const isPlain = definition.kind === "string" && isBare(definition) && !definition.formats;
  const [first, ...others] = definition.constraints;
  if (isPlain && !first) return objectWith({ extra: anyNumberOf(value) });
  if (mode !== "loose") return objectWith({ extra: anyNumberOf(value), names });
  if (!isPlain || typeof first?.pattern !== "string" || others.length > 0) {
    cannotCarry(place, "z.looseRecord()", "its keys must be told by one regex");
  }
  return objectWith({ patterns: new Map([[first.pattern, value]]) });
}

export function convertTuple({ items, rest }: $ZodTupleDef, place: Place): SchemaNode {
  const members = items.map((item, index) => convertMember(item, place, `[${index}]`));
  // An item cannot be left out while a later one is needed.
  const needed = members.map((node) => node.presence).lastIndexOf("required");
  if (rest && needed >= 0 && asUndefined(items[needed]!)) {
    cannotCarry(
      place,
      "z.tuple() with a rest",
      `Zod lets item ${needed} be missing; mark it .optional()`,
    );
  }
  const tuple = tupleOf(
    members.map((node, index) => ({
      "~node": index < needed ? withPresence(node, "required") : node,
    })),
  ) as SchemaNode<ArrayDefinition>;
  return rest ? derive(tuple, { rest: place.convert(rest, "[]") }) : tuple;
}
