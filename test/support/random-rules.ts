// Random objects with random rules, each with its whole truth table. The verdicts come from plain
// predicates that share no code with the package.
import fc from "fast-check";

type Row = Record<string, unknown>;
type Predicate = (row: Row) => boolean;

export interface RuleSet {
  /** A builder expression over `s`. */
  readonly source: string;
  /** Each rule's method, in order. */
  readonly codes: readonly string[];
  /** Every combination of the keys' sample values, absence included. */
  readonly rows: readonly { readonly value: Row; readonly valid: boolean }[];
  /** The places in `codes` of the rules that a row breaks. */
  brokenBy(row: Row): number[];
}

export interface RuleSetOptions {
  /** Only the rules and clauses that look at presence. */
  readonly presenceOnly?: boolean;
  /** Whether keys may have defaults. They may unless this is false. */
  readonly defaults?: boolean;
  /** The names to draw keys from; at least five. */
  readonly names?: readonly string[];
}

interface Kind {
  readonly source: string;
  readonly samples: readonly unknown[];
  /** A narrower schema for a clause, and what it admits. */
  readonly narrower?: readonly [string, (value: unknown) => boolean];
}

interface Key extends Kind {
  readonly name: string;
  readonly presence: "required" | "optional" | "default";
}

const NESTED: Kind = {
  source: 's.object({ n: s.enum(["p", "q"]).optional() })',
  samples: [{}, { n: "p" }, { n: "q" }],
};

const KINDS: readonly Kind[] = [
  {
    source: "s.string()",
    samples: ["x", "long"],
    narrower: ["s.string().min(2)", (value) => typeof value === "string" && value.length >= 2],
  },
  { source: 's.enum(["p", "q", "r"])', samples: ["p", "q", "r"] },
  { source: "s.boolean()", samples: [true, false] },
  {
    source: "s.enum([1, 2])",
    samples: [1, 2],
    narrower: ["s.number().max(1)", (value) => value === 1],
  },
  {
    source: "s.string().nullable()",
    samples: ["x", null],
    narrower: ["s.string()", (value) => value !== null],
  },
  NESTED,
];

const text = (value: unknown): string => JSON.stringify(value);
/** Computed where a plain `__proto__` would set the prototype. */
const field = (name: string): string => (name === "__proto__" ? `[${text(name)}]` : text(name));
const get = (row: Row, name: string): unknown => (Object.hasOwn(row, name) ? row[name] : undefined);
const has = (row: Row, name: string): boolean => get(row, name) !== undefined;

class Draw {
  readonly #numbers: Iterator<number>;

  constructor(seed: number) {
    this.#numbers = fc.sample(fc.noBias(fc.nat()), { seed, numRuns: 600 }).values();
  }
  below(limit: number): number {
    return this.#numbers.next().value % limit;
  }
  one<Item>(items: readonly Item[]): Item {
    return items[this.below(items.length)]!;
  }
  /** In random order. */
  some<Item>(items: readonly Item[], min: number, max: number): Item[] {
    const left = [...items];
    const length = Math.min(min + this.below(max - min + 1), left.length);
    return Array.from({ length }, () => left.splice(this.below(left.length), 1)[0]!);
  }
}

function drawRequirement(draw: Draw, key: Key, presenceOnly: boolean): [string, Predicate] {
  const value = (row: Row): unknown => get(row, key.name);
  const forms: [string, Predicate][] = [];
  if (key.presence !== "default") {
    forms.push(["s.present", (row) => has(row, key.name)]);
    forms.push(["s.absent", (row) => !has(row, key.name)]);
  }
  if (presenceOnly) return draw.one(forms);
  if (key.source === NESTED.source) {
    const inner = (row: Row): unknown => (value(row) as Row | undefined)?.n;
    forms.push(['{ n: "p" }', (row) => inner(row) === "p"]);
    forms.push(["{ n: s.present }", (row) => inner(row) !== undefined]);
    forms.push(["{ n: s.absent }", (row) => has(row, key.name) && inner(row) === undefined]);
    return draw.one(forms);
  }
  const literal = draw.one(key.samples);
  const literals = draw.some(key.samples, 1, 2);
  forms.push([text(literal), (row) => value(row) === literal]);
  forms.push([text(literals), (row) => literals.includes(value(row))]);
  if (key.narrower) {
    const [source, admits] = key.narrower;
    forms.push([source, (row) => has(row, key.name) && admits(value(row))]);
    forms.push([`${source}.optional()`, (row) => !has(row, key.name) || admits(value(row))]);
  }
  return draw.one(forms);
}

function drawClause(draw: Draw, keys: readonly Key[], presenceOnly: boolean): [string, Predicate] {
  const chosen = draw.some(keys, 1, 2);
  if (draw.below(3) === 0 && chosen.every((key) => key.presence !== "default")) {
    const names = chosen.map((key) => key.name);
    return [text(names), (row) => names.every((name) => has(row, name))];
  }
  const parts = chosen.map((key) => drawRequirement(draw, key, presenceOnly));
  const entries = parts.map(([source], index) => `${field(chosen[index]!.name)}: ${source}`);
  return [`{ ${entries.join(", ")} }`, (row) => parts.every(([, holds]) => holds(row))];
}

