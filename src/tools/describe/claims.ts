// Any subschema in words, as a list of claims that all hold.
import { isDependency, isReference, statesRule, valuesOf } from "../../engine/index.js";
import type { Subschema } from "../../engine/index.js";
import { dependenciesOf, keysOf, requiredBy } from "../../engine/read/members.js";
import {
  appliedInPlace,
  assertionsOf,
  rejectsAll,
  resolved,
  saysNothing,
  writtenAt,
} from "../../engine/read/subschemas.js";
import { conditionsOf, demandOf, demandsOf, phraseOfAll, PRESENT } from "../../issues/index.js";
import type { Demand } from "../../issues/index.js";
import { liftKeyword } from "../../reason/index.js";
import { presence, type Lifted } from "../../rules/index.js";
import { keyList, listOf, quoteInFull } from "../../text/index.js";
import { refinementClaims } from "./refinements.js";
import { liftedClaims } from "./rule-sentences.js";
import { dotted, factOf, matching, nameAt, say, together, verb, type Wording } from "./wording.js";

/** Past these a claim names the subschema instead of spelling it out. */
const MAX_DEPTH = 8;
const MAX_KEYS_OF_NAMED = 4;
const MAX_NAMED_LENGTH = 240;
const MAX_LENGTH_OF_KEY = 160;
const MAX_OPTIONAL_KEYS = 4;

/** What a subschema says of the value alone, if that is short. */
export function plainDemands(subschema: Subschema): Demand[] {
  const demands = appliedInPlace(subschema).some((part) => part.refinements)
    ? []
    : demandsOf(subschema);
  const speaksOfKeys = (demand: Demand): boolean =>
    demand.code === "required" ||
    (demand.code === "not" && !!demand.params.forbidden?.some(speaksOfKeys));
  return demands.some(speaksOfKeys) ? [] : demands;
}

function keyClaims(subschema: Subschema, wording: Wording): string[] {
  const pathTo = (key: string): string[] => [...wording.path, key];
  const required = new Set(requiredBy(subschema));
  const absent: string[] = [];
  const claims: string[] = [];
  required.delete(wording.told!);
  const keys = keysOf(subschema, "properties").filter((key) => key !== wording.told);
  // A long list of declarations would bury the rule. Keys with few values may be its tags.
  const declared = keys.filter((key) => {
    const child = subschema.child("properties", key)!;
    return !required.has(key) && !rejectsAll(child) && valuesOf(child)?.length !== 1;
  });
  const summed = declared.length > MAX_OPTIONAL_KEYS ? declared : [];
  for (const key of keys.filter((key) => !summed.includes(key))) {
    const child = subschema.child("properties", key)!;
    const below = { ...wording, path: pathTo(key), told: undefined };
    const name = nameAt(below.path);
    const demands = plainDemands(child);
    const isKnown = wording.path.length === 0 && wording.required?.has(key);
    if (rejectsAll(child)) absent.push(key);
    else if (demands.length > 0) {
      const optional =
        wording.mood === "is"
          ? demands.some(({ code }) => code === "not")
            ? `${name} is absent or ${factOf(demands)}`
            : `${say(demands, below)} or absent`
          : `${name}, if present, must ${phraseOfAll(demands)}`;
      claims.push(required.delete(key) || isKnown ? say(demands, below) : optional);
    } else {
      const inFull = claimsOf(child, below);
      if (inFull.length === 0) continue;
      const isNamed = inFull.join().length > MAX_LENGTH_OF_KEY;
      const inner = isNamed ? [matching(child, below)] : inFull;
      if (!required.has(key) && !isKnown)
        claims.push(`when ${name} is present, ${together(inner)}`);
      else claims.push(...inner);
      // A key below it that must be there says as much.
      if (!isNamed && required.has(key) && requiredBy(child).length > 0) required.delete(key);
    }
  }
  const names = (keys: Iterable<string>): string[] =>
    Array.from(keys, (key) => dotted(pathTo(key)));
  const isFilling = wording.fillsDefaults && wording.mood === "must" && wording.path.length === 0;
  for (const key of isFilling ? keys : []) {
    const fallback = writtenAt(subschema.child("properties", key)!, "default");
    if (fallback !== undefined)
      claims.push(`${nameAt([key])} defaults to ${quoteInFull(fallback)}`);
  }
  return [
    ...claims,
    ...presence(names(required), "present", wording.mood),
    ...presence(names(absent), "absent", wording.mood),
    ...(summed.length > 0
      ? [
          `${listOf(names(summed).map(quoteInFull), "and")}, if present, ${wording.mood === "must" ? "must be" : "are"} as declared at #${subschema.pointer}`,
        ]
      : []),
  ];
}

