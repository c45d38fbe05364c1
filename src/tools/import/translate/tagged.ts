// Conditionals that each give some tags a whole schema are a tagged union, which types can narrow.
import { OBJECT, type JsonScalar } from "../../../engine/index.js";
import { possibleKinds } from "../plain/facts.js";
import { ANYTHING, hasOnly, type Plain } from "../plain/plain.js";
import { excludeEachOther } from "../rules/switches.js";
import type { Context } from "../rules/translator.js";
import { listedValues } from "../rules/values.js";

/** A conditional on the value of one key. */
interface Variant {
  readonly conditional: Plain;
  readonly key: string;
  readonly tags: readonly JsonScalar[];
  /** The condition also holds where the key is missing. */
  readonly orAbsent: boolean;
}

function variantOf(conditional: Plain, base: Plain, context: Context): Variant | undefined {
  const condition = conditional.if;
  if (!condition || !hasOnly(conditional, ["if", "then", "else"])) return undefined;
  if (!hasOnly(condition, ["type", "properties", "required"])) return undefined;
  const [tested, ...others] = condition.properties ?? [];
  if (!tested || others.length > 0 || !(possibleKinds(condition) & OBJECT)) return undefined;
  const [key, test] = tested;
  const { required = [] } = condition;
  if (required.some((other) => other !== key)) return undefined;
  if (context.evaluated && !context.evaluated.has(key)) return undefined;
  const declared = base.properties?.get(key) ?? ANYTHING;
  const tags = listedValues([test, declared], context.kindsOfKey(key));
  const orAbsent = required.length === 0 && !base.required?.includes(key);
  return tags?.length ? { conditional, key, tags, orAbsent } : undefined;
}

/** `otherwise` holds where no variant applies. */
function unionOf(
  variants: readonly Variant[],
  otherwise: Plain,
  base: Plain,
  context: Context,
): Plain {
  const { key } = variants[0]!;
  const branch = (tag: Plain, orAbsent: boolean, body: Plain): Plain => ({
    type: ["object"],
    properties: new Map([[key, tag]]),
    ...(!orAbsent && { required: [key] }),
    allOf: [body],
  });
  const branches = variants.map(({ conditional: { then = ANYTHING, meta }, tags, orAbsent }) => ({
    ...branch({ enum: tags }, orAbsent, then),
    ...(meta && { meta }),
  }));

  const tags = variants.flatMap((variant) => variant.tags);
  const declared = listedValues([base.properties?.get(key) ?? ANYTHING], context.kindsOfKey(key));
  const others = declared?.filter((value) => !tags.includes(value));
  const orAbsent = !base.required?.includes(key) && !variants.some((one) => one.orAbsent);
  if (others?.length === 0 && !orAbsent) return { anyOf: branches };
  const untagged = others ? { enum: others } : { not: { enum: tags } };
  return { anyOf: [...branches, branch(untagged, orAbsent, otherwise)] };
}

/** `if`, `else if` and so on, as far as they test one key. */
function unionOfChain(start: Plain, base: Plain, context: Context): Plain {
  const variants: Variant[] = [];
  let rest = start;
  for (let next = variantOf(rest, base, context); next; next = variantOf(rest, base, context)) {
    if (next.key !== (variants[0] ?? next).key) break;
    // An earlier condition takes what both would.
    const tags = next.tags.filter((tag) => !variants.some((one) => one.tags.includes(tag)));
    const orAbsent = next.orAbsent && !variants.some((one) => one.orAbsent);
    variants.push({ ...next, tags, orAbsent });
    rest = rest.else ?? ANYTHING;
  }
  return variants.length > 0 ? unionOf(variants, rest, base, context) : start;
}

/** The same parts, with conditionals on a tag replaced by unions: one for all that stand side by side. */
export function withTaggedUnions(
  parts: readonly Plain[],
  base: Plain,
  context: Context,
): readonly Plain[] {
  if (context.kinds !== OBJECT) return parts;
  const found = parts.flatMap((part) => (part.else ? [] : (variantOf(part, base, context) ?? [])));
  const siblings = found.filter(({ key }) => key === found[0]!.key);
  const joined =
    siblings.length > 1 &&
    excludeEachOther(siblings.map(({ tags, orAbsent }) => ({ values: tags, orAbsent })))
      ? siblings
      : [];
  const others = parts
    .filter((part) => !joined.some(({ conditional }) => conditional === part))
    .map((part) => unionOfChain(part, base, context));
  return joined.length > 0 ? [unionOf(joined, ANYTHING, base, context), ...others] : others;
}
