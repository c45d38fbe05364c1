// Defaults and examples that their own schema rejects.
import {
  isInOpenApi,
  writtenAt,
  type Json,
  type Path,
  type Subschema,
} from "../../engine/index.js";
import { findIssues, recogniser } from "../../issues/index.js";
import type { Survey } from "../../reason/index.js";
import { quoteInFull } from "../../text/index.js";
import { copyOf, placeOf, type Draft, type LintCode } from "./finding.js";

export function invalidAnnotations({ validator, notes }: Survey, subschema: Subschema): Draft[] {
  const check = (code: LintCode, noun: string, value: Json, ...steps: Path): Draft[] => {
    const own = validator.at(subschema);
    if (value === undefined || own.test(value)) return [];
    const [issue] = findIssues(own, { notes, recogniser }, value, undefined, { maxIssues: 1 });
    return [
      {
        code,
        message: `the ${noun} ${quoteInFull(value)} is rejected by its own schema: ${issue?.message}`,
        ...placeOf(subschema, ...steps),
        witness: { value: copyOf(value), valid: false },
      },
    ];
  };
  const fallback = writtenAt(subschema, "default") as Json;
  const examples = writtenAt(subschema, "examples");
  // OpenAPI 3.0 has one example and no list, and 3.1 still allows that.
  const example = isInOpenApi(subschema) ? writtenAt(subschema, "example") : undefined;
  return [
    ...(fallback === undefined ? [] : check("invalid-default", "default", fallback, "default")),
    ...(Array.isArray(examples) ? examples : []).flatMap((value, index) =>
      check("invalid-example", "example", value, "examples", index),
    ),
    ...check("invalid-example", "example", example as Json, "example"),
  ];
}
