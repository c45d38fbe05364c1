// Rules that the inferred type leaves out. This follows src/infer/algebra/solve.ts and combine.ts.
import { noteOf } from "../../emit/index.js";
import { reachable, type Subschema } from "../../engine/index.js";
import { covers, intersection, shareKey, withoutCovered } from "../../reason/index.js";
import type { Row, Survey } from "../../reason/index.js";
import { keysOfRule, rulesOf, type Rule } from "../../rules/index.js";
import { listOf, quote } from "../../text/index.js";
import type { ObjectDefinition } from "../../tree/index.js";
import { placeOf, type Draft } from "./finding.js";
import { TypeCases, type Choice } from "./type-cases.js";

const MAX_MEMBERS = 1024;
const MAX_PAIRS_TRIED = 8192;
const LONGEST_LOOP = 960;
const MAX_TIDIED = 256;

type Cases = readonly Row[];

function join(left: Cases | undefined, right: Cases): Cases | undefined {
  if (!left || Math.max(left.length, right.length) > LONGEST_LOOP) return undefined;
  const found: Row[] = [];
  for (const whole of left) {
    const isSettled = right.some((option) => covers(option, whole));
    const parts = isSettled ? [whole] : right.map((option) => intersection(whole, option));
    if (found.push(...parts.filter((part) => !!part)) > MAX_MEMBERS) return undefined;
  }
  return found.length > MAX_TIDIED ? found : withoutCovered(found);
}

/** How many members the union has, and which rules it does without. */
export function unionOf(object: ObjectDefinition): { members: number; leftOut: Rule[] } {
  const cases = new TypeCases(object);
  const leftOut = new Set<Rule>();
  let clusters: readonly Choice[] = [];
  let pairs = 0;
  for (const rule of rulesOf(object)) {
    for (const { keys, options } of cases.choicesOf(rule)) {
      const sharing = clusters.filter((cluster) => shareKey(cluster.keys, keys));
      const others = clusters.filter((cluster) => !sharing.includes(cluster));
      const [first = [cases.anything], ...more] = sharing.map((cluster) => cluster.options);
      const linked = more.reduce(join, first.length > LONGEST_LOOP ? undefined : first);
      const tried = pairs + (linked?.length ?? Infinity) * options.length;
      const joined = tried <= MAX_PAIRS_TRIED ? join(linked, options) : undefined;
      if (tried <= MAX_PAIRS_TRIED) pairs = tried;
      if (
        !joined ||
        others.reduce((size, each) => size * each.options.length, joined.length) > MAX_MEMBERS
      ) {
        leftOut.add(rule);
      } else {
        clusters = [
          ...others,
          { keys: [...keys, ...sharing.flatMap((each) => each.keys)], options: joined },
        ];
      }
    }
  }
  // The limits count a list, which may repeat a case. The union has it once.
  const members = clusters.reduce(
    (size, { options }) => size * new Set(options.map(String)).size,
    1,
  );
  return { members, leftOut: [...leftOut] };
}

const nameRule = (rule: Rule): string =>
  rule.name === undefined
    ? `${rule.code}(${[...new Set(keysOfRule(rule))].map(quote).join(", ")})`
    : quote(rule.name);

export function typeLimits({ validator, notes, objects }: Survey): [Subschema, Draft][] {
  return objects.flatMap((object): [Subschema, Draft][] => {
    const rules = unionOf(object).leftOut;
    const [first] = rules;
    if (!first) return [];
    const keywordIn = (subschema: Subschema): string | undefined =>
      noteOf(notes, subschema)?.rules?.find(({ rule }) => rule === first)?.keywords[0];
    const holder = reachable(validator.root).find(keywordIn);
    const draft: Draft = {
      code: "type-limit",
      message: `the inferred type leaves out ${listOf(rules.map(nameRule), "and")}, which would take its union past the limit of 1,024 members; validation and create() still check every rule. Move independent keys into nested objects`,
      ...(holder ? placeOf(holder, keywordIn(holder)!) : placeOf(validator.root)),
      ...(first.name !== undefined && { rule: first.name }),
    };
    return [[holder ?? validator.root, draft]];
  });
}