function drawPresenceRule(draw: Draw, code: string, names: readonly string[]): [string, Predicate] {
  const chosen = draw.some(names, 2, 4);
  const groups: string[][] = [];
  for (const name of chosen) {
    if (groups.length >= 2 && draw.below(2) === 0) draw.one(groups).push(name);
    else groups.push([name]);
  }
  const listed = text(groups.map((group) => (group.length === 1 ? group[0] : group)));
  const touched = (row: Row): string[][] => groups.filter((g) => g.some((name) => has(row, name)));
  const whole = (row: Row): string[][] => groups.filter((g) => g.every((name) => has(row, name)));
  const [first, ...needs] = chosen as [string, ...string[]];
  switch (code) {
    case "requireTogether":
      return [text(chosen), (row) => chosen.every((name) => has(row, name) === has(row, first))];
    case "exclusiveGroups":
      return [listed, (row) => touched(row).length <= 1];
    case "exactlyOneOf":
      return [listed, (row) => touched(row).length === 1 && whole(row).length === 1];
    case "notTogether":
      return [text(chosen), (row) => chosen.some((name) => !has(row, name))];
    case "atLeastOneOf":
      return [listed, (row) => whole(row).length >= 1];
    default:
      return [
        `{ ${field(first)}: ${text(needs)} }`,
        (row) => !has(row, first) || needs.every((name) => has(row, name)),
      ];
  }
}

function drawIfThen(draw: Draw, keys: readonly Key[], presenceOnly: boolean): [string, Predicate] {
  const clause = (): [string, Predicate] => drawClause(draw, keys, presenceOnly);
  const [condition, then, otherwise] = [clause(), clause(), draw.below(3) ? undefined : clause()];
  return [
    `${condition[0]}, ${then[0]}${otherwise ? `, { else: ${otherwise[0]} }` : ""}`,
    (row) => (condition[1](row) ? then[1](row) : (otherwise?.[1](row) ?? true)),
  ];
}

function drawSwitch(draw: Draw, keys: readonly Key[], tag: Key): [string, Predicate] {
  const clause = (): [string, Predicate] =>
    draw.below(5) ? drawClause(draw, keys, false) : ["{}", () => true];
  const cases = draw.some(tag.samples, 1, 3).map((value) => ({ value, clause: clause() }));
  const otherwise = draw.below(2) ? clause() : undefined;
  const listed = cases.map((each) => `${text(String(each.value))}: ${each.clause[0]}`).join(", ");
  return [
    `${text(tag.name)}, { ${listed} }${otherwise ? `, { otherwise: ${otherwise[0]} }` : ""}`,
    (row) => {
      const chosen = cases.find((each) => each.value === get(row, tag.name))?.clause ?? otherwise;
      return chosen?.[1](row) ?? false;
    },
  ];
}

const PRESENCE_CODES = [
  "requireTogether",
  "exclusiveGroups",
  "exactlyOneOf",
  "atLeastOneOf",
  "notTogether",
  "dependentRequired",
];

/** The same seed gives the same rule set. */
export function randomRuleSet(seed: number, options: RuleSetOptions = {}): RuleSet {
  const { presenceOnly = false, defaults = true, names = ["a", "b", "c", "d", "e"] } = options;
  const draw = new Draw(seed);
  const keys = draw.some(names, 3, 5).map((name, index): Key => {
    const kind = presenceOnly ? { source: "s.string()", samples: ["x"] } : draw.one(KINDS);
    // The first two are optional, so that a rule on presence always has keys to name.
    const chance = index < 2 || presenceOnly ? 9 : draw.below(6);
    const presence = chance === 0 ? "required" : chance === 1 && defaults ? "default" : "optional";
    return { ...kind, name, presence };
  });
  const undefaulted = keys.filter((key) => key.presence !== "default").map((key) => key.name);
  const tags = presenceOnly ? [] : keys.filter((key) => key.source !== NESTED.source);

  const rules = Array.from({ length: 1 + draw.below(4) }, () => {
    const onValues = tags.length > 0 ? ["ifThen", "switchOn", "switchOn"] : [];
    const code = draw.one([...PRESENCE_CODES, "ifThen", ...onValues]);
    const [given, holds] =
      code === "ifThen"
        ? drawIfThen(draw, keys, presenceOnly)
        : code === "switchOn"
          ? drawSwitch(draw, keys, draw.one(tags))
          : drawPresenceRule(draw, code, undefaulted);
    return { code, holds, call: `.${code}(${given})` };
  });

  const shape = keys.map(({ name, source, presence, samples }) => {
    const suffix = {
      required: "",
      optional: ".optional()",
      default: `.default(${text(samples[0])})`,
    };
    return `${field(name)}: ${source}${suffix[presence]}`;
  });
  const values = keys.reduce<Row[]>(
    (rows, key) =>
      rows.flatMap((row) => [row, ...key.samples.map((v) => ({ ...row, [key.name]: v }))]),
    [{}],
  );
  const brokenBy = (row: Row): number[] => {
    const filled = keys
      .filter((key) => key.presence === "default" && !has(row, key.name))
      .reduce((all, key) => ({ ...all, [key.name]: key.samples[0] }), row);
    return rules.flatMap((rule, index) => (rule.holds(filled) ? [] : index));
  };
  const isValid = (row: Row): boolean =>
    keys.every((key) => key.presence !== "required" || has(row, key.name)) &&
    brokenBy(row).length === 0;
  return {
    source: `s.object({ ${shape.join(", ")} })${rules.map((rule) => rule.call).join("")}`,
    codes: rules.map((rule) => rule.code),
    rows: values.map((value) => ({ value, valid: isValid(value) })),
    brokenBy,
  };
}
