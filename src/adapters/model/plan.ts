// From a schema to what a provider is sent, and to what it takes to read the answer.
import { compiledOf, emitSchemas } from "../../builder/index.js";
import type { Emission, Loss } from "../../emit/index.js";
import { loadEmitted, SchemaError } from "../../engine/index.js";
import { nodeOf, type HasNode } from "../../tree/index.js";
import { addressOf, asVariants, type Place } from "../variants/index.js";
import { blankKeysOf, requireAllKeys } from "./absence.js";
import { formsFrom, formsUnder, object, type Form, type ObjectForm } from "./form.js";
import { Forms } from "./forms.js";
import { findExcess, type Excess } from "./limits.js";
import { PROVIDERS, type ModelProvider, type Provider, type Written } from "./providers.js";
import { prune } from "./prune.js";
import { findCycle, loosenCycles, surelyUnder } from "./recursion.js";
import { describe } from "./sentences.js";
import { separateStarts } from "./starts.js";
import { write } from "./write.js";

/** The key of the object around a root that is not one. */
export const WRAPPER = "value";

export interface Plan {
  readonly jsonSchema: Written;
  readonly losses: Loss[];
  /** Of the schema's own value, inside any wrapper. */
  readonly form: Form;
  readonly isWrapped: boolean;
}

/** An export describes a refinement or reports it, as its author chose. Here each is described. */
function emissionOf(schema: HasNode, listsAccepted: boolean): Emission {
  const emission = emitSchemas([nodeOf(schema)], "input");
  for (const note of emission.notes.values()) {
    if (!note.refined) continue;
    const refinements = note.refined.refinements.flatMap((each) =>
      (each.isDescribed && !listsAccepted ? [true] : [true, false]).map((isDescribed) => ({
        ...each,
        isDescribed,
      })),
    );
    note.refined = { ...note.refined, refinements };
  }
  return emission;
}

function refusedRecursion(form: Form, { recursion }: Provider): Excess | undefined {
  if (recursion === "any") return undefined;
  const at = findCycle(form, recursion === "none" ? formsUnder : surelyUnder);
  const unless = recursion === "none" ? "" : " unless it passes through a declared key";
  return at && { at, problem: `takes no recursion${unless}` };
}

/** The object that a form is, if it is always one, after the unions that lead to it. */
function soleObjectOf(form: Form, aliases: Form[] = []): [ObjectForm, Form[]] | undefined {
  if (form.kind === "object") return [form, aliases];
  if (form.kind !== "union" || form.branches.length > 1) return undefined;
  return soleObjectOf(form.branches[0]!, [...aliases, form]);
}

/** `listsAccepted` is whether the losses include those accepted by `export: "describe"`. */
export function planFor(
  schema: HasNode,
  target: ModelProvider,
  maxVariants: number,
  listsAccepted = true,
): Plan {
  const provider = PROVIDERS[target];
  const compiled = compiledOf(schema);
  const losses = new Map<string, Loss>();
  const onLoss = (loss: Loss): void => void losses.set(loss.message, loss);
  const request = { target, onLoss, absentKeys: "omitted", maxVariants, describe } as const;
  const { document, placeOf } = asVariants(emissionOf(schema, listsAccepted), request);
  const validator = loadEmitted(document, new Map());
  const forms = new Forms(validator, provider);
  const placeOfForm = ({ origin }: Form): Place => placeOf(forms.pointerOf(origin));
  function refuse(excess: Excess | undefined): void {
    if (!excess) return;
    const place = placeOfForm(excess.at);
    const message = `forModel: ${target} ${excess.problem} ${addressOf(place)}`;
    throw new SchemaError(message, place.pointer, place.documentUri);
  }

  const form = forms.formOf(validator.root);
  if (!prune(form, provider)) refuse({ at: form, problem: "takes no schema that has no value" });
  if (provider.recursion === "throughOptionalKeys") loosenCycles(form);
  refuse(refusedRecursion(form, provider));
  if (!provider.hasOptionalKeys) requireAllKeys(form, blankKeysOf(compiled), forms);
  if (provider.needsDistinctStarts) separateStarts(form, forms);

  const sole = soleObjectOf(form);
  const wrapper = object(form.origin, [{ key: WRAPPER, form, isRequired: true }]);
  const written = write(...(sole ?? [wrapper, []]), provider);
  refuse(findExcess(written, provider));

  for (const each of formsFrom(form)) {
    for (const { keyword, what = `this "${keyword}"` } of each.unsaid ?? []) {
      const place = placeOfForm(each);
      const message = `Cannot export ${what} to ${target} ${addressOf(place)}`;
      onLoss({ keyword, ...place, message });
    }
  }
  return { jsonSchema: written.schema, losses: [...losses.values()], form, isWrapped: !sole };
}
