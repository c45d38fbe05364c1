import { createRunner, standardProperties } from "../../builder/index.js";
import type { Loss } from "../../emit/index.js";
import type { Infer, SchemaLike, StandardProperties } from "../../infer/index.js";
import { reword, ValidationError } from "../../issues/index.js";
import type { ValidateOptions, ValidationResult } from "../../issues/index.js";
import { expect, readOptions, readSchema } from "../../tree/index.js";
import { readMaxVariants } from "../variants/index.js";
import { expectKeys, readAnswer, relocated, Unreadable, type Part } from "./answer.js";
import { planFor, WRAPPER } from "./plan.js";
import { positionsOf } from "./positions.js";
import { PROVIDERS, type ModelProvider } from "./providers.js";

export interface ModelOptions {
  readonly provider: ModelProvider;
  /** The most variants of one object: 256 unless set. More are a loss. */
  readonly maxVariants?: number | undefined;
}

/** What `forModel` gives. It reads a whole answer, and so cannot be a part of another schema. */
export interface ModelSchema<out Output = unknown> {
  /** Only in the types, for `Infer`. */
  readonly "~output": Output;
  /** Within the provider's strict subset, with rules as variants. */
  readonly jsonSchema: { type: "object"; [keyword: string]: unknown };
  /** What `jsonSchema` cannot hold a model to. `validate` and `parse` still do. */
  readonly losses: readonly Loss[];
  /** Reads an answer, and gives the parsed value or issues with paths in the answer. */
  readonly validate: (answer: unknown, options?: ValidateOptions) => ValidationResult<Output>;
  /** Reads an answer, and gives the parsed value or throws a `ValidationError`. */
  readonly parse: (answer: unknown, options?: ValidateOptions) => Output;
  readonly "~standard": StandardProperties<Record<string, unknown>, Output>;
}

const CALL = "forModel";

function readModelOptions(options: unknown): [ModelProvider, maxVariants: number] {
  const { provider, maxVariants } = readOptions(CALL, options, ["provider", "maxVariants"]);
  const names = Object.keys(PROVIDERS);
  expect(names.includes(provider as string), CALL, `a provider of ${names.join(", ")}`, provider);
  return [provider as ModelProvider, readMaxVariants(CALL, maxVariants)];
}

/**
 * Prepares a schema for a language model's structured output or strict tool. Throws a `SchemaError`
 * if it is past one of the provider's limits.
 *
 * @example
 * ```ts
 * const Reply = s.object({ text: s.string(), link: s.string().optional() });
 * const { jsonSchema, parse } = s.forModel(Reply, { provider: "openai" });
 * const reply = parse({ text: "Hello", link: null }); // { text: "Hello" }
 * ```
 */
export function forModel<Of extends SchemaLike>(
  schema: Of,
  options: ModelOptions,
): ModelSchema<Infer<Of>> {
  const node = readSchema(CALL, schema);
  const { jsonSchema, losses, form, isWrapped } = planFor(schema, ...readModelOptions(options));
  const positionOf = positionsOf(form);
  const runner = createRunner(node);

  function read(answer: unknown): Part | Unreadable {
    try {
      if (!isWrapped) return readAnswer(answer, [], form, positionOf);
      const wrapper = expectKeys({ value: answer, path: [] }, [WRAPPER]);
      return readAnswer(wrapper[WRAPPER], [WRAPPER], form, positionOf);
    } catch (error) {
      if (error instanceof Unreadable) return error;
      throw error;
    }
  }

  const validate: ModelSchema["validate"] = (answer, settings) => {
    const part = read(answer);
    if (part instanceof Unreadable) return { valid: false, issues: [reword(part.issue, settings)] };
    const result = runner.validate(part.value, {
      ...settings,
      messages: (issue) => reword(relocated(issue, part), settings).message,
    });
    if (result.valid) return result;
    return { valid: false, issues: result.issues.map((issue) => relocated(issue, part)) };
  };
  const parse: ModelSchema["parse"] = (answer, settings) => {
    const result = validate(answer, settings);
    if (result.valid) return result.value;
    throw new ValidationError(result.issues);
  };

  // SDKs change the schema that they are given, so each gets its own.
  const text = JSON.stringify(jsonSchema);
  const copy = (): ModelSchema["jsonSchema"] => JSON.parse(text);
  const standard = standardProperties({ "~node": node, validate });
  return Object.freeze({
    jsonSchema: copy(),
    losses,
    validate,
    parse,
    "~standard": { ...standard, jsonSchema: { ...standard.jsonSchema, input: copy } },
  }) as Omit<ModelSchema, "~output"> as ModelSchema<Infer<Of>>;
}
