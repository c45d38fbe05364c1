// The shortest code for an object: all its keys are required, and come in the order of the schema.
import {
  and,
  identifier,
  js,
  literalOf,
  NOTHING,
  or,
  TRUE,
  type Code,
} from "../../engine/code/code.js";
import { ANY, FOREIGN, type Subschema } from "../../engine/index.js";
import { rewrites, type ObjectDefinition } from "../../tree/index.js";
import { literal } from "./literals.js";
import { entryOf } from "./members.js";
import { fillsUndeclared } from "./shallow.js";
import { differs, type ParserWriter } from "./writer.js";

export const hasFixedKeys = (object: ObjectDefinition): boolean =>
  !object.blanks &&
  !fillsUndeclared(object) &&
  [...object.shape.values()].every(({ presence }) => presence === "required");

/** If so, an object with just the declared keys is valid once their values are. */
export const asksOnlyOfValues = ({ rules, constraints, names, extra }: ObjectDefinition): boolean =>
  rules.length + constraints.length === 0 && !names && typeof extra !== "object";

function passes(subschema: Subschema, value: Code, { program }: ParserWriter): Code {
  const isPresent = program.mergedOf(subschema).kinds & FOREIGN ? js`${value} !== undefined` : TRUE;
  return and([isPresent, program.testInPlace(subschema, value, ANY, js`d + 1`)]);
}

/**
 * Any other order of keys is left to `otherwise`. With `shallow`, the code checks the values too:
 * the pass has shown that the keys are the object's own, which saves the engine's test of that.
 */
export function writeInOrder(
  { extra, shape }: ObjectDefinition,
  otherwise: Code,
  writer: ParserWriter,
  shallow?: Subschema,
): Code[] {
  const members = Array.from(shape, ([key, { definition }], index) => {
    const given = identifier("x", index);
    return {
      key,
      definition,
      given,
      result: rewrites(definition) ? identifier("y", index) : given,
    };
  });
  const changing = members.filter(({ given, result }) => given !== result);
  const names = writer.program.constant(literalOf([...shape.keys()]));
  const isOwn = js`Object.prototype.hasOwnProperty.call(v, k)`;
  // An object's own keys come before those that it inherits.
  const onExtra = extra === "strip" ? js`changed = ${isOwn}; break;` : js`return ${otherwise};`;
  const tests =
    shallow &&
    and(members.map(({ key, given }) => passes(shallow.child("properties", key)!, given, writer)));
  const isChanged = or([
    js`changed`,
    ...changing.map(({ result, given }) => differs(result, given)),
  ]);
  return [
    js`let count = 0, changed = false;
for (const k in v) {
if (count === ${shape.size}) { ${onExtra} }
if (k !== ${names}[count++] || !${isOwn}) return ${otherwise};
}
if (count < ${shape.size}) return ${otherwise};`,
    ...members.map(({ key, given }) => js`const ${given} = v[${key}];`),
    tests ? js`if (!(${tests})) return ${writer.failed};` : NOTHING,
    ...changing.map(
      ({ definition, given, result }) =>
        js`const ${result} = ${writer.parse(definition, given)}; ${writer.passOn(result)}`,
    ),
    js`return ${isChanged} ? ${literal(members.map(({ key, result }) => entryOf(key, result)))} : v;`,
  ];
}
