import { type Command, Option } from "commander";
import type { DocumentOptions } from "../../engine/index.js";

export const targets = [
  "draft-2020-12",
  "draft-2019-09",
  "draft-07",
  "draft-06",
  "draft-04",
  "openapi-3.1",
  "openapi-3.0",
] as const;

export interface SchemaOptions {
  readonly export?: string | undefined;
  readonly ref?: readonly string[] | undefined;
  readonly defaultDialect?: DocumentOptions["defaultDialect"];
  readonly assertFormats?: boolean | undefined;
}

const append = (value: string, earlier: string[] = []): string[] => [...earlier, value];

/** Adds the options that say how a JSON Schema document is loaded. */
export const withDocumentOptions = (command: Command): Command =>
  command
    .option(
      "--ref <file>",
      "a document that $ref may name, as FILE or URI=FILE (repeatable)",
      append,
    )
    .addOption(
      new Option("--default-dialect <name>", "the dialect of a document without $schema").choices(
        targets,
      ),
    )
    .option("--assert-formats", "make a document's format keywords constraints");

/** Adds the `<schema>` argument, and the options that `loadSchema` takes. */
export const withSchemaArgument = (command: Command): Command =>
  withDocumentOptions(
    command
      .argument("<schema>", "a .ts or .js module, or a JSON Schema document in JSON or YAML")
      .option("--export <name>", "which schema to use, where the module exports several"),
  );
