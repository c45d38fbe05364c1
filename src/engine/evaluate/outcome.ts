import type { Failure, Outcome } from "../core/contract.js";
import type { Path } from "../core/json.js";
import type { Context, Evaluated, Key } from "../core/keyword.js";
import { kindOf } from "../core/kinds.js";
import type { Subschema } from "../core/subschema.js";
import { makePlan } from "./plan.js";
import type { Run } from "./run.js";
import type { LoadedValidator } from "./validator.js";

/**
 * This near the root, a subschema is judged by its own validator, which may have generated code. That
 * remembers nothing, so further down, or in the branches of a union, it would repeat too much work.
 */
const QUICK_GENERATIONS = 12;

interface Examination {
  readonly run: Run;
  readonly validator: LoadedValidator;
  readonly maxParts: number;
}

/** What one keyword made of a value. */
export interface Report extends Failure {
  readonly valid: boolean;
  readonly outcomes: Application[];
}

const plainFailure = (keyword: string, indexes?: readonly number[]): Report => ({
  keyword,
  valid: false,
  outcomes: [],
  applied: [],
  indexes,
});

/** A subschema applied to a value. */
export class Application implements Outcome {
  declare readonly examination: Examination;
  declare readonly subschema: Subschema;
  declare readonly value: unknown;
  declare readonly valid: boolean;
  declare readonly parent: Application | undefined;
  declare readonly part: Key | undefined;
  /** The keyword that refers to the subschema, unless it is written in its parent. */
  declare readonly reference: string | undefined;
  /** How many objects and arrays enclose the value. */
  declare readonly depth: number;
  /** For how many more generations its subschemas may be judged quickly. */
  declare quickGenerations: number;
  #failures: Report[] | undefined;

  constructor(
    examination: Examination,
    node: Subschema,
    value: unknown,
    valid: boolean,
    parent?: Application,
    part?: Key,
    reference?: string,
  ) {
    this.examination = examination;
    this.subschema = node;
    this.value = node.view ? node.view(value) : value;
    this.valid = valid;
    this.parent = parent;
    this.part = part;
    this.reference = reference;
    this.depth = parent ? parent.depth + (part === undefined ? 0 : 1) : 0;
    this.quickGenerations = parent ? parent.quickGenerations - 1 : QUICK_GENERATIONS;
  }

  get key(): Key | undefined {
    return this.parent && !this.reference ? this.subschema.steps[1] : undefined;
  }

  /** The JSON Pointer from the parent's subschema. */
  get step(): string {
    return this.reference ? `/${this.reference}` : this.subschema.stepsPointer;
  }

  path(): Path {
    const path: Key[] = [];
    for (let at = this as Application; at.parent; at = at.parent)
      if (at.part !== undefined) path.push(at.part);
    return path.reverse();
  }

  keywordLocation(): string {
    let location = "";
    for (let at = this as Application; at.parent; at = at.parent) location = at.step + location;
    return location;
  }

