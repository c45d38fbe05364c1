// Writes a demand that has rules, or several subschemas to merge, as a list of plain alternatives.
import { isUnion, statesRule, type SchemaObject, type Subschema } from "../../engine/index.js";

import {
  FALSE,
  GaveUp,
  Prover,
  TooLarge,
  type Formula,
  type Numbering,
} from "../../reason/index.js";
import { annotationsOf, basesFirst, described, keysNamed, overlaid } from "./applied.js";
import { partsBehind, partsOf, type Part } from "./applied.js";
import { conditionalDefaults, type Default } from "./defaults.js";
import { affirmedBy, formulaOf, meets, subschemasIn, termsOf, type Demand } from "./demand.js";
import { shapesOf } from "./shapes.js";
import { Slot, type Describe, type Shortfall, type Writing } from "./slot.js";

/** Each rule that is kept after all costs another attempt. */
const MAX_RETRIED_RULES = 12;
/** Each variant takes several questions. This is enough for a switch of 250 cases. */
const MAX_SOLVER_STEPS = 100_000_000;

export interface Tools extends Pick<Writing, "validator" | "demands" | "absentKeys" | "write"> {
  readonly numbering: Numbering;
  readonly maxVariants: number;
  readonly describe?: Describe | undefined;
}

export interface Combined {
  /** A slot is a branch of a union that stays as it was. */
  readonly shapes: readonly (SchemaObject | Slot)[];
  readonly shortfalls: readonly Shortfall[];
  readonly isLoosened: boolean;
  /** What was lost of all the shapes together, in words. */
  readonly sentences?: readonly string[] | undefined;
}

interface Job {
  readonly certain: readonly Subschema[];
  readonly parts: readonly Part[];
  /** What is asked beyond them: that subschemas fail, or that one of several holds. */
  readonly rest: Demand;
  /** Set once it is known that only objects pass. */
  readonly isObject?: boolean;
}

/** A branch that its author wrote as a schema in its own right, and not as part of a rule. */
const standsAlone = (branch: Subschema): boolean =>
  ["type", "$ref", "title", "description"].some((keyword) => branch.keywords.includes(keyword));

