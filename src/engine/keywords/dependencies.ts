import { negate, or } from "../code/code.js";
import type { Writer } from "../code/merged-schema.js";
import { isObject } from "../core/json.js";
import type { Context, Evaluated, Keyword } from "../core/keyword.js";
import { OBJECT } from "../core/kinds.js";
import { listsKey } from "../core/runtime.js";
import { isStrings } from "../core/shapes.js";
import { dependenciesOf, type Dependency } from "../read/members.js";

type Entries = Record<string, unknown>;

function evaluateDependencies(
  list: Dependency[],
  object: Entries,
  context: Context,
  evaluated?: Evaluated,
): boolean {
  let valid = true;
  for (const [trigger, needs] of list) {
    if (!listsKey(object, trigger)) continue;
    if (Array.isArray(needs)) valid &&= needs.every((key) => listsKey(object, key));
    else if (!context.apply(needs, object, evaluated)) return false;
  }
  return valid;
}

const objectOf = (test: (member: unknown) => boolean) => (value: unknown) =>
  isObject(value) && Object.values(value).every(test);

export const dependentRequired: Keyword<Dependency[], Entries> = {
  role: "dependency",
  shape: ["an object of arrays of strings", objectOf(isStrings)],
  appliesTo: OBJECT,
  prepare: dependenciesOf,
  evaluate: evaluateDependencies,
};

export const dependentSchemas: Keyword<Dependency[], Entries> = {
  ...dependentRequired,
  shape: ["an object of schemas", objectOf((member) => !Array.isArray(member))],
  holds: "map",
  inPlace: true,
};

/** The older keyword, which does the work of both. */
export const dependencies: Keyword<Dependency[], Entries> = {
  ...dependentSchemas,
  shape: [
    "an object of schemas and arrays of strings",
    objectOf((member) => !Array.isArray(member) || isStrings(member)),
  ],
};

export const writeDependencies: Writer = (merged, node, name) => {
  for (const [trigger, needs] of dependenciesOf(node, name)) {
    merged.condition(OBJECT, (subject) => {
      const keys = subject.keys!;
      const isMet = Array.isArray(needs)
        ? keys.hasAll(needs)
        : subject.program.test(needs, subject);
      return or([negate(keys.hasAll([trigger])), isMet]);
    });
  }
};
