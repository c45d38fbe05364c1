// One table for each cluster of keys that rules tie together.
import { discriminatorOf, isUnion } from "../../engine/index.js";
import {
  clustersOf,
  Combinations,
  disjointRows,
  shareKey,
  simplified,
} from "../../reason/index.js";
import type { Analysis, Column, Part, Piece, Row } from "../../reason/index.js";
import { ABSENT, ANY, cellOf, declaredStates, keylessStates } from "./cells.js";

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

const meet = (one: Piece, other: Piece): boolean => shareKey(one.keys, other.keys);

/** Rows with the earlier keys present come first. */
function inOrder(left: Row, right: Row): number {
  const at = left.findIndex((states, index) => states !== right[index]);
  const [a, b] = [left[at]!, right[at]!];
  return Number((a & -a) - (b & -b) || a - b);
}

function tableOf(columns: readonly Column[], rows: readonly Row[]): Table {
  const isBelow = ({ path }: Column, above: Column): boolean =>
    above.path.length < path.length && above.path.every((key, index) => key === path[index]);
  const keyless = columns.map(keylessStates);
  const lines = rows.map((row) =>
    columns.map((column, at) => {
      const above = [...columns.keys()].filter((other) => isBelow(column, columns[other]!));
      if (above.some((other) => (row[other]! & ~keyless[other]!) === 0n)) return ABSENT;
      return cellOf(
        column,
        row[at]!,
        above.some((other) => row[other]! & keyless[other]!),
      );
    }),
  );
  // An object that is always there needs no column beside those of its keys, and a free key none.
  const isShown = (_: unknown, at: number): boolean =>
    (columns[at]!.states.length > 1 || !columns.some((other) => isBelow(other, columns[at]!))) &&
    (lines.length === 0 || lines.some((line) => line[at] !== ANY));
  return {
    keys: columns.filter(isShown).map(({ path }) => path.join(".")),
    rows: lines.map((line) => line.filter(isShown)),
  };
}

/** Leaves out what the branches of a document's rule merely declare of their keys' values. */
function withoutDeclarations(columns: readonly Column[], rows: readonly Row[]): Row[] {
  const widest = columns.map(
    (column, at) =>
      declaredStates(
        column,
        rows.map((row) => row[at]!),
      ) ?? 0n,
  );
  return simplified(
    rows.map((row) => row.map((mask, at) => (mask & widest[at]! ? mask | widest[at]! : mask))),
  );
}

/** In order of mention, but for the tags of unions, which decide the rest and so come first. */
function keysOfGroup(group: readonly Piece[]): Piece["keys"] {
  const tags = group.map(
    ({ part }) => isUnion(part.keyword) && discriminatorOf(part.owner.children(part.keyword)),
  );
  const isTag = ({ path }: Piece["keys"][number]): number =>
    Number(path.length === 1 && tags.includes(path[0]));
  return [...new Set(group.flatMap(({ keys }) => keys))].sort((a, b) => isTag(b) - isTag(a));
}

export function tablesOf(analysis: Analysis, rules: readonly Part[]): Tables {
  const combinations = new Combinations(analysis, rules);
  const untabled = new Set(combinations.unlisted);

  function tabulate(group: readonly Piece[], most: typeof CLUSTER): Table | undefined {
    const keys = keysOfGroup(group);
    const exact = keys.length <= most.keys && combinations.allowedBy(group, keys);
    if (!exact) return undefined;
    const hasBranches = group.some(
      ({ part }) => !part.rule && (isUnion(part.keyword) || part.keyword === "if"),
    );
    const rows = hasBranches ? withoutDeclarations(exact.columns, exact.rows) : exact.rows;
    if (rows.length > most.rows) return undefined;
    const mayTry = keys.length <= MAX_KEYS_DECIDED;
    const disjoint = mayTry && disjointRows(rows, Math.min(most.rows, 1.5 * rows.length + 1));
    return tableOf(exact.columns, disjoint || rows.sort(inOrder));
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
        const larger =
          group.some((other) => meet(other, piece)) && tabulate([...group, piece], SHARE);
        if (!larger) continue;
        table = larger;
        group.push(piece);
        waiting.delete(piece);
      }
      return table ?? [];
    });
  }

  const byCluster = clustersOf(combinations.pieces, meet).map((cluster) => {
    const whole = tabulate(cluster, CLUSTER);
    return whole ? [whole] : share(cluster);
  });
  return {
    tables: byCluster.flat().filter(({ keys }) => keys.length > 0),
    isSplit: byCluster.some((tables) => tables.length > 1),
    untabled: [...untabled],
  };
}
