// One table for each cluster of keys that rules tie together.
import type { Analysis, Part } from "../../reason/survey/analysis.js";
import { TRUE, type Formula } from "../../reason/prover/circuit.js";
import { simplified, type Cube } from "../../reason/combinations/rows.js";
import { tagOf } from "../describe/statements.js";
import { isUnion, membersOf } from "../../reason/prover/numbering.js";
import {
  ABSENT,
  ANY,
  cellOf,
  columnOf,
  declaredStates,
  keylessStates,
  TooLarge,
  type Column,
} from "../../reason/combinations/columns.js";
import { KeyFacts, type Field } from "../../reason/combinations/key-facts.js";
import { disjointRows, rowsOf } from "../../reason/combinations/enumerate.js";

/** A combination of the keys is allowed when it fits a row. */
export interface Table {
  readonly keys: readonly string[];
  readonly rows: readonly (readonly string[])[];
}

export interface Tables {
  readonly tables: readonly Table[];
  /** A cluster was too large for one table, so some key is in several. */
  readonly isSplit: boolean;
  /** The rules that no table shows in full. */
  readonly untabled: readonly Part[];
}

/** For a whole cluster, for a share of one that is too large, and for what cannot be divided. */
const CLUSTER = { rows: 32, keys: 40 };
const SHARE = { rows: 12, keys: 8 };
const PIECE = { rows: 64, keys: 64 };
const MAX_KEYS_DECIDED = 12;

/** One of the independent demands of a rule. */
interface Piece {
  readonly part: Part;
  readonly formula: Formula;
  /** None where keys alone do not settle it. */
  readonly keys: readonly Field[];
}

const meet = (left: readonly Piece[], { keys }: Piece): boolean =>
  left.some((piece) => piece.keys.some((key) => keys.includes(key)));

function clustersOf(pieces: readonly Piece[]): Piece[][] {
  let clusters: Piece[][] = [];
  for (const piece of pieces) {
    const linked = clusters.filter((cluster) => meet(cluster, piece));
    const merged = [...linked.flat(), piece];
    clusters = linked[0]
      ? clusters.flatMap((each) =>
          each === linked[0] ? [merged] : linked.includes(each) ? [] : [each],
        )
      : [...clusters, merged];
  }
  return clusters;
}

function piecesOf({ prover }: Analysis, keyFacts: KeyFacts, part: Part): Piece[] {
  const formulas = new Set([part.formula]);
  for (const formula of formulas)
    for (const input of prover.gates.get(formula) ?? []) formulas.add(input);
  return [...formulas]
    .filter((formula) => formula !== TRUE && !prover.gates.has(formula))
    .map((formula) => ({ part, formula, keys: keyFacts.fieldsOf(formula) ?? [] }));
}

/** Rows with the earlier keys present come first. */
function inOrder(left: Cube, right: Cube): number {
  const at = left.findIndex((states, index) => states !== right[index]);
  const [a, b] = [left[at]!, right[at]!];
  return Number((a & -a) - (b & -b) || a - b);
}

function tableOf(columns: readonly Column[], cubes: readonly Cube[]): Table {
  const isBelow = ({ path }: Column, above: Column): boolean =>
    above.path.length < path.length && above.path.every((key, index) => key === path[index]);
  const keyless = columns.map(keylessStates);
  const rows = cubes.map((cube) =>
    columns.map((column, at) => {
      const above = [...columns.keys()].filter((other) => isBelow(column, columns[other]!));
      if (above.some((other) => (cube[other]! & ~keyless[other]!) === 0n)) return ABSENT;
      return cellOf(
        column,
        cube[at]!,
        above.some((other) => cube[other]! & keyless[other]!),
      );
    }),
  );
  // An object that is always there needs no column beside those of its keys, and a free key none.
  const isShown = (_: unknown, at: number): boolean =>
    (columns[at]!.states.length > 1 || !columns.some((other) => isBelow(other, columns[at]!))) &&
    (rows.length === 0 || rows.some((row) => row[at] !== ANY));
  return {
    keys: columns.filter(isShown).map(({ path }) => path.join(".")),
    rows: rows.map((row) => row.filter(isShown)),
  };
}

