import type { Writer } from "../code/merged-schema.js";
import { hasKey } from "../core/json.js";
import type { Keyword } from "../core/keyword.js";
import { OBJECT } from "../core/kinds.js";
import { listsKey } from "../core/runtime.js";
import { isStrings } from "../core/shapes.js";
import { requiredBy } from "../read/members.js";

/**
 * A key that is not enumerable is absent, as in JSON, except to a schema that both declares and
 * requires it. Such a *mandatory* key is read directly, which cannot tell whether it is enumerable.
 */
export const required: Keyword<{ key: string; isMandatory: boolean }[], Record<string, unknown>> = {
  role: "constraint",
  shape: ["an array of strings", isStrings],
  appliesTo: OBJECT,
  prepare: (node) =>
    requiredBy(node).map((key) => ({ key, isMandatory: !!node.child("properties", key) })),
  evaluate(keys, object, { isThorough }) {
    for (const { key, isMandatory } of keys) {
      // For a verdict alone, `properties` finds out whether a mandatory key is there.
      if (isMandatory ? isThorough && !hasKey(object, key) : !listsKey(object, key)) return false;
    }
    return true;
  },
};

export const writeRequired: Writer = ({ required }, node, name) => {
  for (const key of node.keyword<string[]>(name)!) {
    required.set(key, required.get(key) || !node.child("properties", key));
  }
};
