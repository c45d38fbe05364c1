import type { Failure, Outcome } from "../contract.js";
import { toPointer, type Path } from "../json.js";
import type { Context, Evaluated, Key } from "../keyword.js";
import { kindOf } from "../kinds.js";
import type { Node } from "../node.js";
import { makePlan } from "./plan.js";
import type { Run } from "./run.js";

/** What one keyword made of a value. */
export interface Report extends Failure {
  readonly valid: boolean;
  readonly outcomes: Application[];
}

/** A subschema applied to a value. It is the context of its own keywords, to record their work. */
export class Application implements Outcome, Context {
  readonly subschema: Node;
  readonly value: unknown;
  readonly valid: boolean;
  readonly depth: number;
  /** Where the value lies in the parent's value, unless it is that value. */
  readonly part: Key | undefined;
  indexes: readonly number[] | undefined;
  readonly #run: Run;
  readonly #parent: Application | undefined;
  /** The way from the parent's subschema. */
  readonly steps: Path;
  #failures: Report[] | undefined;
  // The state of the keyword being recorded.
  #keyword = "";
  #outcomes: Application[] = [];
  #hasFailed = false;
  #keepsPasses = false;

  constructor(
    run: Run,
    node: Node,
    value: unknown,
    valid: boolean,
    parent?: Application,
    steps: Path = [],
    part?: Key,
  ) {
    this.subschema = node;
    this.value = value;
    this.valid = valid;
    this.part = part;
    this.depth = (parent?.depth ?? 0) + (part === undefined ? 0 : 1);
    this.#run = run;
    this.#parent = parent;
    this.steps = steps;
  }

  get key(): Key | undefined {
    return this.steps[1];
  }

  path(): Path {
    return this.#lineage().flatMap(({ part }) => part ?? []);
  }

  keywordLocation(): string {
    let location = "";
    for (const application of this.#lineage()) location += toPointer(application.steps);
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
    this.#keepsPasses = keepsPasses;
    if (!(kinds & kind)) {
      reports.push({ keyword: node.schema ? "type" : "false", valid: false, outcomes: [] });
    }
    for (const { name, appliesTo, evaluate, argument } of steps) {
      if (!(appliesTo & kind)) continue;
      let outcomes: Application[] = (this.#outcomes = []);
      let keyword = (this.#keyword = name);
      this.#hasFailed = false;
      this.indexes = undefined;
      const valid = evaluate(argument, value, this, evaluated) && !this.#hasFailed;
      if (valid && !keepsPasses) continue;
      if (!valid && name === "if") {
        outcomes = outcomes.slice(1);
        keyword = outcomes[0]!.steps[0] as string;
      }
      if (name === "properties" && outcomes.length > 1) {
        const order = new Map(node.children(name).map((child, index) => [child, index]));
        outcomes.sort((a, b) => order.get(a.subschema)! - order.get(b.subschema)!);
      }
      // A key is not also blamed as unevaluated when the subschema that knows it has failed.
      if (!valid && evaluated && name !== "not") {
        for (const outcome of outcomes)
          if (outcome.part === undefined) outcome.report(false, evaluated);
      }
      reports.push({ keyword, valid, outcomes, indexes: this.indexes });
    }
    if (!this.valid && reports.every((report) => report.valid)) {
      node.refinements?.forEach((refinement, index) => {
        if (refinement(value)) return;
        reports.push({ keyword: "refine", valid: false, outcomes: [], indexes: [index] });
      });
    }
    return reports;
  }

  apply(node: Node, value: unknown, evaluated: Evaluated | undefined): boolean {
    return this.#demand(node, value, evaluated, node.steps);
  }

  follow(node: Node, value: unknown, evaluated: Evaluated | undefined): boolean {
    return this.#demand(node, value, evaluated, [this.#keyword]);
  }

  descend(node: Node, part: unknown, key: Key): boolean {
    return this.#demand(node, part, undefined, node.steps, key);
  }

  attempt(node: Node, value: unknown, evaluated?: Evaluated, key?: Key): boolean | undefined {
    const own = evaluated && new Set<Key>();
    const valid = this.#run.start(node, value, own, this.depth, key);
    if (valid) own?.forEach((each) => evaluated!.add(each));
    this.#outcomes.push(new Application(this.#run, node, value, valid, this, node.steps, key));
    return valid && this.#run.unsure ? undefined : valid;
  }

  giveUp(): true {
    return true;
  }

  /** Answers that it passed, so that the keyword goes on to its other subschemas. */
  #demand(
    node: Node,
    value: unknown,
    evaluated: Evaluated | undefined,
    steps: Path,
    key?: Key,
  ): true {
    const valid = this.#run.start(node, value, evaluated, this.depth, key);
    this.#hasFailed ||= !valid;
    if (!valid || this.#keepsPasses) {
      this.#outcomes.push(new Application(this.#run, node, value, valid, this, steps, key));
    }
    return true;
  }

  #lineage(): Application[] {
    const lineage: Application[] = [this];
    for (let above = this.#parent; above; above = above.#parent) lineage.push(above);
    return lineage.reverse();
  }
}
