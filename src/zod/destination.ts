// A place in the document that `z.toJSONSchema` is making, and what its options mean for us.
import type { $ZodType, ToJSONSchemaContext } from "zod/v4/core";
import type { ExportOptions, Loss } from "../emit/index.js";
import type { SchemaObject } from "../engine/index.js";

export interface Destination {
  readonly instance: $ZodType;
  readonly context: ToJSONSchemaContext;
  readonly json: SchemaObject;
  readonly path: (string | number)[];
}

/** Throws, unless `unrepresentable` lets the loss pass. */
export function reportLoss(message: string, { instance, context, path }: Destination): void {
  const { unrepresentable } = context;
  const choice =
    typeof unrepresentable === "function"
      ? unrepresentable({ zodSchema: instance as never, path, message })
      : unrepresentable;
  if (choice === undefined || choice === "throw") throw new Error(message);
}

export function exportOptions(destination: Destination): ExportOptions {
  const { target, io, unrepresentable } = destination.context;
  const onLoss = ({ message }: Loss): void => reportLoss(message, destination);
  return { target, io, ...(unrepresentable !== "throw" && { onLoss }) } as ExportOptions;
}
