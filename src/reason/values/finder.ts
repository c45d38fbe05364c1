// Invents values that pass or fail subschemas. It guesses, and the engine confirms each guess.
import {
  ARRAY,
  BOOLEAN,
  CONTAINER,
  FRACTION,
  INTEGER,
  kindOf,
  NULL,
  OBJECT,
  STRING,
  type Kinds,
} from "../../engine/core/kinds.js";
import { holderOf, kindsJudgedBy, mainKeyword } from "../../engine/index.js";
import type { Json, Key, Subschema, Validator } from "../../engine/index.js";
import { arraysFor, objectsFor, type Search } from "./collections.js";
import { all, valid, type Goal } from "./goals.js";
import { anyValue, argumentsOf, foreignKeyOptions, optionsOf, withGoal } from "./partial-value.js";
import type { PartialValue } from "./partial-value.js";
import { numbersFor, stringsFor } from "./scalars.js";

/** The guesses and choices that one request may spend. */
const MAX_STEPS = 20_000;
const STEPS_FOR_A_CHOICE = 10;
/** How deep members and choices may nest, together. */
const MAX_NESTING = 250;

const SIMPLEST_FIRST = [STRING, INTEGER, FRACTION, BOOLEAN, OBJECT, ARRAY, NULL];

function membersIn(value: Json): (readonly [Key, Json])[] {
  if (Array.isArray(value)) return [...value.entries()];
  return typeof value === "object" && value ? Object.entries(value) : [];
}

/** The kinds that the goals speak of come first. */
function likelyKinds({ kinds, keys, members, leaves }: PartialValue): Kinds[] {
  const spokenOf = [
    ...Array.from(keys.keys(), holderOf),
    ...leaves.map(({ keyword }) => kindsJudgedBy(keyword)),
    members.length > 0 ? CONTAINER : 0,
  ];
  const each = [...new Set([...spokenOf, kinds])].flatMap((some) =>
    SIMPLEST_FIRST.filter((kind) => kind & some & kinds),
  );
  return [...new Set(each)];
}

/**
 * Finds values for the subschemas of one loaded document. It is deterministic and its work is
 * bounded, so finding none does not prove that there is none. Keep one for many requests: it
 * remembers what it found, and the values share their parts, so do not change them.
 */
