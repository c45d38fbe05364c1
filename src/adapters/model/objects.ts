// The form of an object: its declared keys, and the others only where the schema speaks of them.
import { keysOf, rejectsAll, requiredBy, saysNothing, saysOnly } from "../../engine/index.js";
import { schemasOfMember, type Subschema } from "../../engine/index.js";
import { demandsOf, phraseOfAll, type Demand } from "../../issues/index.js";
import { listInFull } from "../../text/index.js";
import { listForm } from "./arrays.js";
import { constrained, sizesOf, unsaidOf } from "./constraints.js";
import { choicesOf, leaf, object, union } from "./form.js";
import type { Form, Forming, Member, ObjectForm, Unsaid } from "./form.js";

const quoted = (text: string): string => JSON.stringify(text);

function patternsUnsaid(subschema: Subschema): Unsaid {
  const sentences = Array.from(subschema.named("patternProperties"), ([pattern, child]) => {
    const phrase = phraseOfAll(demandsOf(child));
    return `The value of a key that matches ${quoted(pattern)} must ${phrase}.`;
  });
  if (rejectsAll(subschema.child("additionalProperties")))
    sentences.push("No other key may be added.");
  return { keyword: "patternProperties", sentence: sentences.join("\n") };
}

/** `isExact` is false if a pattern asks more of a key than its declaration does. */
function declaredIn(subschema: Subschema, forming: Forming): [Member[], isExact: boolean] {
  const [names, required] = [subschema.child("propertyNames"), requiredBy(subschema)];
  let isExact = true;
  const members = [...new Set([...keysOf(subschema, "properties"), ...required])].map((key) => {
    const all = schemasOfMember(subschema, key).filter((each) => each !== names);
    const own = subschema.child("properties", key) ?? all[0];
    const isBarred = all.some(rejectsAll) || (names && !forming.accepts(names, key));
    isExact &&= isBarred || all.every((each) => each === own || forming.implies(own!, each));
    let form: Form = union(subschema, []);
    if (!isBarred) form = own ? forming.formOf(own) : forming.anything(subschema);
    return { key, form, isRequired: required.includes(key) };
  });
  return [members, isExact];
}

interface Others {
  readonly value: Form;
  /** One of which each key matches; none if any key will do. */
  readonly patterns: readonly string[];
  /** Whether the value's schema is the same for all keys. */
  readonly isUniform: boolean;
}

function othersIn(subschema: Subschema, declared: number, forming: Forming): Others | undefined {
  const patterned = [...subschema.named("patternProperties")];
  const extra = subschema.child("additionalProperties");
  // An open object is written with its declared keys alone, unless it cannot be meant that way.
  const isFreeForm = !subschema.keyword("properties") && !!subschema.parent && declared === 0;
  const needsMore = sizesOf(subschema, "Properties")[0] > declared;
  const isRecord = subschema.child("propertyNames") && declared === 0;
  const takesAny = extra
    ? !rejectsAll(extra)
    : patterned.length === 0 && (isFreeForm || needsMore || isRecord);
  const values = patterned.map(([, child]) => forming.formOf(child));
  if (takesAny) values.push(extra ? forming.formOf(extra) : forming.anything(subschema));
  if (values.length === 0) return undefined;
  return {
    value: union(subschema, values),
    patterns: takesAny ? [] : patterned.map(([pattern]) => pattern),
    isUniform: values.length === 1,
  };
}

function keyForm(subschema: Subschema, { patterns }: Others, forming: Forming): Form {
  const names = subschema.child("propertyNames");
  if (names && !saysNothing(names)) {
    const isString = (form: Form): boolean =>
      form.kind === "leaf" && form.keywords.type === "string";
    return union(names, choicesOf(forming.formOf(names)).filter(isString));
  }
  if (patterns.length === 0) return leaf(subschema, { type: "string" });
  const matching = patterns.map((pattern): Form => {
    const demand = { code: "pattern", params: { pattern } } as const;
    const { keywords, unsaid } = constrained([demand], forming.provider);
    return {
      ...leaf(subschema, { type: "string", ...keywords }),
      unsaid: unsaid.map((each) => ({ ...each, keyword: "patternProperties" })),
    };
  });
  return union(subschema, matching);
}

function entriesOf(
  subschema: Subschema,
  [key, value]: readonly [Form, Form],
  sizes: readonly [number, number],
  declared: readonly Member[],
  forming: Forming,
): Member {
  const entry = object(subschema, [
    { key: "key", form: key, isRequired: true },
    { key: "value", form: value, isRequired: true },
  ]);
  const list = listForm(subschema, [[], entry], sizes, forming);
  const taken = listInFull(
    declared.map((member) => quoted(member.key)),
    "or",
  );
  const sentence = `No two entries may have the same key${taken && `, and none the key ${taken}`}.`;
  const what = "that the keys of entries differ";
  list.unsaid = [...list.unsaid!, { keyword: "entries", sentence, what }];
  return { ...forming.invent("entries", list), declared: declared.map((member) => member.key) };
}

export function objectForms(subschema: Subschema, forming: Forming): ObjectForm[] {
  const [declared, isDeclaredExactly] = declaredIn(subschema, forming);
  const room = declared.filter(({ key }) => !rejectsAll(subschema.child("properties", key))).length;
  const others = othersIn(subschema, room, forming);
  const names = subschema.child("propertyNames");
  const [min, max] = sizesOf(subschema, "Properties");
  const fewest = declared.filter(({ isRequired }) => isRequired).length;
  if (max < Math.max(fewest, min)) return [];
  const form = object(subschema, [...declared]);
  const unsaid: Unsaid[] = [];
  let [least, most] = [fewest, room];
  let arePatternsKept = isDeclaredExactly && (others?.isUniform ?? true);

  if (others && forming.provider.hasOpenValues) {
    [form.others, most] = [others.value, Infinity];
    arePatternsKept &&= others.patterns.length === 0;
    const isIdle = !names || (saysOnly(names) && forming.accepts(names, ""));
    if (!isIdle) {
      const sentence = `Each key must ${phraseOfAll(demandsOf(names))}.`;
      unsaid.push({ keyword: "propertyNames", sentence });
    }
  } else if (others) {
    const sizes = [Math.max(0, min - room), max - fewest] as const;
    const parts = [keyForm(subschema, others, forming), others.value] as const;
    form.members.push(entriesOf(subschema, parts, sizes, declared, forming));
    [least, most] = [least + sizes[0], most + sizes[1]];
    arePatternsKept &&= !names || others.patterns.length === 0;
  }

  if (!arePatternsKept) unsaid.push(patternsUnsaid(subschema));
  const counts: Demand[] = [];
  if (least < min) counts.push({ code: "minProperties", params: { limit: min } });
  if (most > max) counts.push({ code: "maxProperties", params: { limit: max } });
  return [{ ...form, unsaid: [...unsaid, ...counts.map((demand) => unsaidOf(demand))] }];
}
