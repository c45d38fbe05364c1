// What OpenAPI's `discriminator` and `nullable` add to the issues of a document.
import { discriminatorAt, memberOf, remembered, tagValuesOf, writtenAt } from "../engine/index.js";
import { distinct, fixesTags, listsValues, valuesListedBy } from "../engine/index.js";
import type { Failure, Json, Outcome, Subschema } from "../engine/index.js";
import { includes } from "./branches.js";
import { follow, type Place, type Step } from "./context.js";
import type { Demand } from "./issue.js";
import { explainKeyword } from "./keywords.js";
import { given } from "./premises.js";
import { isListed, tagFinding } from "./rules.js";

/** Where the branches fix their tags, a union is explained well without it. */
const tellingDiscriminator = /* @__PURE__ */ remembered((subschema) => {
  const discriminator = discriminatorAt(subschema);
  return discriminator && !fixesTags(discriminator) ? discriminator : undefined;
});

export function byDiscriminator(place: Place, failure: Failure): Step[] | undefined {
  const discriminator = tellingDiscriminator(place.outcome.subschema);
  if (discriminator?.keyword !== place.keyword) return undefined;
  const { key, branches, byTag } = discriminator;
  const outcomes = [...failure.outcomes];
  const tag = memberOf(place.outcome.value, key);
  const listed = (branch: Subschema): readonly Json[] =>
    tagValuesOf(branch, key) ?? [...byTag.keys()].filter((each) => byTag.get(each) === branch);
  const [only, ...rivals] = branches.filter((branch) => includes(listed(branch), tag));
  const meant = byTag.get(tag as string) ?? (rivals.length === 0 ? only : undefined);
  const outcome = outcomes.find(({ subschema }) => subschema === meant);
  if (outcome?.valid === false) {
    return follow(
      [outcome],
      given(place, () => isListed(key, [tag as Json])),
    );
  }
  // The tag is to blame only if it names no branch, where each has a name.
  const isUnknown = !meant && !only && branches.every((branch) => listed(branch).length > 0);
  return isUnknown && !outcomes.some(({ valid }) => valid)
    ? [tagFinding(place, key, distinct(branches.flatMap(listed)))]
    : undefined;
}

/** For a subschema that says `nullable: true` and still rejects `null`. Reads after "ignored:". */
export function whyNotNullable(subschema: Subschema): string {
  if (!subschema.dialect.keywords.has("nullable")) return "it belongs to OpenAPI 3.0";
  const lacksNull = (name: string): boolean =>
    listsValues(name) && !valuesListedBy(subschema, name)!.includes(null);
  return subschema.keywords.some(lacksNull)
    ? 'it does not add null to "enum"'
    : 'it adds null only to a "type" beside it, and not to subschemas';
}

export function despiteNullable(place: Place, failure: Failure): Step[] | undefined {
  const { depth } = place.outcome;
  let holder: Outcome | undefined = place.outcome;
  while (holder?.depth === depth && writtenAt(holder.subschema, "nullable") !== true) {
    holder = holder.parent;
  }
  if (holder?.depth !== depth) return undefined;
  const hint = `"nullable" is ignored: ${whyNotNullable(holder.subschema)}`;
  return Array.from(explainKeyword(place, failure), (step) =>
    "demand" in step
      ? { ...step, demand: { ...step.demand, params: { ...step.demand.params, hint } } as Demand }
      : step,
  );
}
