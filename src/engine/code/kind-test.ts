import {
  ARRAY,
  BOOLEAN,
  FOREIGN,
  FRACTION,
  INTEGER,
  NULL,
  NUMBER,
  OBJECT,
  STRING,
  type Kinds,
} from "../core/kinds.js";
import { and, js, negate, or, TRUE, type Code } from "./code.js";

/** Whether a value that is of one of the `possible` kinds is of one of the `wanted`. */
export function kindTest(value: Code, wanted: Kinds, possible: Kinds): Code {
  const kinds = wanted & possible;
  const others = possible & ~wanted;
  if (!others) return TRUE;
  if (kinds & FOREIGN) return negate(kindTest(value, others, possible));
  const tests: Code[] = [];
  if (kinds & STRING) tests.push(js`typeof ${value} === "string"`);
  if (kinds & BOOLEAN) tests.push(js`typeof ${value} === "boolean"`);
  if ((kinds & NUMBER) === INTEGER) tests.push(js`Number.isInteger(${value})`);
  if (kinds & FRACTION) {
    const isFraction = others & INTEGER ? js`!Number.isInteger(${value})` : TRUE;
    tests.push(and([js`Number.isFinite(${value})`, isFraction]));
  }
  if (kinds & OBJECT) {
    tests.push(
      and([
        js`typeof ${value} === "object"`,
        others & NULL ? js`${value} !== null` : TRUE,
        others & ARRAY ? js`!Array.isArray(${value})` : TRUE,
      ]),
    );
  } else {
    if (kinds & NULL) tests.push(js`${value} === null`);
    if (kinds & ARRAY) tests.push(js`Array.isArray(${value})`);
  }
  return or(tests);
}
