// Lists the ways in which a value can pass one schema and fail another, outer values first.
import { appliedInPlace, resolved, schemasOfMember } from "../../engine/index.js";
import type { Json, Path, Subschema } from "../../engine/index.js";
import { GaveUp } from "../prover/solver.js";
import { withValueAt } from "./paths.js";
import type { Answer, Question } from "./question.js";
import type { Search } from "./search.js";
import type { Slot } from "./sketch.js";

/** For one demand, such as a union, no more values than this are sought. */
const MAX_WAYS = 24;
/** One subschema is looked into beside no more than this many sets of others. */
const MAX_VISITS = 3;

/** A question on a part of a value that was found. */
interface Lead {
  readonly question: Question;
  /** The subschemas to fail that may have changed. */
  readonly suspects: readonly Subschema[];
  readonly path: Path;
  /** The whole value, with another in the place of that part. */
  readonly whole: (part: Json) => Json;
}

/** The values are still to be confirmed as wholes. The list may lack some, and proves nothing. */
export function* waysToFail(
  search: Search,
  start: Question,
): Iterable<Exclude<Answer, { is: "none" }>> {
  const { numbering } = search;
  const leads: Lead[] = [{ question: start, suspects: start.fail, path: [], whole: (all) => all }];
  const seen = new Set<string>();
  const visits = new Map<Subschema, number>();

  function follow(lead: Lead, value: Json, { key, question }: Slot): void {
    // A subschema that the passing side has here too is another branch's, and no change.
    const own = lead.question.pass
      .flatMap(appliedInPlace)
      .flatMap((part) => schemasOfMember(part, key))
      .map((each) => numbering.ofSchema(each));
    const suspects = question.fail
      .map(resolved)
      .filter((each) => !own.includes(numbering.ofSchema(each)) && visits.get(each) !== MAX_VISITS);
    const name = JSON.stringify(
      [question.pass, suspects].map((some) => some.map((each) => numbering.of(resolved(each)))),
    );
    if (suspects.length === 0 || seen.has(name)) return;
    seen.add(name);
    for (const each of new Set(suspects)) visits.set(each, (visits.get(each) ?? 0) + 1);
    const whole = (part: Json): Json => lead.whole(withValueAt(value, [key], part));
    leads.push({ question, suspects, path: [...lead.path, key], whole });
  }

  function* waysAt(lead: Lead): Iterable<Exclude<Answer, { is: "none" }>> {
    const inquiry = search.inquire(lead.question);
    const { prover } = inquiry;
    const kept = new Set(inquiry.passes.flatMap((formula) => prover.factorsOf(formula)));
    const demands = lead.suspects.flatMap((each) => prover.factorsOf(prover.holds(each)));
    for (const demand of new Set(demands.filter((each) => !kept.has(each)))) {
      let count = 0;
      for (const finding of inquiry.findings([-demand])) {
        if (finding.is === "doubt") {
          const path = [...lead.path, ...finding.doubt.path];
          yield { is: "doubt", doubt: { ...finding.doubt, path } };
          continue;
        }
        yield { is: "value", value: lead.whole(finding.value) };
        for (const slot of finding.slots) follow(lead, finding.value, slot);
        if (++count === MAX_WAYS) break;
      }
    }
  }

  search.renew();
  for (const lead of leads) {
    try {
      yield* waysAt(lead);
    } catch (error) {
      if (!(error instanceof GaveUp)) throw error;
      yield { is: "doubt", doubt: { path: lead.path, isOutOfSteps: true } };
      return;
    }
  }
}
