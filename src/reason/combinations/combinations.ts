import { TRUE, type Formula } from "../prover/circuit.js";
import type { Analysis, Part } from "../survey/analysis.js";
import { columnOf, TooLarge, type Column } from "./columns.js";
import { rowsOf } from "./enumerate.js";
import { KeyFacts, type Field } from "./key-facts.js";
import type { Row } from "./rows.js";

/** One of the independent demands of a rule. */
export interface Piece {
  readonly part: Part;
  readonly formula: Formula;
  /** The keys that settle it. */
  readonly keys: readonly Field[];
}

/** Lists the combinations of keys that the rules of one location allow. */
export class Combinations {
  readonly pieces: readonly Piece[];
  /** The rules that keys alone do not settle in full. */
  readonly unlisted: readonly Part[];
  readonly #analysis: Analysis;
  readonly #facts: KeyFacts;
  readonly #atoms: ReadonlySet<Formula>;
  readonly #columns = new Map<Field, Column | undefined>();

  constructor(analysis: Analysis, rules: readonly Part[]) {
    this.#analysis = analysis;
    this.#facts = new KeyFacts(analysis.prover);
    const all = rules.flatMap((part) => this.#piecesOf(part));
    this.pieces = all.filter(({ keys }) => keys.length > 0);
    this.unlisted = all.filter(({ keys }) => keys.length === 0).map(({ part }) => part);
    this.#atoms = new Set(this.pieces.flatMap(({ formula }) => this.#facts.atomsOf(formula)));
  }

  /** What some pieces allow together, with a column for each of their keys, unless that is too much. */
  allowedBy(
    pieces: readonly Piece[],
    keys: Piece["keys"],
  ): { columns: Column[]; rows: Row[] } | undefined {
    try {
      for (const key of keys.filter((each) => !this.#columns.has(each))) {
        // Stays unset if the key has too many states, so that it is not tried again.
        this.#columns.set(key, undefined).set(key, columnOf(this.#analysis, key, this.#atoms));
      }
      const columns = keys.flatMap((key) => this.#columns.get(key) ?? []);
      if (columns.length < keys.length) return undefined;
      const formula = this.#analysis.prover.all(pieces.map((piece) => piece.formula));
      return { columns, rows: rowsOf(this.#facts, columns, formula) };
    } catch (error) {
      if (error instanceof TooLarge) return undefined;
      throw error;
    }
  }

  #piecesOf(part: Part): Piece[] {
    const { gates } = this.#analysis.prover;
    const formulas = new Set([part.formula]);
    for (const formula of formulas)
      for (const input of gates.get(formula) ?? []) formulas.add(input);
    return [...formulas]
      .filter((formula) => formula !== TRUE && !gates.has(formula))
      .map((formula) => ({ part, formula, keys: this.#facts.fieldsOf(formula) ?? [] }));
  }
}
