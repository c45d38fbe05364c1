import { createRunner, standardProperties, validatorOf } from "../../builder/index.js";
import type { Validator } from "../../engine/index.js";
import type { Infer, SchemaLike, StandardProperties } from "../../infer/index.js";
import { DEFAULT_MAX_ISSUES, reword, ValidationError } from "../../issues/index.js";
import type { Issue, ValidateOptions, ValidationResult } from "../../issues/index.js";
import { readSchema, type HasNode } from "../../tree/index.js";
import { Catalogue, type Declared } from "./declared.js";
import { FORM_DATA, gatherFields, tagOf } from "./fields.js";
import { isOnShapeless, limitIssue, restate, shapeIssues, splitsSecret } from "./issues.js";
import { PastLimit } from "./limits.js";
import { Reader } from "./reader.js";
import type { Reading } from "./reading.js";
import { readSettings, type Settings, type TextOptions } from "./settings.js";

/** What `fromText` gives. It reads a whole input, and so cannot be a part of another schema. */
export interface TextSchema<out Output = unknown> extends HasNode {
  readonly "~output": Output;
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- only this record admits `FormData`
  readonly "~standard": StandardProperties<Record<string, any>, Output>;
  /** Reads the input, and gives the parsed value or the issues. */
  readonly validate: (input: unknown, options?: ValidateOptions) => ValidationResult<Output>;
  /** Reads the input, and gives the parsed value or throws a `ValidationError`. */
  readonly parse: (input: unknown, options?: ValidateOptions) => Output;
}

type Validate = TextSchema["validate"];

/** Each combination of a schema's conditions may add an entry, and the input chooses among them. */
const MAX_CATALOGUED = 10_000;

function readInput(
  input: unknown,
  validator: Validator,
  declared: Declared,
  settings: Settings,
): Reading | PastLimit {
  try {
    const tag = tagOf(input);
    const field = gatherFields(input, tag, declared, settings);
    return new Reader(validator, settings, tag === FORM_DATA).read(field, declared);
  } catch (error) {
    if (error instanceof PastLimit) return error;
    throw error;
  }
}

function validateReading(
  reading: Reading,
  validate: Validate,
  options: ValidateOptions | undefined,
): ValidationResult<unknown> {
  const maxIssues = options?.maxIssues ?? DEFAULT_MAX_ISSUES;
  const issues: Issue[] = [];
  for (const issue of shapeIssues(reading)) {
    if (issues.push(reword(issue, options)) >= maxIssues) break;
  }
  const result = validate(reading.value, {
    ...options,
    ...(splitsSecret(reading) && { showValues: false }),
    // A schema's own messages never come here, and so stay as they are.
    messages: (issue) => reword(restate(issue, reading), options).message,
  });
  if (result.valid && issues.length === 0) return result;
  for (const issue of result.valid ? [] : result.issues) {
    if (isOnShapeless(issue, reading)) continue;
    issues.push({ ...restate(issue, reading), message: issue.message });
  }
  return { valid: false, issues: issues.slice(0, maxIssues) };
}

/**
 * Reads `process.env`, a record of text, `URLSearchParams` or `FormData` by the types that a schema
 * declares, and then validates with it. Its result and its JSON Schema are those of the schema.
 *
 * @example
 * ```ts
 * const Search = s.fromText(s.object({ page: s.integer().default(1), tags: s.array(s.string()) }));
 * const { page, tags } = Search.parse(new URLSearchParams("page=2&tags=new&tags=sale"));
 * ```
 */
export function fromText<Of extends SchemaLike>(
  schema: Of,
  options?: TextOptions,
): TextSchema<Infer<Of>> {
  const node = readSchema("fromText", schema);
  const settings = readSettings("fromText", options);
  let validateValue: Validate | undefined;
  let validator: Validator | undefined;
  let catalogue: Catalogue;
  let declared: Declared | undefined;

  const validate: Validate = (input, options) => {
    validateValue ??= createRunner(node).validate;
    validator ??= validatorOf(schema);
    if (!declared || catalogue.size > MAX_CATALOGUED) {
      catalogue = new Catalogue();
      declared = catalogue.of([validator.root]);
    }
    const reading = readInput(input, validator, declared, settings);
    return reading instanceof PastLimit
      ? { valid: false, issues: [reword(limitIssue(reading), options)] }
      : validateReading(reading, validateValue, options);
  };
  const parse: TextSchema["parse"] = (input, options) => {
    const result = validate(input, options);
    if (result.valid) return result.value;
    throw new ValidationError(result.issues);
  };
  const text = { "~node": node, validate, parse };
  // `~output` exists only in the types.
  return Object.freeze({ ...text, "~standard": standardProperties(text) }) as TextSchema<Infer<Of>>;
}
