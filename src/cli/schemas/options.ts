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
  /** Of a description it may name several, with commas between. */
  readonly export?: string | undefined;
  readonly ref?: readonly string[] | undefined;
  readonly defaultDialect?: DocumentOptions["defaultDialect"];
  readonly assertFormats?: boolean | undefined;
  readonly direction?: "request" | "response" | undefined;
  readonly nullable?: "true" | "strict" | undefined;
  /** Where a description's component must be chosen, those named like this are listed first. */
  readonly near?: string | undefined;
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
    .option("--assert-formats", "make a document's format keywords constraints")
    .addOption(
      new Option(
        "--direction <side>",
        "a request has no readOnly keys, and a response no writeOnly ones",
      ).choices(["request", "response"]),
    )
    .addOption(
      new Option(
        "--nullable <reading>",
        "in a description, admit null wherever nullable stands (the default), or as 3.0.3 says",
      ).choices(["true", "strict"]),
    );

export const withExportOption = (command: Command): Command =>
  command.option(
    "--export <name>",
    "which schema to use, of a module's exports or a description's components",
    (name: string, earlier?: string) => (earlier === undefined ? name : `${earlier},${name}`),
  );

/** Adds the `<schema>` argument, and the options that `loadSchema` takes. */
export const withSchemaArgument = (command: Command): Command =>
  withDocumentOptions(
    withExportOption(
      command.argument(
        "<schema>",
        "a .ts or .js module, or a JSON Schema document or an OpenAPI description in JSON or YAML",
      ),
    ),
  );