  failures(): readonly Report[] {
    return (this.#failures ??= this.valid ? [] : this.report(false));
  }

  /** Runs each keyword to its end. Those that pass are left out unless `keepsPasses`. */
  report(keepsPasses: boolean, evaluated?: Evaluated): Report[] {
    const { subschema: node, value } = this;
    const { kinds, steps, readsEvaluated } = node.plan ?? makePlan(node);
    const kind = kindOf(value);
    const reports: Report[] = [];
    if (readsEvaluated || keepsPasses) evaluated ??= new Set();
    if (!(kinds & kind)) reports.push(plainFailure(node.schema ? "type" : "false"));
    for (const { name, appliesTo, evaluate, argument } of steps) {
      if (!(appliesTo & kind)) continue;
      const record = new Recorder(this, name, keepsPasses);
      const valid = (record.valid = evaluate(argument, value, record, evaluated) && record.valid);
      if (valid && !keepsPasses) continue;
      const { applied: outcomes } = record;
      if (!valid && name === "if") {
        outcomes.shift();
        record.keyword = outcomes[0]!.subschema.steps[0] as string;
      }
      if (name === "properties" && outcomes.length > 1)
        outcomes.sort((a, b) => a.subschema.position - b.subschema.position);
      // A key is not also blamed as unevaluated when the subschema that knows it has failed.
      if (!valid && evaluated && name !== "not") {
        for (const outcome of record.outcomes)
          if (outcome.part === undefined) outcome.report(false, evaluated);
      }
      reports.push(record);
    }
    if (node.refinements && !this.valid) {
      const hasPassed = reports.every((report) => report.valid);
      node.refinements.forEach((refinement, index) => {
        if ((hasPassed || refinement.isReady?.(value)) && !refinement(value))
          reports.push(plainFailure("refine", [index]));
      });
    }
    return reports;
  }
}

/** The context in which one keyword runs to its end, leaving a report of what its subschemas said. */
class Recorder implements Context, Report {
  declare keyword: string;
  valid = true;
  readonly applied: Application[] = [];
  indexes: readonly number[] | undefined;
  readonly #owner: Application;
  readonly #keepsPasses: boolean;
  #isNarrowed = false;
  #outcomes: Application[] | undefined;

  constructor(owner: Application, keyword: string, keepsPasses: boolean) {
    this.keyword = keyword;
    this.#owner = owner;
    this.#keepsPasses = keepsPasses;
  }

  get isThorough(): boolean {
    return true;
  }

  get depth(): number {
    return this.#owner.depth;
  }

  /** The branches of a union that its tag rules out are never run, and are seldom asked for. */
  get outcomes(): Application[] {
    if (!this.#isNarrowed) return this.applied;
    const { subschema, value } = this.#owner;
    return (this.#outcomes ??= subschema
      .children(this.keyword)
      .map(
        (branch) =>
          this.applied.find((outcome) => outcome.subschema === branch) ??
          this.#attempted(branch, value, false),
      ));
  }

  /** Answers that it passed, so that the keyword goes on to its other subschemas. */
  apply(
    node: Subschema,
    value: unknown,
    evaluated: Evaluated | undefined,
    key?: Key,
    reference?: string,
  ): true {
    const { examination, quickGenerations, depth } = this.#owner;
    const valid =
      node.members && !evaluated && quickGenerations > 0
        ? examination.validator.at(node).warmUp(value) !== false
        : examination.run.start(node, value, evaluated, depth, key);
    this.valid &&= valid;
    if (!valid || this.#keepsPasses)
      this.applied.push(
        new Application(examination, node, value, valid, this.#owner, key, reference),
      );
    return true;
  }

  follow(node: Subschema, value: unknown, evaluated: Evaluated | undefined): true {
    return this.apply(node, value, evaluated, undefined, this.keyword);
  }

  descend(node: Subschema, part: unknown, key: Key): boolean {
    this.apply(node, part, undefined, key);
    return this.valid || this.applied.length < this.#owner.examination.maxParts;
  }

  attempt(node: Subschema, value: unknown, evaluated?: Evaluated, key?: Key): boolean | undefined {
    const { examination, depth } = this.#owner;
    const own = evaluated && new Set<Key>();
    const valid = examination.run.start(node, value, own, depth, key);
    if (valid) own?.forEach((each) => evaluated!.add(each));
    // `contains` attempts every item, and says which matched by their indexes.
    if (key === undefined || this.#keepsPasses)
      this.applied.push(this.#attempted(node, value, valid, key));
    return valid && examination.run.unsure ? undefined : valid;
  }

  #attempted(node: Subschema, value: unknown, valid: boolean, key?: Key): Application {
    const outcome = new Application(this.#owner.examination, node, value, valid, this.#owner, key);
    outcome.quickGenerations = 0;
    return outcome;
  }

  narrow(): void {
    this.#isNarrowed = true;
  }

  giveUp(): true {
    return true;
  }
}
