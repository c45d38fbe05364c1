// For a provider that requires every key: `null` stands for an absent one, unless it is a value there.
import type { Compiled } from "../../builder/index.js";
import { noteOf } from "../../emit/index.js";
import { appliedInPlace, keysOf, reachable } from "../../engine/index.js";
import { choicesOf, formsFrom, leaf, lines, object, union } from "./form.js";
import type { Form, Forming, Member } from "./form.js";
import { positionsOf } from "./positions.js";

/** Whether `absentWhen` makes `null` an absent key in every object that declares the key. */
export function blankKeysOf({ validator, notes }: Compiled): (key: string) => boolean {
  const all = reachable(validator.root);
  const owners = new Map(
    all.flatMap((owner) => {
      const blanked = noteOf(notes, owner)?.blanked;
      return blanked ? appliedInPlace(owner).map((part) => [part, blanked] as const) : [];
    }),
  );
  const isBlank = new Map<string, boolean>();
  for (const subschema of all) {
    const owner = owners.get(subschema);
    for (const key of keysOf(subschema, "properties")) {
      const isBlankHere = !!owner?.blanks?.includes(null) && owner.shape.has(key);
      isBlank.set(key, isBlankHere && isBlank.get(key) !== false);
    }
  }
  return (key) => isBlank.get(key) ?? false;
}

const takesNull = ({ form }: Member): boolean =>
  choicesOf(form).some((choice) => choice.kind === "leaf" && choice.keywords.type === "null");

/** The description stays on the key, where a model looks for it. */
function widened(form: Form, choice: Form, hint?: string): Form {
  const base = form.kind === "union" && !form.name ? form : union(form.origin, [form]);
  const description = lines(base.description, hint);
  return { ...base, description, branches: [...base.branches, choice] };
}

function withMarker(form: Form, { invent }: Forming): Form {
  const marker = invent("absent", leaf(form.origin, { type: "boolean", enum: [true] }));
  const hint = `Write {"${marker.key}":true} to give no value.`;
  return widened(form, object(form.origin, [marker]), hint);
}

export function requireAllKeys(
  root: Form,
  isBlank: (key: string) => boolean,
  forming: Forming,
): void {
  const positions = new Set(formsFrom(root).map(positionsOf(root)));
  for (const { objects, members } of positions) {
    for (const [key, rivals] of members) {
      const optional = rivals.filter(({ isRequired }) => !isRequired);
      const isNullFree = !rivals.some(takesNull);
      const saysAbsence = isBlank(key) && optional.every(takesNull);
      // A key that only other variants have may be given as `null` too.
      if (isNullFree && (optional.length > 0 || rivals.length < objects.length))
        for (const member of rivals) member.isAbsentIfNull = !member.role;
      for (const member of optional) {
        const { form } = member;
        member.isRequired = true;
        if (isNullFree) member.form = widened(form, leaf(form.origin, { type: "null" }));
        else if (!saysAbsence) member.form = withMarker(form, forming);
      }
    }
  }
}
