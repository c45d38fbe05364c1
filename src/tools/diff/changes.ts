// Turns values that one version accepts and the other rejects into changes, each told once.
import { ruleAt } from "../../emit/index.js";
import { appliedInPlace, distinct, isDependency, isObject, jsonEqual } from "../../engine/index.js";
import { resolved, schemasOfMember, unescapeStep, valuesOf } from "../../engine/index.js";
import type { Json, Subschema } from "../../engine/index.js";
import type { Issue } from "../../issues/index.js";
import {
  usesUndeclaredKey,
  valueAt,
  withValueAt,
  type Question,
  type Search,
} from "../../reason/index.js";
import type { Change, Direction } from "./result.js";
import type { Version } from "./version.js";
import { changeSentence } from "./wording.js";

/** How many smaller values are tried for one example. */
const MAX_TRIMS = 60;

/** The subschema and the keyword that a location along the path of evaluation ends at. */
function placeOf(root: Subschema, location: string): [Subschema, string] {
  const steps = location.split("/").slice(1).map(unescapeStep);
  let [at, keyword] = [root, ""];
  for (let index = 0; index < steps.length; index++) {
    keyword = steps[index]!;
    const key = steps[index + 1];
    const keyed =
      key === undefined ? undefined : (at.child(keyword, key) ?? at.child(keyword, +key));
    const next = keyed ?? (key === undefined ? undefined : at.child(keyword));
    if (!next) break;
    if (keyed) index++;
    [at, keyword] = [next, ""];
  }
  return [keyword ? at : resolved(at), keyword];
}

/** The value less one key or item, at any depth. */
function* smaller(value: Json): Iterable<Json> {
  if (Array.isArray(value)) {
    for (const index of value.keys()) yield value.toSpliced(index, 1);
    for (const [index, item] of value.entries())
      for (const less of smaller(item)) yield value.with(index, less);
  } else if (isObject(value)) {
    const entries = Object.entries(value) as [string, Json][];
    for (const index of entries.keys()) yield Object.fromEntries(entries.toSpliced(index, 1));
    for (const [key, member] of entries)
      for (const less of smaller(member)) yield { ...value, [key]: less };
  }
}

interface Evidence {
  readonly issue: Issue;
  readonly example: Json;
  readonly undeclared: boolean;
  /** Of two examples, the one with fewer issues and then the shorter has the lower. */
  readonly cost: number;
}

export class ChangeList {
  readonly #search: Search;
  readonly #accepting: Version;
  readonly #rejecting: Version;
  readonly #question: Question;
  readonly #seen = new Set<string>();
  readonly #best = new Map<string, Evidence>();

  constructor(search: Search, accepting: Version, rejecting: Version) {
    this.#search = search;
    this.#accepting = accepting;
    this.#rejecting = rejecting;
    this.#question = { pass: [accepting.root], fail: [rejecting.root] };
  }

  get hasUndeclared(): boolean {
    return [...this.#best.values()].some(({ undeclared }) => undeclared);
  }

  /** Does nothing unless the engine confirms it. `isDeclared` is for a value that was sought so. */
  add(example: Json, isDeclared: boolean): void {
    const text = `${isDeclared} ${JSON.stringify(example)}`;
    if (this.#seen.has(text)) return;
    this.#seen.add(text);
    for (const [name, found] of this.#evidenceIn(example, isDeclared)) {
      const known = this.#best.get(name);
      const order = known && (+found.undeclared - +known.undeclared || found.cost - known.cost);
      if (order === undefined || order < 0) this.#best.set(name, found);
    }
  }

  changes(direction: Direction): Change[] {
    const changes = new Map<string, Change>();
    for (const [name, found] of this.#best) {
      const { issue, example, undeclared } = this.#trimmed(name, found);
      const message = changeSentence(issue, direction, this.#unlisted(issue, example));
      const told = JSON.stringify([issue.path, message]);
      if (changes.get(told)?.undeclared !== false)
        changes.set(told, {
          path: issue.path,
          message,
          example: structuredClone(example),
          undeclared,
        });
    }
    return [...changes.values()].sort((a, b) => +a.undeclared - +b.undeclared);
  }

  /** Where both versions list values, those that only the accepting one has. */
  #unlisted(issue: Issue, example: Json): Json[] {
    if (issue.code !== "enum" && issue.code !== "const") return [];
    const candidates = issue.path
      .reduce(
        (above, key) => above.flatMap((part) => schemasOfMember(part, key)).flatMap(appliedInPlace),
        appliedInPlace(this.#accepting.root),
      )
      .flatMap((part) => valuesOf(part) ?? []);
    const isAmong = (values: readonly Json[], value: unknown): boolean =>
      values.some((each) => jsonEqual(each, value));
    if (!isAmong(candidates, valueAt(example, issue.path))) return [];
    return distinct(candidates).filter(
      (value) =>
        !isAmong(issue.params.allowed, value) &&
        this.#search.answers(this.#question, withValueAt(example, issue.path, value)),
    );
  }

  #evidenceIn(example: Json, isDeclared: boolean): Map<string, Evidence> {
    const { validator } = this.#search;
    if (!this.#search.answers(this.#question, example)) return new Map();
    const issues = this.#rejecting.issuesOf(example);
    const undeclared = !isDeclared && usesUndeclaredKey(validator, [this.#accepting.root], example);
    const cost = issues.length * 1e6 + JSON.stringify(example).length;
    return new Map(
      issues.map((issue) => [this.#nameOf(issue), { issue, example, undeclared, cost }]),
    );
  }

  /** Equal for the issues of one change, wherever its subschema is used and however it is broken. */
  #nameOf(issue: Issue): string {
    const { validator, notes } = this.#rejecting.explained;
    const [subschema, keyword] = placeOf(validator.root, issue.keywordLocation);
    const rule = ruleAt(notes, subschema, keyword);
    const { code, params } = "demand" in issue.params ? issue.params.demand : issue;
    const isOfOneKey = /^(?:required|dependentRequired|(?:additional|unevaluated)Properties)$/.test(
      code,
    );
    const { numbering } = this.#search;
    return JSON.stringify([
      numbering.of(rule ?? subschema),
      rule ? "" : keyword,
      isOfOneKey && issue.path.at(-1),
      isOfOneKey && isDependency(keyword) && "because" in params && params.because,
      keyword === "refine" && (code === "compare" ? params : issue.message),
    ]);
  }

  #trimmed(name: string, start: Evidence): Evidence {
    let [best, tries] = [start, MAX_TRIMS];
    for (let before; before !== best;) {
      before = best;
      for (const less of smaller(best.example)) {
        if (tries-- <= 0) break;
        const found = this.#evidenceIn(less, !best.undeclared).get(name);
        if (!found || found.cost >= best.cost) continue;
        best = found;
        break;
      }
    }
    return best;
  }
}