/** The rules on presence that a keyword amounts to, where those say all that it does. */
export function rulesIn(subschema: Subschema, keyword: string): Lifted | undefined {
  const isOfObjects = subschema
    .children(keyword)
    .flatMap(appliedInPlace)
    .every((at) => (at.keyword("type") ?? "object") === "object" && !at.refinements);
  const lifted = isOfObjects ? liftKeyword(subschema, keyword) : undefined;
  // A rule that allows everything is better told as it was written.
  return lifted && liftedClaims(lifted, "is").length > 0 ? lifted : undefined;
}

function referenceClaims(target: Subschema, wording: Wording): string[] {
  const isSmall = keysOf(target, "properties").length <= MAX_KEYS_OF_NAMED;
  const claims = isSmall && wording.allowance.references-- > 0 && claimsOf(target, wording);
  return claims && claims.join().length <= MAX_NAMED_LENGTH ? claims : [matching(target, wording)];
}

/** That a subschema does not hold. */
export function oppositeClaims(negated: Subschema, wording: Wording): string[] {
  const { mood, path } = wording;
  const forbidden = plainDemands(negated);
  if (forbidden.length > 0) return [say([{ code: "not", params: { forbidden } }], wording)];
  const names = assertionsOf(negated).join() === "propertyNames" && negated.child("propertyNames");
  const known = names && assertionsOf(names).length === 1 && valuesOf(names);
  if (known) {
    const wanted = `a key other than ${keyList(known.map(String))}`;
    return [verb(wording, `have ${wanted}`, `has ${wanted}`)];
  }
  const [only, ...more] = conditionsOf(negated);
  const test =
    only?.path.length === 1 && more.length === 0 && negated.child("properties", only.path[0]);
  const demands = test ? plainDemands(test) : [];
  if (only && demands.length > 0 && !rejectsAll(test || undefined)) {
    const below = { ...wording, path: [...path, ...only.path] };
    const opposite: Demand[] = [{ code: "not", params: { forbidden: demands } }];
    if (only.orAbsent) return [say([PRESENT, ...opposite], below)];
    return [
      mood === "must"
        ? say(opposite, below)
        : `${nameAt(below.path)} is absent or ${factOf(opposite)}`,
    ];
  }
  return [
    `it ${mood === "must" ? "must not be" : "is not"} the case that ${together(claimsOf(negated, { ...wording, mood: "is", told: undefined }))}`,
  ];
}