export class ValueFinder {
  readonly #validator: Validator;
  readonly #ids = new Map<Goal, number>();
  readonly #found = new Map<string, readonly Json[]>();
  readonly #inProgress = new Set<string>();
  readonly #search: Search = {
    find: (goals, count) => this.#find(goals, count),
    meets: (goal, value) => this.meets(goal, value),
  };
  /** The steps that all requests so far have spent. */
  work = 0;
  #steps = 0;
  #nesting = 0;
  /** How often a search was cut short. What such a search misses is not remembered. */
  #cuts = 0;

  constructor(validator: Validator) {
    this.#validator = validator;
  }

  /** Up to `count` different values that the subschema accepts, the simplest first. */
  of(subschema: Subschema, count = 1): readonly Json[] {
    return this.find(valid(subschema), count);
  }

  /** The same for any goal, such as `all([valid(a), invalid(b), has("key")])`. */
  find(goal: Goal, count = 1): readonly Json[] {
    this.#steps = MAX_STEPS;
    return this.#find([goal], count);
  }

  meets(goal: Goal, value: Json): boolean {
    switch (goal.is) {
      case "schema":
        return this.#validator.at(goal.subschema).test(value) === goal.holds;
      case "keyword": {
        const outcome = this.#validator.at(goal.subschema).examine(value);
        if ("limitAt" in outcome) return false;
        const failures = outcome.valid ? [] : outcome.failures();
        return failures.some(({ keyword }) => mainKeyword(keyword) === goal.keyword) !== goal.holds;
      }
      case "all":
        return goal.goals.every((part) => this.meets(part, value));
      case "any":
        return goal.goals.some((part) => this.meets(part, value));
      case "kind":
        return !!(goal.kinds & kindOf(value));
      case "key":
        if (kindOf(value) !== holderOf(goal.key)) return true;
        return Object.hasOwn(value as object, goal.key) === goal.present;
      case "members":
        return membersIn(value).every(([key, member]) => {
          const wanted = goal.goalAt(key);
          return !wanted || this.meets(wanted, member);
        });
      case "hint":
        return true;
    }
  }

  #find(goals: readonly Goal[], count: number): readonly Json[] {
    for (const goal of goals) if (!this.#ids.has(goal)) this.#ids.set(goal, this.#ids.size);
    const request = `${count} of ${[...new Set(goals.map((goal) => this.#ids.get(goal)))].join()}`;
    const known = this.#found.get(request);
    if (known) return known;
    if (this.#inProgress.has(request)) {
      this.#cuts++;
      return [];
    }
    const [cuts, goal, values] = [this.#cuts, all(goals), new Map<string, Json>()];
    this.#inProgress.add(request);
    try {
      this.#explore(withGoal(anyValue(), goal), count, (value) => {
        if (this.meets(goal, value)) values.set(JSON.stringify(value), value);
        return values.size >= count;
      });
    } finally {
      this.#inProgress.delete(request);
    }
    const found = [...values.values()];
    if (found.length > 0 || cuts === this.#cuts) this.#found.set(request, found);
    return found;
  }

  #spend(steps: number): boolean {
    this.work += steps;
    const isAllowed = (this.#steps -= steps) > 0 && this.#nesting < MAX_NESTING;
    if (!isAllowed) this.#cuts++;
    return isAllowed;
  }

  /**
   * Guesses from what is settled, and makes a choice only where the guess falls short of an open
   * goal: most are met without trying. True once `offer` has had enough.
   */
  #explore(partial: PartialValue, count: number, offer: (value: Json) => boolean): boolean {
    if (!partial.kinds || !this.#spend(STEPS_FOR_A_CHOICE)) return false;
    this.#nesting++;
    try {
      let unmet: Goal | undefined;
      let offers = 0;
      for (const guess of this.#guesses(partial)) {
        if (!this.#spend(1)) return false;
        if (!(partial.kinds & kindOf(guess))) continue;
        if (!partial.leaves.every((leaf) => this.meets(leaf, guess))) continue;
        unmet = partial.open.find((goal) => !this.meets(goal, guess));
        if (unmet) break;
        if (offer(guess)) return true;
        if (++offers > 2 * count + 20) break;
      }
      // A string that could not be guessed may be listed in a branch.
      const choice = unmet ?? (offers > 0 || partial.kinds & STRING ? partial.open[0] : undefined);
      if (!choice) return false;
      const rest = { ...partial, open: partial.open.filter((goal) => goal !== choice) };
      return [...optionsOf(choice), ...foreignKeyOptions(choice, partial)].some(
        (option) => this.#steps > 0 && this.#explore(withGoal(rest, option), count, offer),
      );
    } finally {
      this.#nesting--;
    }
  }

  *#guesses(partial: PartialValue): Iterable<Json> {
    const constants = argumentsOf<Json>(partial, "const", true);
    const [listed] =
      constants.length > 0 ? [constants] : argumentsOf<Json[]>(partial, "enum", true);
    if (listed) return yield* listed;
    const isAtLimit = partial.leaves.some((leaf) => !leaf.holds);
    if (!isAtLimit) yield* partial.hints.filter((hint) => typeof hint !== "object");
    const kinds = likelyKinds(partial);
    for (const kind of kinds) {
      if (kind === STRING) yield* stringsFor(partial);
      else if (kind === BOOLEAN) yield* [true, false];
      else if (kind === NULL) yield null;
      else if (kind === ARRAY) yield* arraysFor(partial, this.#search);
      else if (kind === OBJECT) yield* objectsFor(partial, this.#search);
      else if (kind === INTEGER || !kinds.includes(INTEGER)) {
        for (const number of numbersFor(partial)) if (Number.isFinite(number)) yield number;
      }
    }
    yield* partial.hints;
  }
}
