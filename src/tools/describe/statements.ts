// A part of a location, in words.
import { discriminatorOf, isUnion, requiredBy, tagValuesOf } from "../../engine/index.js";
import type { Json, Subschema } from "../../engine/index.js";
import { assertionsOf, conjunctsOf, rejectsAll } from "../../engine/read/subschemas.js";
import type { Part } from "../../reason/index.js";
import { clausesOfRule, isPresenceRule, presence } from "../../rules/index.js";
import { keyList, listInFull, quoteInFull } from "../../text/index.js";
import { hasDefault } from "../../tree/index.js";
import { claimsOf, keywordClaims, rulesIn } from "./claims.js";
import { comparisonClaim } from "./refinements.js";
import { ruleClaims } from "./rule-sentences.js";
import { together, wordingOf, type Wording } from "./wording.js";

/** A sentence without its capital and full stop, and the cases that it introduces, if any. */
export interface Statement {
  readonly text: string;
  readonly cases?: readonly string[];
}

export const valueList = (values: readonly Json[]): string =>
  listInFull(values.map(quoteInFull), "or");

const asCase = (start: string, claims: readonly string[]): string =>
  `${start}, ${claims.length > 0 ? together(claims) : "nothing more is needed"}`;

/** Whether a clause of the part's rule gives a key a default. */
export const fillsDefaults = ({ rule }: Part): boolean =>
  !!rule &&
  rule.code !== "extraKeys" &&
  clausesOfRule(rule)
    .flat()
    .some((each) => each.test === "schema" && hasDefault(each.node));

const demanding = (part: Part, path?: readonly string[]): Wording => ({
  ...wordingOf("must", path),
  notes: part.notes,
  fillsDefaults: fillsDefaults(part),
});

function casesOfTag(part: Part): Statement | undefined {
  const { owner, keyword, rule } = part;
  const branches = owner.children(keyword);
  const isSwitch = rule?.code === "switchOn";
  // The last branch of a patched switch only lets the tag be absent.
  const isPatched = isSwitch && !!rule.patchOf;
  if (isPatched) branches.pop();
  const fallback = isSwitch && rule.otherwise ? branches.pop() : undefined;
  const tag = isSwitch ? rule.key : discriminatorOf(branches);
  if (tag === undefined) return undefined;
  const requiresTag = (at: Subschema): boolean =>
    conjunctsOf(at).some((part) => requiredBy(part).includes(tag));
  const isRequired = part.required.has(tag) || (!isPatched && branches.every(requiresTag));
  // Only a default makes it plain which case an absent tag chooses.
  if (!isRequired && !isSwitch) return undefined;
  const name = keyList([tag]);
  const cases = branches.map((branch) => {
    const values = valueList(tagValuesOf(branch, tag)!);
    const orAbsent = isRequired || requiresTag(branch) ? "" : " or absent";
    return asCase(
      `when ${name} is ${values}${orAbsent}`,
      claimsOf(branch, { ...demanding(part), told: tag }),
    );
  });
  if (!fallback) {
    const values = valueList(branches.flatMap((branch) => tagValuesOf(branch, tag)!));
    return { text: `${name}${isRequired ? "" : ", if present,"} must be ${values}`, cases };
  }
  // The fallback's `not` only says "none of those tags".
  const rest = claimsOf(fallback, {
    ...demanding(part),
    skipping: fallback.child("not"),
    told: isPatched && !fallback.child("properties", tag) ? tag : undefined,
  });
  return {
    text: `${name}${isPatched ? ", if present," : ""} decides what else must hold`,
    cases: [...cases, asCase(isPatched ? `when ${name} is anything else` : "otherwise", rest)],
  };
}

/** Before draft-07, a condition is spelt "not the condition, or the consequence". */
function implication({ owner, keyword }: Part, wording: Wording): Statement | undefined {
  const branches = keyword === "anyOf" ? owner.children(keyword) : [];
  const negation = branches.find((branch) => assertionsOf(branch).join() === "not");
  const other = branches.find((branch) => branch !== negation);
  if (branches.length !== 2 || !negation || !other) return undefined;
  const condition = together(claimsOf(negation.child("not")!, { ...wording, mood: "is" }));
  return { text: `when ${condition}, ${together(claimsOf(other, wording))}` };
}

/** An `if` whose `else` is just another `if`. */
function ladder(owner: Subschema, wording: Wording): Statement | undefined {
  const cases: string[] = [];
  let rung: Subschema | undefined = owner;
  do {
    const condition = together(claimsOf(rung.child("if")!, { ...wording, mood: "is" }));
    const then: Subschema | undefined = rung.child("then");
    cases.push(asCase(`when ${condition}`, then ? claimsOf(then, wording) : []));
    rung = rung.child("else");
  } while (rung?.child("if") && assertionsOf(rung).length === 1);
  if (cases.length < 2) return undefined;
  if (rung) cases.push(asCase("otherwise", claimsOf(rung, wording)));
  return { text: "the first of these that applies must hold", cases };
}

export function statementsOf(part: Part): Statement[] {
  const { owner, keyword, key, rule } = part;
  const plain = (claims: readonly string[]): Statement[] => claims.map((text) => ({ text }));
  if (part.comparison) return plain([comparisonClaim(part.comparison, demanding(part))]);
  if (rule && (rule.code === "extraKeys" || isPresenceRule(rule)))
    return plain(ruleClaims(rule, "must"));
  if (key !== undefined) {
    const child = owner.child(keyword, key);
    if (!child || rejectsAll(child))
      return plain(presence([key], child ? "absent" : "present", "must"));
    return plain([together(claimsOf(child, demanding(part, [key])))]);
  }
  const wording = { ...demanding(part), required: part.required };
  const steps = keyword === "if" && ladder(owner, wording);
  if (steps) return [steps];
  if (!isUnion(keyword) || rulesIn(owner, keyword))
    return plain(keywordClaims(owner, keyword, wording));
  return [
    casesOfTag(part) ??
      implication(part, wording) ?? {
        text: `${keyword === "oneOf" ? "exactly" : "at least"} one of these must hold`,
        cases: owner
          .children(keyword)
          .map((branch) => together(claimsOf(branch, { ...wording, mood: "is" }))),
      },
  ];
}

const MAX_LINE = 200;

export const shortened = (text: string): string =>
  text.length > MAX_LINE ? `${text.slice(0, text.lastIndexOf(" ", MAX_LINE))} …` : text;

/** Parts within one line, for a finding's message. */
export const inBrief = (parts: readonly Part[]): string =>
  parts
    .map((part) =>
      statementsOf(part)
        .map(({ text, cases }) => (cases ? `${text} (${cases.join("; ")})` : text))
        .join("; "),
    )
    .map(shortened)
    .join("; ");
