import type { Choices } from "../core/contract.js";
import type { Path } from "../core/json.js";
import type { Context, Evaluated, Key } from "../core/keyword.js";
import { CONTAINER, kindOf, type Kinds } from "../core/kinds.js";
import { MAX_DEPTH } from "../core/limits.js";
import type { Subschema } from "../core/subschema.js";
import { makePlan } from "./plan.js";

/** How many subschemas may be under way at once, well within any engine's call stack. */
const STACK_BUDGET = 600;
/** One reference in this many is remembered, until one of those comes round again. */
const SAMPLE_INTERVAL = 64;

interface Verdict {
  readonly valid: boolean;
  readonly unsure: boolean;
  readonly depth: number;
  readonly evaluated: Evaluated | undefined;
}

type Task = [node: Subschema, value: unknown, evaluated: Evaluated | undefined, depth: number];

const addAll = (target: Evaluated | undefined, source: Evaluated | undefined): void =>
  source?.forEach((key) => target?.add(key));

/**
 * One evaluation of one value.
 *
 * Data past the depth limit is neither valid nor invalid: it passes for the moment and leaves the
 * run `unsure`. So a failure is always certain, and no verdict depends on the order of keywords.
 */
export class Run implements Context {
  readonly isThorough = false;
  depth = 0;
  indexes: readonly number[] | undefined;
  choices: Choices | undefined;
  /** Whether the passes so far rest on data past the limit. */
  unsure = false;
  /** Where the limit was first met. */
  limitAt: Path | undefined;
  /** How many subschemas were applied. */
  work = 0;
  readonly #trail: Key[] = [];
  #stack = 0;
  #references = 0;
  #remembersAll = false;
  #verdicts: Map<Subschema, Map<unknown, Verdict>> | undefined;
  /** Thrown when the stack budget is spent, to gather the references under way, innermost first. */
  #interrupted: Task[] | undefined;

  /** The way in. What does not fit on the stack is finished from here, innermost first. */
  start(
    node: Subschema,
    value: unknown,
    evaluated: Evaluated | undefined,
    depth: number,
    key?: Key,
  ): boolean {
    for (let tasks: Task[] | undefined; ;) {
      const task = tasks?.pop();
      this.depth = task ? task[3] : depth;
      this.#stack = 0;
      this.unsure = false;
      try {
        if (!task) return this.apply(node, value, evaluated, key);
        this.follow(task[0], task[1], task[2] && new Set());
      } catch (thrown) {
        if (!thrown || thrown !== this.#interrupted) throw thrown;
        (tasks ??= []).push(...this.#interrupted!.reverse());
        this.#remembersAll = true;
      }
    }
  }

  /** Whether it holds nothing of the last value, and so can serve for another. */
  get isReusable(): boolean {
    return !this.#verdicts && !this.#remembersAll;
  }

  apply(node: Subschema, value: unknown, evaluated: Evaluated | undefined, key?: Key): boolean {
    const plan = node.plan ?? makePlan(node);
    const kind = kindOf(value);
    this.work++;
    if (!(plan.kinds & kind)) return false;
    return !(plan.busyKinds & kind) || this.#runSteps(node, value, kind, evaluated, key);
  }

  descend(node: Subschema, part: unknown, key: Key): boolean {
    return this.apply(node, part, undefined, key);
  }

  #runSteps(
    node: Subschema,
    value: unknown,
    kind: Kinds,
    evaluated: Evaluated | undefined,
    key: Key | undefined,
  ): boolean {
    const { steps, readsEvaluated } = node.plan!;
    const { depth, unsure } = this;
    if (node.view) value = node.view(value);
    const own = readsEvaluated ? new Set<Key>() : evaluated;
    if (key !== undefined && kind & CONTAINER) this.#trail[this.depth++] = key;
    this.unsure = false;
    this.#stack++;
    let valid = true;
    if (this.depth >= MAX_DEPTH && kind & CONTAINER && node.members) this.giveUp();
    else {
      for (let index = 0; valid && index < steps.length; index++) {
        const step = steps[index]!;
        if (step.appliesTo & kind) valid = step.evaluate(step.argument, value, this, own);
      }
    }
    this.#stack--;
    this.depth = depth;
    if (valid && node.refinements && !this.unsure) {
      for (const refinement of node.refinements) valid &&= refinement(value);
    }
    if (unsure) this.unsure = true;
    if (readsEvaluated) addAll(evaluated, own);
    return valid;
  }

  attempt(node: Subschema, value: unknown, evaluated?: Evaluated, key?: Key): boolean | undefined {
    const wasUnsure = this.unsure;
    const own = evaluated && new Set<Key>();
    this.unsure = false;
    const valid = this.apply(node, value, own, key);
    const { unsure } = this as Run;
    // What an unsure subschema evaluated is unsure too, and its reader cannot tell.
    this.unsure = wasUnsure || (valid && unsure && !!own);
    if (valid) addAll(evaluated, own);
    return valid && unsure ? undefined : valid;
  }

  /**
   * Branches of a recursive schema can reach one part of the value exponentially often. Remembering
   * every verdict prevents that, but is slow, so it starts only once a sample shows repeated work.
   */
  follow(node: Subschema, value: unknown, evaluated: Evaluated | undefined): boolean {
    const { depth, unsure } = this;
    try {
      if (this.#stack > STACK_BUDGET && !this.#recall(node, value, evaluated)) {
        throw (this.#interrupted = []);
      }
      const isSample = typeof value === "object" && ++this.#references % SAMPLE_INTERVAL === 0;
      if (!isSample && !this.#remembersAll && this.#stack <= STACK_BUDGET) {
        return this.apply(node, value, evaluated);
      }
      let verdict = this.#recall(node, value, evaluated);
      if (verdict) this.#remembersAll = true;
      else {
        const own = evaluated && new Set<Key>();
        this.unsure = false;
        verdict = {
          valid: this.apply(node, value, own),
          unsure: this.unsure,
          depth,
          evaluated: own,
        };
        const verdicts = (this.#verdicts ??= new Map());
        verdicts.set(node, (verdicts.get(node) ?? new Map()).set(value, verdict));
      }
      this.unsure = unsure || verdict.unsure;
      addAll(evaluated, verdict.evaluated);
      return verdict.valid;
    } catch (thrown) {
      this.#interrupted?.push([node, value, evaluated, depth]);
      throw thrown;
    }
  }

  narrow(): void {}

  giveUp(): true {
    this.limitAt ??= this.#trail.slice(0, this.depth);
    return (this.unsure = this.#remembersAll = true);
  }

  #recall(node: Subschema, value: unknown, evaluated: Evaluated | undefined): Verdict | undefined {
    const verdict = this.#verdicts?.get(node)?.get(value);
    const isEnough = verdict && (verdict.evaluated || !evaluated);
    // Deeper in the data, the same object may reach the limit.
    return isEnough && (verdict.unsure || verdict.depth >= this.depth) ? verdict : undefined;
  }
}
