import { SchemaError } from "../../engine/index.js";

/** Something that a schema checks and its export does not. */
export interface Loss {
  /** The keyword that the target cannot say, or `compare`, `refine` or `transform`. */
  readonly keyword: string;
  /** The JSON Pointer of the subschema: in its own document, or else in the 2020-12 export. */
  readonly pointer: string;
  /** The URI under which that document was supplied in `schemas`; otherwise empty. */
  readonly documentUri: string;
  readonly message: string;
}

/** How an author can accept the loss for every export, as for a caller that passes no options. */
export const otherRemedy = (keyword: string): string =>
  /^(compare|refine)$/.test(keyword)
    ? `, or give ${keyword} the option { export: "describe" }`
    : "";

/**
 * The target cannot say something that the schema checks, and no `onLoss` was given.
 *
 * @example
 * ```ts
 * try {
 *   s.toJsonSchema(s.tuple([s.string(), s.number()]), { target: "openapi-3.0" });
 * } catch (error) {
 *   if (error instanceof s.UnrepresentableError) console.log(error.keyword, error.pointer);
 * }
 * ```
 */
export class UnrepresentableError extends SchemaError implements Loss {
  override name = "UnrepresentableError";
  declare readonly pointer: string;
  declare readonly documentUri: string;
  declare readonly keyword: string;

  constructor({ message, keyword, pointer, documentUri }: Loss) {
    super(
      `${message}. Pass onLoss to accept a looser schema${otherRemedy(keyword)}`,
      pointer,
      documentUri,
    );
    this.keyword = keyword;
  }
}
