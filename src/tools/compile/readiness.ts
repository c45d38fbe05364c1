import { rootOf } from "../../builder/generate/shallow.js";
import { and, choose, FALSE, js, or, TRUE, type Code } from "../../engine/code/code.js";
import type { Program } from "../../engine/code/program.js";
import { listsKey } from "../../engine/index.js";
import { optionalIn, schemasOfKey, type ObjectDefinition } from "../../tree/index.js";

/** Whether the keys of a comparison pass, in the object `value`. */
export const keysPass = (
  object: ObjectDefinition,
  keys: readonly string[],
  value: Code,
  program: Program,
): Code =>
  and(
    keys.map((key) => {
      const held = js`${value}[${key}]`;
      const blanks = (object.blanks ?? []).map((blank) => js`${held} === ${blank}`);
      const tests = schemasOfKey(object, key).map(
        ({ definition }) => js`${program.testOf(rootOf(definition))}(${held}, 1)`,
      );
      const isOptional = optionalIn(object)(key);
      const isAbsent = isOptional
        ? js`!${program.call(listsKey, value, js`${key}`)}`
        : or([js`${held} === undefined`, js`!Object.hasOwn(${value}, ${key})`]);
      return choose(or([isAbsent, ...blanks]), isOptional ? TRUE : FALSE, and(tests));
    }),
  );
