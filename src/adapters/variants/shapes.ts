// Writes the values that some parts allow as plain schemas, kind by kind.
import { typedValues } from "../../emit/index.js";
import { ARRAY, kindOf, NUMBER, OBJECT, STRING, typeNames } from "../../engine/index.js";
import type { Json, Kinds, SchemaObject } from "../../engine/index.js";
import { casesOf, TooLarge, type Case, type Fact, type Formula } from "../../reason/index.js";
import { appliedUnder, type Part } from "./applied.js";
import { writeArray } from "./arrays.js";
import { splitByDefaults, type Default } from "./defaults.js";
import { withExtraKeyCounted } from "./extra-key.js";
import { SIZES } from "./facts.js";
import { writeObject } from "./objects.js";
import { MAX_VARIANTS } from "./options.js";
import { writeNumbers, writeStrings } from "./scalars.js";
import type { Writing } from "./slot.js";

export interface Task extends Omit<Writing, "implies"> {
  readonly parts: readonly Part[];
  readonly formula: Formula;
  readonly most: number;
  /** Those that are to have variants of their own. */
  readonly defaults: readonly Default[];
  /** The engine's verdict on a value that `const` or `enum` names. */
  readonly accepts: (value: Json) => boolean;
}

/** Less those that must not hold, where that follows from the rest and so need not be said. */
function neededFacts({ facts, formula }: Case, kind: Kinds, { prover }: Task): Fact[] {
  let said = (prover.gates.get(formula) ?? []).concat(prover.root.is(kind));
  return facts.filter((fact) => {
    if (fact.holds || fact.is === "reaching") return true;
    const rest = said.filter((each) => each !== fact.formula);
    if (!prover.proves(rest, fact.formula)) return true;
    said = rest;
  });
}

function writeCase(
  given: Case,
  kind: Kinds,
  excluded: readonly Json[],
  task: Task,
): SchemaObject[] {
  const { prover, parts, lose } = task;
  // One assignment refutes most questions, at far less cost than a search for each.
  const [model, size] = [prover.solve([given.formula])!, prover.size];
  const implies = (formula: Formula): boolean =>
    (Math.abs(formula) >= size || model(formula)) && prover.proves([given.formula], formula);
  const more = kind === OBJECT ? appliedUnder(parts, prover, implies) : [];
  const writing = { ...task, implies, applied: [...task.applied, ...more] };
  const facts = neededFacts(given, kind, task);
  if (kind === STRING) return writeStrings(facts, excluded as string[], writing);
  if (kind === NUMBER) return writeNumbers(facts, excluded as number[], writing);

  const shapes =
    kind === ARRAY
      ? [writeArray(facts, writing)]
      : withExtraKeyCounted({ ...given, facts }, task.keys).flatMap((at) =>
          writeObject(at, writing),
        );
  for (const shape of shapes) {
    for (const value of excluded) {
      if (Object.keys(value!).length === 0) shape[`min${SIZES[kind]}`] ??= 1;
      else lose("const", `the opposite of a constant ${shape.type}`);
    }
  }
  return shapes;
}

function writeValues(values: readonly Json[], { applied }: Task): SchemaObject[] {
  const booleans = values.filter((value) => typeof value === "boolean");
  const types: SchemaObject[] = [
    ...(booleans.length === 2 ? [{ type: "boolean" }] : []),
    ...(values.includes(null) ? [{ type: "null" }] : []),
  ];
  const listed = values.filter(
    (value) => value !== null && (booleans.length < 2 || typeof value !== "boolean"),
  );
  if (listed.length === 0) return types;
  const schema = typedValues(listed);
  const isDeclaredWhole = applied.some((owner) => typeNames(owner).includes("integer"));
  if (isDeclaredWhole && listed.every(Number.isInteger)) schema.type = "integer";
  return [schema, ...types];
}

/** They do not overlap, unless a constant object or array does. Throws `TooLarge` past `most`. */
export function shapesOf(task: Task): SchemaObject[] {
  const { prover, formula, keys, most, accepts } = task;
  const literals = [...prover.root.literals.values()];
  const named = new Set([...literals.map(({ value }) => value), true, false, null]);
  const listed = new Set([...named].filter(accepts));
  const rejected = literals.filter(({ value }) => !listed.has(value));
  const casesFor = (kind: Kinds): readonly Case[] =>
    kind === OBJECT
      ? splitByDefaults(casesOf(prover, formula, kind, keys, most), task.defaults, task)
      : casesOf(prover, formula, kind, keys, MAX_VARIANTS);
  const shapes = [OBJECT, ARRAY, STRING, NUMBER].flatMap((kind) =>
    casesFor(kind).flatMap((given) => {
      const ofKind = ({ value }: { value: Json }): boolean => !!(kindOf(value) & kind);
      const excluded = rejected
        .filter((literal) => ofKind(literal) && prover.solve([literal.formula, given.formula]))
        .map(({ value }) => value);
      for (const literal of kind & (STRING | NUMBER) ? literals.filter(ofKind) : [])
        if (prover.proves([literal.formula], given.formula)) listed.delete(literal.value);
      return writeCase(given, kind, excluded, task);
    }),
  );
  if (shapes.filter(({ type }) => type === "object").length > most) throw new TooLarge();
  return [...shapes, ...writeValues([...listed], task)];
}