/** Leaves out what the branches of a document's rule merely declare of their keys' values. */
function withoutDeclarations(columns: readonly Column[], cubes: readonly Cube[]): Cube[] {
  const widest = columns.map(
    (column, at) =>
      declaredStates(
        column,
        cubes.map((cube) => cube[at]!),
      ) ?? 0n,
  );
  return simplified(
    cubes.map((cube) => cube.map((mask, at) => (mask & widest[at]! ? mask | widest[at]! : mask))),
  );
}

/** In order of mention, but for the tags of unions, which decide the rest and so come first. */
function keysOfGroup(group: readonly Piece[]): Field[] {
  const tags = group.map(
    ({ part }) => isUnion(part.keyword) && tagOf(membersOf(part.owner, part.keyword)),
  );
  const isTag = ({ path }: Field): number => Number(path.length === 1 && tags.includes(path[0]));
  return [...new Set(group.flatMap(({ keys }) => keys))].sort((a, b) => isTag(b) - isTag(a));
}

export function tablesOf(analysis: Analysis, rules: readonly Part[]): Tables {
  const { prover } = analysis;
  const keyFacts = new KeyFacts(prover);
  const all = rules.flatMap((part) => piecesOf(analysis, keyFacts, part));
  const pieces = all.filter(({ keys }) => keys.length > 0);
  const untabled = new Set(all.filter(({ keys }) => keys.length === 0).map(({ part }) => part));
  const atoms = new Set(pieces.flatMap(({ formula }) => keyFacts.atomsOf(formula)));
  const columns = new Map<Field, Column | undefined>();

  function tabulate(group: readonly Piece[], most: typeof CLUSTER): Table | undefined {
    const keys = keysOfGroup(group);
    if (keys.length > most.keys) return undefined;
    try {
      for (const key of keys.filter((each) => !columns.has(each))) {
        // Stays unset if the key has too many states, so that it is not tried again.
        columns.set(key, undefined).set(key, columnOf(analysis, key, atoms));
      }
      const used = keys.flatMap((key) => columns.get(key) ?? []);
      if (used.length < keys.length) return undefined;
      const exact = rowsOf(keyFacts, used, prover.all(group.map(({ formula }) => formula)));
      const hasBranches = group.some(
        ({ part }) => !part.rule && (isUnion(part.keyword) || part.keyword === "if"),
      );
      const cubes = hasBranches ? withoutDeclarations(used, exact) : exact;
      if (cubes.length > most.rows) return undefined;
      const mayTry = keys.length <= MAX_KEYS_DECIDED;
      const disjoint = mayTry && disjointRows(cubes, Math.min(most.rows, 1.5 * cubes.length + 1));
      return tableOf(used, disjoint || cubes.sort(inOrder));
    } catch (error) {
      if (error instanceof TooLarge) return undefined;
      throw error;
    }
  }

  /** Each table starts from one piece, and takes in neighbours while it stays small. */
  function share(cluster: readonly Piece[]): Table[] {
    const waiting = new Set(cluster);
    return cluster.flatMap((first) => {
      if (!waiting.delete(first)) return [];
      const group = [first];
      let table = tabulate(group, PIECE);
      if (!table) untabled.add(first.part);
      for (const piece of table ? waiting : []) {
        const larger = meet(group, piece) && tabulate([...group, piece], SHARE);
        if (!larger) continue;
        table = larger;
        group.push(piece);
        waiting.delete(piece);
      }
      return table ?? [];
    });
  }

  const byCluster = clustersOf(pieces).map((cluster) => {
    const whole = tabulate(cluster, CLUSTER);
    return whole ? [whole] : share(cluster);
  });
  return {
    tables: byCluster.flat().filter(({ keys }) => keys.length > 0),
    isSplit: byCluster.some((tables) => tables.length > 1),
    untabled: [...untabled],
  };
}