export function combine(demand: Demand, origin: Subschema, tools: Tools): Combined {
  const { validator, demands, maxVariants, describe } = tools;
  const newProver = (): Prover =>
    Object.assign(new Prover(validator, tools.numbering, subschemasIn(demand)), {
      maxSteps: MAX_SOLVER_STEPS,
    });
  let prover = newProver();
  let tooMany = `more than ${maxVariants} variants (maxVariants)`;

  function attempt(make: () => Combined): Combined | undefined {
    try {
      return make();
    } catch (error) {
      if (error instanceof GaveUp)
        tooMany = `too long to write in ${maxVariants} variants (maxVariants)`;
      else if (!(error instanceof TooLarge)) throw error;
      return undefined;
    }
  }

  const formulaOfJob = ({ certain, parts, rest, isObject }: Job): Formula =>
    prover.all([
      ...(isObject ? [prover.isObject] : []),
      ...certain.flatMap(({ schema }) => (schema === false ? FALSE : [])),
      ...parts.map(({ owner, keyword }) => prover.keyword(owner, keyword)),
      formulaOf(rest, prover),
    ]);

  function byCases(job: Job, chosen: readonly Subschema[], defaults: Default[] = []): Combined {
    const { certain, parts, rest } = job;
    const shortfalls: Shortfall[] = [];
    const behind = new Set<Part>();
    let isLoosened = false;
    const whole = demands.all([demand, ...chosen.map((branch) => demands.of(branch))]);
    const shapes = shapesOf({
      ...tools,
      prover,
      parts,
      applied: certain,
      formula: formulaOfJob(job),
      keys: keysNamed(certain, parts, subschemasIn(rest)),
      most: maxVariants,
      defaults,
      accepts: (value) => meets(value, whole, validator),
      lose(keyword, what, at) {
        shortfalls.push({ at: at ?? origin, keyword, what });
        if (describe) for (const part of partsBehind(parts, keyword, at)) behind.add(part);
      },
      write(below) {
        const slot = tools.write(below);
        isLoosened ||= slot.isLoosened && !("subschema" in below);
        return slot;
      },
    });
    if (shortfalls.length === 0) return { shapes, shortfalls, isLoosened };
    return { shapes, shortfalls, isLoosened: true, sentences: describe?.([...behind], rest) };
  }

  function areExclusive({ owner, keyword }: Part, job: Job): boolean {
    const given = formulaOfJob({
      ...job,
      parts: job.parts.filter((at) => !statesRule(at.keyword)),
    });
    let earlier = FALSE;
    return owner.children(keyword).every((branch) => {
      const clash = prover.solve([given, prover.holds(branch), earlier]);
      earlier = prover.any([earlier, prover.holds(branch)]);
      return !clash;
    });
  }

  /** Joins each branch of a union to all that stands beside it. */
  function byBranches(union: Part, job: Job, chosen: readonly Subschema[]): Combined {
    const beside = { ...job, parts: job.parts.filter((part) => part !== union) };
    const addsKeys = beside.parts.some(({ keyword }) => keyword === "properties");
    let count = 0;
    const each = union.owner.children(union.keyword).flatMap((branch): Combined[] => {
      const [holds, context] = [prover.holds(branch), formulaOfJob(beside)];
      if (!prover.solve([holds, context])) return [];
      if (!addsKeys && prover.proves([holds], context))
        return [{ shapes: [tools.write(demands.of(branch))], shortfalls: [], isLoosened: false }];
      const fresh = basesFirst([branch]).filter((at) => !job.certain.includes(at));
      const parts = [
        ...beside.parts,
        ...partsOf([branch]).filter((at) => fresh.includes(at.owner)),
      ];
      const result = work({ ...job, certain: [...job.certain, ...fresh], parts }, [
        ...chosen,
        branch,
      ]);
      if ((count += result.shapes.length) > maxVariants) throw new TooLarge();
      const { contentSchema, ...kept } = overlaid(basesFirst([branch]).map(annotationsOf));
      const shapes = result.shapes.map((at) =>
        at instanceof Slot ? at : described(overlaid([kept, at]), result.sentences),
      );
      return [{ ...result, shapes }];
    });
    return {
      shapes: each.flatMap(({ shapes }) => shapes),
      shortfalls: each.flatMap(({ shortfalls }) => shortfalls),
      isLoosened: each.some(({ isLoosened }) => isLoosened),
    };
  }

  function work(given: Job, chosen: readonly Subschema[] = []): Combined {
    const unions = given.parts.filter(({ keyword }) => isUnion(keyword));
    // Branches without a `type` all pass a string, and yet exclude one another where it matters.
    const isObject =
      given.isObject ||
      (unions.length > 0 && prover.proves([formulaOfJob(given)], prover.isObject));
    const job = { ...given, isObject };
    const written = unions.find(
      (at) => at.owner.children(at.keyword).some(standsAlone) && areExclusive(at, job),
    );
    if (written) return byBranches(written, job, chosen);
    const result = attempt(() => byCases(job, chosen));
    if (result && !result.isLoosened) {
      // A default changes no verdict, and so is not worth a loss.
      const defaults = conditionalDefaults(job.parts);
      const finer = defaults.length > 0 && attempt(() => byCases(job, chosen, defaults));
      return finer && !finer.isLoosened ? finer : result;
    }
    // Branches that overlap need no opposites, and the same verdicts matter more.
    const union = unions.find((at) => at.keyword === "anyOf" || areExclusive(at, job));
    if (union) return byBranches(union, job, chosen);
    // Of the looser schemas, the one that its author would know again.
    const overlapping = unions.find((at) => at.owner.children(at.keyword).some(standsAlone));
    if (overlapping) {
      const { shapes, shortfalls } = byBranches(overlapping, job, chosen);
      const what = `this "oneOf", whose branches may overlap${result ? "" : ` and take ${tooMany}`},`;
      const shortfall = { at: overlapping.owner, keyword: "oneOf", what };
      const sentences = describe?.([overlapping]);
      return { shapes, shortfalls: [shortfall, ...shortfalls], isLoosened: true, sentences };
    }
    if (!result) throw new TooLarge();
    return result;
  }

  /** Keeps the rules that fit, the earlier ones first. */
  function loosened(job: Job): Combined {
    const rules = job.parts.filter(({ keyword }) => statesRule(keyword));
    const [first] = rules;
    let kept = {
      ...job,
      parts: job.parts.filter((at) => !rules.includes(at)),
      rest: demands.all([]),
    };
    prover = newProver();
    let result = attempt(() => byCases(kept, []));
    const lost = rules.filter((rule) => {
      const more = { ...kept, parts: [...kept.parts, rule] };
      const fitting = rules.length <= MAX_RETRIED_RULES && attempt(() => work(more));
      if (fitting) [kept, result] = [more, fitting];
      return !fitting;
    });
    const keyword = (lost[0] ?? first)?.keyword ?? "allOf";
    const what = `rules that take ${tooMany}`;
    const shortfalls = [{ at: origin, keyword, what }, ...(result?.shortfalls ?? [])];
    const sentences = describe?.(result ? lost : job.parts, job.rest).concat(
      result?.sentences ?? [],
    );
    return { shapes: result?.shapes ?? [{}], shortfalls, isLoosened: true, sentences };
  }

  const certain = basesFirst(affirmedBy(demand));
  const rest = demands.all(termsOf(demand).filter((term) => !("subschema" in term)));
  const job = { certain, parts: partsOf(affirmedBy(demand)), rest };
  return attempt(() => work(job)) ?? loosened(job);
}
