// What variants cannot say, in words for a description.
import { reachable } from "../../engine/index.js";
import { capitalised } from "../../text/index.js";
import { claimsOf, keywordClaims, oppositeClaims } from "../../tools/describe/claims.js";
import { together, wordingOf, type Wording } from "../../tools/describe/wording.js";
import { subschemasIn, type Demand, type Describe } from "../variants/index.js";
import { withWholePattern } from "./constraints.js";

function claimsOfDemand(demand: Demand, wording: Wording): string[] {
  if ("subschema" in demand) return claimsOf(demand.subschema, wording);
  if ("all" in demand) return demand.all.flatMap((term) => claimsOfDemand(term, wording));
  if ("subschema" in demand.not) return oppositeClaims(demand.not.subschema, wording);
  const terms = "all" in demand.not ? demand.not.all : [demand.not];
  const ways = terms.map((term) =>
    together(claimsOfDemand("not" in term ? term.not : { not: term }, wording)),
  );
  return [`either ${ways.join("; or ")}`];
}

export const describe: Describe = (parts, rest) => {
  const claims = [
    ...parts.flatMap(({ owner, keyword }) => keywordClaims(owner, keyword, wordingOf("must"))),
    ...(rest ? claimsOfDemand(rest, wordingOf("must")) : []),
  ];
  const patterns = [...parts.map(({ owner }) => owner), ...(rest ? subschemasIn(rest) : [])]
    .flatMap((start) => reachable(start))
    .flatMap((at) => at.keyword<string>("pattern") ?? []);
  return claims.map((claim) => `${capitalised(patterns.reduce(withWholePattern, claim))}.`);
};
