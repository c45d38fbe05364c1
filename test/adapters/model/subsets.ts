// Each provider's published subset and limits, as a checker that shares nothing with the package.
export type Sent = Record<string, any>;

export const PROVIDERS = ["openai", "anthropic", "gemini"] as const;
export type Provider = (typeof PROVIDERS)[number];

const SHARED =
  "type title description enum anyOf $ref $defs properties required additionalProperties items minItems";
const KEYWORDS = {
  openai: `${SHARED} pattern format multipleOf minimum maximum exclusiveMinimum exclusiveMaximum maxItems`,
  anthropic: `${SHARED} pattern format`,
  gemini: `${SHARED} format prefixItems maxItems minimum maximum`,
};
const FORMATS = [
  "date-time",
  "time",
  "date",
  "duration",
  "email",
  "hostname",
  "ipv4",
  "ipv6",
  "uuid",
];

export const resolve = (schema: Sent, root: Sent): Sent =>
  !schema.$ref
    ? schema
    : resolve(schema.$ref === "#" ? root : root.$defs[schema.$ref.slice(8)], root);

export function branchesOf(schema: Sent, root: Sent): Sent[] {
  const target = resolve(schema, root);
  return target.anyOf
    ? [...new Set<Sent>(target.anyOf.flatMap((at: Sent) => branchesOf(at, root)))]
    : [target];
}

const childrenOf = (schema: Sent): Sent[] =>
  [
    schema.anyOf,
    schema.prefixItems,
    Object.values(schema.properties ?? {}),
    schema.items,
    schema.additionalProperties,
  ]
    .flat()
    .filter(Boolean);

const within = (schema: Sent): Sent[] => [schema, ...childrenOf(schema).flatMap(within)];

function loops(start: Sent, root: Sent, next: (schema: Sent) => Sent[]): boolean {
  const reached = new Set(next(start).map((at) => resolve(at, root)));
  for (const schema of reached) for (const child of next(schema)) reached.add(resolve(child, root));
  return reached.has(start);
}

const requiredChildren = (schema: Sent): Sent[] =>
  childrenOf({
    ...schema,
    properties: schema.required?.map((key: string) => schema.properties[key]),
  });

function depthOf(schema: Sent, root: Sent, above: readonly Sent[] = []): number {
  const target = resolve(schema, root);
  if (above.includes(target)) return 0;
  const below = childrenOf(target).map((child) => depthOf(child, root, [...above, target]));
  return Number(target.type === "object") + Math.max(0, ...below);
}

function startAlike(one: Sent, other: Sent, root: Sent): boolean {
  const [[key, first] = [], [rival, second] = []] = [one, other].map(
    (at) => Object.entries<Sent>(at.properties)[0],
  );
  if (key !== rival) return false;
  if (!first || !second) return true;
  const [mine, theirs] = [first, second].map((at) =>
    branchesOf(at, root).flatMap((branch) => branch.enum ?? undefined),
  );
  return (
    [...mine!, ...theirs!].includes(undefined) || mine!.some((value) => theirs!.includes(value))
  );
}

/** What the provider would refuse. */
export function faultsIn(root: Sent, provider: Provider): string[] {
  const faults: string[] = [];
  const check = (holds: unknown, fault: string): unknown => holds || faults.push(fault);
  const all = [root, ...Object.values<Sent>(root.$defs ?? {})].flatMap(within);
  const keys = all.flatMap((schema) => Object.keys(schema.properties ?? {}));
  check(root.type === "object" && !root.anyOf, "the root is not an object");

  for (const schema of all) {
    const { type, anyOf, $ref, properties, required, format, pattern = "" } = schema;
    check(typeof schema === "object", "a boolean schema");
    for (const keyword of Object.keys(schema))
      check(KEYWORDS[provider].split(" ").includes(keyword), keyword);
    check(!anyOf || (!type && !properties && anyOf.length > 0), "anyOf beside type");
    check(!$ref || /^#(\/\$defs\/[\w.-]+)?$/.test($ref), "a reference that is not plain");
    check(
      !$ref || provider === "anthropic" || Object.keys(schema).length === 1,
      "keywords beside $ref",
    );
    check(type !== "array" || schema.items, "an array without items");
    const kinds = provider === "gemini" ? ["string", "number"] : ["string", "number", "boolean"];
    check(
      schema.enum?.every((value: unknown) => kinds.includes(typeof value)) ?? true,
      "an enum's value",
    );
    if (provider === "gemini") {
      check(!loops(schema, root, requiredChildren), "recursion through required keys");
      continue;
    }
    check(typeof type === "string" || anyOf || $ref, "no type");
    check(type !== "object" || schema.additionalProperties === false, "an open object");
    check(
      !format || FORMATS.includes(format) || (format === "uri" && provider === "anthropic"),
      format,
    );
    check(!/\(\?<?[=!]|\\[1-9bBk]/.test(pattern.replaceAll("\\\\", "")), "an irregular pattern");
    if (provider === "anthropic") {
      check(!(schema.minItems > 1), "minItems above 1");
      check(!loops(schema, root, childrenOf), "recursion");
      continue;
    }
    check(!properties || `${Object.keys(properties)}` === `${required}`, "an optional key");
    const objects = anyOf ? branchesOf(schema, root).filter((at) => at.type === "object") : [];
    for (const [index, one] of objects.entries())
      check(
        !objects.slice(0, index).some((other) => startAlike(one, other, root)),
        "objects that start alike",
      );
    check(!(schema.enum?.length > 250 && schema.enum.join("").length > 15_000), "a long enum");
  }

  if (provider === "openai") {
    const values = all.flatMap((schema) => schema.enum ?? []);
    check(keys.length <= 5000, "too many properties");
    check(values.length <= 1000, "too many enum values");
    check(
      [...keys, ...values, ...Object.keys(root.$defs ?? {})].join("").length <= 120_000,
      "too much text",
    );
    check(depthOf(root, root) <= 10, "too deep");
  }
  if (provider === "anthropic") {
    const members = all.flatMap((schema) => Object.values<Sent>(schema.properties ?? {}));
    check(
      keys.length - all.flatMap((schema) => schema.required ?? []).length <= 24,
      "too many optional keys",
    );
    check(members.filter((member) => resolve(member, root).anyOf).length <= 16, "too many unions");
  }
  return faults;
}
