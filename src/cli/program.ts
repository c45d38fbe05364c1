import { createRequire } from "node:module";
import { Command, CommanderError } from "commander";
import { commands } from "./command-table.js";
import { CliError } from "./io/errors.js";

const { version } = createRequire(import.meta.url)("proviso/package.json") as { version: string };

const footer = `
Run "proviso <command> --help" for a command's arguments and options.
Exit status: 0 fine, 1 invalid data or findings, 2 could not run.`;

/** Runs one command line. A command reports findings by setting `process.exitCode` to 1. */
export async function run(args: readonly string[]): Promise<void> {
  const program = new Command("proviso")
    .description("Validate files against a schema, and turn schemas into other forms.")
    .version(version)
    .addHelpText("after", footer)
    .configureOutput({ outputError: () => undefined })
    .exitOverride();

  const [first, second] = args.filter((argument) => !argument.startsWith("-"));
  const chosen = first === "help" ? second : first;
  for (const { name, summary, load } of commands) {
    const command = program.command(name).summary(summary).description(summary);
    if (name === chosen) (await load()).define(command);
  }
  if (first === "help" && second !== undefined && !commands.some(({ name }) => name === second)) {
    throw new CliError(`unknown command '${second}'`);
  }

  try {
    await program.parseAsync(args, { from: "user" });
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    if (error.exitCode === 0) return;
    // Without a command, the help has been printed in place of an error.
    if (error.code === "commander.help") process.exitCode = 2;
    else throw new CliError(error.message.replace(/^error: /, ""));
  }
}