export function keywordClaims(subschema: Subschema, keyword: string, wording: Wording): string[] {
  const { mood, path } = wording;
  const members = subschema.children(keyword);
  const asFact = (child: Subschema): string =>
    together(claimsOf(child, { ...wording, mood: "is", told: undefined }));
  const consequence = (start: string, child: Subschema | undefined): string[] => {
    const claims = child ? claimsOf(child, { ...wording, told: undefined }) : [];
    return claims.length > 0 ? [`${start}, ${together(claims)}`] : [];
  };
  if (wording.skipping && members[0] === wording.skipping) return [];
  const mayLift = path.length === 0 && statesRule(keyword) && keyword !== "if";
  const lifted = mayLift && rulesIn(subschema, keyword);
  if (lifted) return liftedClaims(lifted, mood);
  if (isReference(keyword)) return referenceClaims(members[0]!, wording);
  if (isDependency(keyword)) {
    return dependenciesOf(subschema, keyword).flatMap(([key, needs]) => {
      const start = `when ${nameAt([...path, key])} is present`;
      if (!Array.isArray(needs)) return consequence(start, needs);
      const names = needs.map((need) => dotted([...path, need]));
      return presence(names, "present", mood).map((claim) => `${start}, ${claim}`);
    });
  }
  switch (keyword) {
    case "allOf":
      return members.flatMap((member) => claimsOf(member, wording));
    case "anyOf":
      if (members.some(saysNothing)) return [];
      return [`either ${members.map(asFact).join("; or ")}`];
    case "oneOf":
      return [`exactly one of these holds: ${members.map(asFact).join("; or ")}`];
    case "not":
      return oppositeClaims(members[0]!, wording);
    case "if": {
      // So a patch forbids a key that conflicts with a required one.
      if (saysNothing(members[0]!) && subschema.child("then"))
        return claimsOf(subschema.child("then")!, wording);
      const condition = asFact(members[0]!);
      const then = consequence(`when ${condition}`, subschema.child("then"));
      const start = then.length > 0 ? "otherwise" : `unless ${condition}`;
      const both = [...then, ...consequence(start, subschema.child("else"))];
      return both.length > 0 ? [both.join("; ")] : [];
    }
    case "additionalProperties":
    case "unevaluatedProperties": {
      const keys = keysOf(subschema, "properties");
      const isOfEveryKey =
        keyword === "additionalProperties" &&
        keys.length === 0 &&
        !subschema.keyword("patternProperties");
      if (!rejectsAll(members[0])) {
        if (!isOfEveryKey) break;
        return claimsOf(members[0]!, { ...wording, path: [...path, "*"], told: undefined });
      }
      const isListed =
        keyword === "additionalProperties" && !subschema.keyword("patternProperties");
      const rest =
        isListed && keys.length > 0 && keys.length < 9
          ? `key but ${keyList(keys)}`
          : "undeclared key";
      return [verb(wording, `have no ${rest}`, `has no ${rest}`)];
    }
    case "propertyNames": {
      const demands = plainDemands(members[0]!);
      if (demands.length === 0) break;
      const rule = mood === "must" ? `must ${phraseOfAll(demands)}` : factOf(demands);
      return [`each key${path.length > 0 ? ` of ${nameAt(path)}` : ""} ${rule}`];
    }
    case "items":
    case "contains": {
      const isQualified = ["prefixItems", "minContains", "maxContains"].some((name) =>
        subschema.keywords.includes(name),
      );
      if (isQualified || !subschema.child(keyword)) break;
      const item: Wording = { ...wording, path: [...path, "[]"], told: undefined };
      if (keyword === "items") return claimsOf(members[0]!, item);
      const wanted = `an item where ${together(claimsOf(members[0]!, { ...item, mood: "is" }))}`;
      return [verb(wording, `have ${wanted}`, `has ${wanted}`)];
    }
  }
  const demand = demandOf(subschema, keyword);
  if (demand) return [say([demand], wording)];
  const isIdle = members.every((member) => member.schema !== false && !assertionsOf(member).length);
  if (isIdle) return [];
  const place = `"${keyword}" at #${subschema.pointer}`;
  return [verb(wording, `satisfy ${place}`, `satisfies ${place}`)];
}

export function claimsOf(subschema: Subschema, above: Wording): string[] {
  const wording = { ...above, depth: above.depth + 1 };
  if (rejectsAll(subschema))
    return [wording.mood === "must" ? "no value is valid" : "nothing is valid"];
  if (wording.depth > MAX_DEPTH) {
    return referenceClaims(resolved(subschema), { ...wording, allowance: { references: 0 } });
  }
  const demands = plainDemands(subschema);
  if (demands.length > 0) return [say(demands, wording)];
  const keywords = assertionsOf(subschema).filter(
    (keyword) =>
      keyword !== "properties" &&
      keyword !== "required" &&
      // That a value with keys is an object goes without saying.
      !(keyword === "type" && subschema.keyword(keyword) === "object"),
  );
  return [
    ...keyClaims(subschema, wording),
    ...keywords.flatMap((keyword) => keywordClaims(subschema, keyword, wording)),
    ...refinementClaims(subschema, wording),
  ];
}
