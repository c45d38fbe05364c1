// Rules that the inferred type leaves out. This follows src/infer/algebra/solve.ts and combine.ts.
import type { ObjectDefinition } from "../../tree/node.js";
import type { Subschema } from "../../engine/core/contract.js";
import { keysOfRule } from "../../rules/table.js";
import type { Rule } from "../../rules/rule.js";
import type { Survey } from "../../reason/survey/analysis.js";
import { covers, intersection, withoutCovered, type Cube } from "../../reason/combinations/rows.js";
import { allSubschemas } from "../../reason/prover/numbering.js";
import { listOf, quote } from "../../text/words.js";
import { placeOf, type Draft } from "./finding.js";
import { TypeCases, type Choice } from "./type-cases.js";

const MAX_MEMBERS = 1024;
const MAX_PAIRS_TRIED = 8192;
const LONGEST_LOOP = 960;
const MAX_TIDIED = 256;

type Cases = readonly Cube[];

function join(left: Cases | undefined, right: Cases): Cases | undefined {
  if (!left || Math.max(left.length, right.length) > LONGEST_LOOP) return undefined;
  const found: Cube[] = [];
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
  for (const rule of object.rules) {
    for (const { keys, options } of cases.choicesOf(rule)) {
      const sharing = clusters.filter((cluster) => cluster.keys.some((key) => keys.includes(key)));
      const others = clusters.filter((cluster) => !sharing.includes(cluster));
      const linked = sharing.reduce<Cases | undefined>(
        (all, each) => join(all, each.options),
        [cases.anything],
      );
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
    const keywordIn = ({ schema }: Subschema): string | undefined =>
      notes.get(schema as object)?.rules?.find(({ rule }) => rule === first)?.keywords[0];
    const holder = allSubschemas(validator.root).find(keywordIn);
    const draft: Draft = {
      code: "type-limit",
      message: `the inferred type leaves out ${listOf(rules.map(nameRule), "and")}, which would take its union past the limit of 1,024 members; validation and create() still check every rule. Move independent keys into nested objects`,
      ...(holder ? placeOf(holder, keywordIn(holder)!) : placeOf(validator.root)),
      ...(first.name !== undefined && { rule: first.name }),
    };
    return [[holder ?? validator.root, draft]];
  });
}
