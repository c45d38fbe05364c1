// A satisfiability solver that learns a clause from each conflict, and keeps them between questions.

/** A variable's number, or its negative for "not". */
export type Literal = number;

/** Whether a literal is true in the assignment that was found. */
export type Model = (literal: Literal) => boolean;

/** The search ran out of steps, so the question is open. */
export class GaveUp extends Error {}

/** For all the questions put to one solver: a second or two. Steps, so that results repeat. */
const MAX_STEPS = 30_000_000;

const indexOf = (literal: Literal): number => (literal > 0 ? 2 * literal : 1 - 2 * literal);

export class Solver {
  /** To be raised by a caller that has very many questions. */
  maxSteps = MAX_STEPS;
  /** By variable: 1, -1, or 0 while it is open. */
  readonly #values: number[] = [0];
  readonly #levels: number[] = [0];
  readonly #reasons: (Literal[] | undefined)[] = [undefined];
  /** By literal: the clauses that have it in one of their first two places. */
  readonly #watchers: Literal[][][] = [[], []];
  readonly #trail: Literal[] = [];
  /** Where on the trail each decision stands. */
  readonly #decisions: number[] = [];
  #propagated = 0;
  #steps = 0;
  #isContradictory = false;

  get size(): number {
    return this.#values.length;
  }

  /** What all questions so far have spent. */
  get spent(): number {
    return this.#steps;
  }

  variable(): Literal {
    this.#levels.push(0);
    this.#reasons.push(undefined);
    this.#watchers.push([], []);
    return this.#values.push(0) - 1;
  }

  /** States that at least one of the literals is true. */
  assert(...literals: Literal[]): void {
    this.assertAny(literals);
  }

  assertAny(literals: readonly Literal[]): void {
    if (literals.some((literal) => this.#valueOf(literal) > 0)) return;
    const clause = [...new Set(literals)].filter((literal) => this.#valueOf(literal) === 0);
    if (clause.length > 1) this.#watch(clause);
    else if (clause.length === 1) this.#assign(clause[0]!);
    else this.#isContradictory = true;
  }

  /** An assignment that makes all the assumptions true, with early variables false if they can be. */
  solve(assumptions: readonly Literal[]): Model | undefined {
    try {
      return this.#search(assumptions);
    } finally {
      this.#undoTo(0);
    }
  }

  #search(assumptions: readonly Literal[]): Model | undefined {
    for (let next = 1; !this.#isContradictory;) {
      if (this.#steps > this.maxSteps) throw new GaveUp();
      const conflict = this.#propagate();
      if (conflict) {
        if (this.#decisions.length === 0) this.#isContradictory = true;
        else this.#learn(conflict);
        this.#steps += next >> 4;
        next = 1;
        continue;
      }
      while (next < this.size && this.#values[next] !== 0) next++;
      const choice = assumptions[this.#decisions.length] ?? (next < this.size ? -next : 0);
      if (choice === 0) {
        const values = Int8Array.from(this.#values);
        return (literal) => (values[Math.abs(literal)] ?? -1) * literal > 0;
      }
      if (this.#valueOf(choice) < 0) break;
      this.#decisions.push(this.#trail.length);
      if (this.#valueOf(choice) === 0) this.#assign(choice);
    }
    return undefined;
  }

  #valueOf(literal: Literal): number {
    return literal > 0 ? this.#values[literal]! : -this.#values[-literal]!;
  }

  #watch(clause: Literal[]): void {
    this.#watchers[indexOf(clause[0]!)]!.push(clause);
    this.#watchers[indexOf(clause[1]!)]!.push(clause);
  }

  #assign(literal: Literal, reason?: Literal[]): void {
    const variable = Math.abs(literal);
    this.#values[variable] = Math.sign(literal);
    this.#levels[variable] = this.#decisions.length;
    this.#reasons[variable] = reason;
    this.#trail.push(literal);
  }

  #undoTo(level: number): void {
    if (this.#decisions.length <= level) return;
    const length = this.#decisions[level]!;
    while (this.#trail.length > length) this.#values[Math.abs(this.#trail.pop()!)] = 0;
    this.#decisions.length = level;
    this.#propagated = length;
  }

  /** Assigns what the clauses force. Returns a clause that has become false, if one has. */
  #propagate(): Literal[] | undefined {
    while (this.#propagated < this.#trail.length) {
      const failed = -this.#trail[this.#propagated++]!;
      const watchers = this.#watchers[indexOf(failed)]!;
      this.#steps += watchers.length + 1;
      for (let at = watchers.length - 1; at >= 0; at--) {
        const clause = watchers[at]!;
        const other = clause[0] === failed ? clause[1]! : clause[0]!;
        if (this.#valueOf(other) > 0) continue;
        let spare = 2;
        while (spare < clause.length && this.#valueOf(clause[spare]!) < 0) spare++;
        this.#steps += spare >> 2;
        if (spare < clause.length) {
          clause[0] = other;
          clause[1] = clause[spare]!;
          clause[spare] = failed;
          this.#watchers[indexOf(clause[1])]!.push(clause);
          watchers[at] = watchers.at(-1)!;
          watchers.pop();
        } else if (this.#valueOf(other) < 0) return clause;
        else this.#assign(other, clause);
      }
    }
    return undefined;
  }

  /** Resolves the conflict back to one literal of the last decision, and jumps to where that is forced. */
  #learn(conflict: Literal[]): void {
    const levelOf = (literal: Literal): number => this.#levels[Math.abs(literal)]!;
    const seen = new Set<number>();
    const earlier: Literal[] = [];
    let at = this.#trail.length;
    for (let clause = conflict, open = 0; ;) {
      this.#steps += clause.length;
      for (const literal of clause) {
        if (seen.has(Math.abs(literal)) || levelOf(literal) === 0) continue;
        seen.add(Math.abs(literal));
        if (levelOf(literal) === this.#decisions.length) open++;
        else earlier.push(literal);
      }
      do at--;
      while (!seen.has(Math.abs(this.#trail[at]!)));
      if (--open === 0) break;
      clause = this.#reasons[Math.abs(this.#trail[at]!)]!;
    }
    const learnt = [-this.#trail[at]!, ...earlier.sort((a, b) => levelOf(b) - levelOf(a))];
    this.#undoTo(earlier.length > 0 ? levelOf(earlier[0]!) : 0);
    if (learnt.length > 1) this.#watch(learnt);
    this.#assign(learnt[0]!, learnt);
  }
}
