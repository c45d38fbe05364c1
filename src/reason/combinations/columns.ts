// A key as a column: the states that rules can tell apart.
import { OBJECT, type Json, type Subschema } from "../../engine/index.js";
import type { Circuit, Formula } from "../prover/circuit.js";
import { formulasOf, type Analysis } from "../survey/analysis.js";
import type { Field } from "./key-facts.js";

const MAX_STATES = 300;
/** Of one literal, or of all the values that no literal names. */
const MAX_STATES_OF_VALUE = 64;

/** The table would be too large to read, or to work out. */
export class TooLarge extends Error {}

export interface Test {
  /** Missing where the test is for being an object. */
  readonly subschema?: Subschema;
  readonly formula: Formula;
}

export interface State {
  readonly isPresent: boolean;
  /** The one value that it stands for, if it is one. */
  readonly literal?: { readonly value: Json } | undefined;
  readonly passed: ReadonlySet<Formula>;
}

export interface Column {
  readonly path: readonly string[];
  readonly present: Formula;
  readonly tests: readonly Test[];
  /** Those that the key's own declaration allows. */
  readonly states: readonly State[];
}

/** Each way in which the tests can come out, as the tests with their signs, unless there are too many. */
export function verdictsOn(
  circuit: Circuit,
  tests: readonly Formula[],
  given: readonly Formula[],
  most: number,
): Formula[][] | undefined {
  const found: Formula[][] = [];
  const open = [...given];
  for (let model; (model = circuit.solve(open));) {
    const verdicts = tests.map((test) => (model!(test) ? test : -test));
    if (found.push(verdicts) > most) return undefined;
    open.push(-circuit.all(verdicts));
  }
  return found;
}

/** `atoms` are the facts that the rules read. */
export function columnOf(
  { prover, parts }: Analysis,
  field: Field,
  atoms: ReadonlySet<Formula>,
): Column {
  const { facts, path } = field;
  const { present } = facts;
  const isObject = facts.members.size > 0 ? [{ formula: facts.is(OBJECT) }] : [];
  const tests: Test[] = [...facts.tests.values(), ...isObject].filter(({ formula }) =>
    atoms.has(formula),
  );
  const literals = tests.length > 0 ? [...facts.literals.values()] : [];
  const declared = [prover.isObject, ...formulasOf(parts.filter((part) => part.key === path[0]))];
  for (let above = field.parent; above; above = above.parent)
    declared.push(above.facts.present, above.facts.is(OBJECT));
  const states: State[] = [];
  const unnamed = prover.all(literals.map(({ formula }) => -formula));
  for (const literal of [...literals, undefined]) {
    const open = [...declared, present, literal?.formula ?? unnamed];
    const most = Math.min(MAX_STATES - states.length, MAX_STATES_OF_VALUE);
    const found = verdictsOn(
      prover,
      tests.map(({ formula }) => formula),
      open,
      most,
    );
    if (!found) throw new TooLarge();
    for (const verdicts of found)
      states.push({ isPresent: true, literal, passed: new Set(verdicts) });
  }
  if (prover.solve([...declared, -present])) states.push({ isPresent: false, passed: new Set() });
  return { path, present, tests, states };
}
