import type { Writer } from "../code/merged-schema.js";
import { hasKey } from "../core/json.js";
import type { Keyword } from "../core/keyword.js";
import { OBJECT } from "../core/kinds.js";
import { listsKey } from "../core/runtime.js";
import { isStrings } from "../core/shapes.js";
import { mandatoryKeysOf, requiredBy } from "../read/members.js";

export const required: Keyword<{ key: string; isMandatory: boolean }[], Record<string, unknown>> = {
  role: "constraint",
  shape: ["an array of strings", isStrings],
  appliesTo: OBJECT,
  prepare(node) {
    const mandatory = mandatoryKeysOf(node);
    return requiredBy(node).map((key) => ({ key, isMandatory: mandatory.has(key) }));
  },
  evaluate(keys, object, { isThorough }) {
    for (const { key, isMandatory } of keys) {
      // For a verdict alone, `properties` finds out whether a mandatory key is there.
      if (isMandatory ? isThorough && !hasKey(object, key) : !listsKey(object, key)) return false;
    }
    return true;
  },
};

export const writeRequired: Writer = ({ required }, node, name) => {
  const mandatory = mandatoryKeysOf(node);
  for (const key of node.keyword<string[]>(name)!) {
    required.set(key, required.get(key) || !mandatory.has(key));
  }
};
