// JSON Schema cannot compare two values, so this rule runs as a refinement.
import { isScalar, type Comparison, type Operator } from "../engine/index.js";
import { quote } from "../text/index.js";
import {
  expect,
  hasDefault,
  listedBy,
  optionalIn,
  readText,
  refuse,
  transforms,
} from "../tree/index.js";
import type { Definition, ObjectDefinition, Refinement } from "../tree/index.js";
import type { NameKey } from "./groups.js";
import { readRuleOptions } from "./rule.js";

export type Compare = Extract<Refinement, { code: "compare" }>;

/** `key` is not `operator` `other`. */
export interface CompareFault {
  readonly key: string;
  readonly operator: Operator;
  readonly other: string;
  /** The two were compared as instants in this format. */
  readonly format?: Comparison["format"];
}

/** What follows "must", of numbers and of instants. */
const PHRASES: Readonly<Record<Operator, readonly [string, string?]>> = {
  "<": ["be less than", "be before"],
  "<=": ["be at most", "not be after"],
  ">": ["be greater than", "be after"],
  ">=": ["be at least", "not be before"],
  "==": ["equal"],
  "!=": ["differ from"],
};

const FORMATS = ["date", "time", "date-time"] as const;

/** The option `export`, which says that the author accepts the loss. */
export function readDescribed(call: string, given: unknown): boolean {
  expect(given === undefined || given === "describe", call, 'export to be "describe"', given);
  return !!given;
}

export function readCompare(...[first, operator, second, options]: unknown[]): Compare {
  const code = "compare";
  const [labels, exported] = readRuleOptions(code, options, "export");
  const keys = [readText(code, first), readText(code, second)] as const;
  const operators = Object.keys(PHRASES);
  expect(operators.includes(operator as string), code, `one of ${operators.join(" ")}`, operator);
  if (first === second) refuse(code, `${quote(first)} is compared with itself`);
  return {
    code,
    keys,
    operator: operator as Operator,
    path: [keys[0]],
    name: labels.name,
    message: labels.message,
    isDescribed: readDescribed(code, exported),
  };
}

/** A string that is in no format may be in any, so that an `allOf` is in that of its parts. */
function typesOf(form: Definition, annotated: unknown): readonly string[] | undefined {
  const anyString = ["string", ...FORMATS];
  switch (form.kind) {
    case "string": {
      // A pattern may stand in for the format, as it does for Zod's.
      const names = [
        form.constraints.some(({ pattern }) => pattern) && annotated,
        ...(form.formats ?? []).map(({ name }) => name),
      ];
      const format = FORMATS.find((name) => names.includes(name));
      return format ? [format] : anyString;
    }
    case "enum":
      return form.values.flatMap((value) =>
        typeof value === "string" ? anyString : value === null ? [] : typeof value,
      );
    case "integer":
      return ["number"];
    case "null":
    case "nullable":
    case "never":
      return [];
    default:
      return /unknown|not|document/.test(form.kind) ? undefined : [form.kind];
  }
}

/** How the object's keys are compared. It refuses keys that cannot be. */
export function comparisonOf({ keys, operator }: Compare, object: ObjectDefinition): Comparison {
  const nodes = keys.map((key) => object.shape.get(key)!);
  const [first, second] = nodes.map(({ definition, annotations }, index) => {
    const complain = (problem: string): never =>
      refuse("compare", `${quote(keys[index])} ${problem}`);
    if (transforms(definition)) complain("is transformed, so only its presence can be tested");
    const types = new Set(listedBy(definition, (form) => typesOf(form, annotations.format)));
    if (types.has("string")) FORMATS.forEach((format) => types.delete(format));
    const [type] = types;
    if (types.size !== 1 || /object|array/.test(type!)) complain("must hold scalars of one type");
    return type!;
  });
  const format = FORMATS.find((name) => name === first && name === second);
  const isOrder = !!PHRASES[operator][1];
  const isText = (type?: string): boolean => type !== "number" && type !== "boolean";
  const isMixed = first !== second;
  if (
    isMixed &&
    (isOrder || !isText(first) || !isText(second) || ![first, second].includes("string"))
  ) {
    refuse("compare", `${quote(keys[0])} is a ${first}, but ${quote(keys[1])} is a ${second}`);
  }
  if (isOrder && !format && first !== "number") {
    refuse(
      "compare",
      `${operator} needs numbers, or strings in the format date, time or date-time`,
    );
  }
  return {
    sides: nodes.map((node, index) =>
      hasDefault(node) && isScalar(node.defaultValue)
        ? [keys[index]!, node.defaultValue]
        : [keys[index]!],
    ),
    operator,
    format,
    blanks: object.blanks ?? [],
    required: keys.filter((key) => !optionalIn(object)(key)),
  };
}

export const compareFault = ({ sides, operator, format }: Comparison): CompareFault => ({
  key: sides[0]![0],
  operator,
  other: sides[1]![0],
  ...(format && { format }),
});

export function compareSentence(
  { key, operator, other, format }: CompareFault,
  nameKey: NameKey = quote,
): string {
  const [plain, ofInstants = plain] = PHRASES[operator];
  return `${nameKey(key)} must ${format ? ofInstants : plain} ${nameKey(other)}`;
}

/** What a refinement of the definition asks, in the author's words if there are any. */
export const refinementSentence = (refinement: Refinement, of: Definition): string =>
  refinement.message ??
  (refinement.code === "compare"
    ? compareSentence(compareFault(comparisonOf(refinement, of as ObjectDefinition)))
    : `${refinement.keys?.map(quote).join(", ") ?? "the value"} must pass a custom check`);
