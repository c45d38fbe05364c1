import { Console } from "node:console";
import { access, constants, realpath } from "node:fs/promises";
import { createRequire } from "node:module";
import { relative } from "node:path";
import { createJiti, type JitiOptions } from "jiti";
import { isObject } from "../../engine/index.js";
import * as proviso from "../../index.js";
import { CliError, inFile, messageOf, type Place } from "../io/errors.js";
import { howToInstall } from "../io/peers.js";
import { printError } from "../io/terminal.js";

/** The project's own bridge finds the project's Zod; ours serves a folder without Proviso. */
function bridgeAlias(path: string): Record<string, string> {
  try {
    createRequire(path).resolve("proviso/zod");
    return {};
  } catch {
    return { "proviso/zod": createRequire(import.meta.url).resolve("proviso/zod") };
  }
}

const MODULE_MARK = 'Object.defineProperty(exports, "__esModule", { value: true });';

/**
 * Where a module is marked as transpiled and its default export has a method named `default`, as
 * every schema has, jiti hands out the method. Its imports need no mark, so this takes it away.
 */
function unmarkedTransform(path: string): JitiOptions {
  const plain = createJiti(path);
  return {
    // The cache is shared with other users of jiti, so only the plain result may go there.
    fsCache: false,
    transform: (options) => ({ code: plain.transform(options).replace(MODULE_MARK, "") }),
  };
}

/** The module's line that was running. Transpiling keeps lines, but not columns. */
function placeOfThrow(error: unknown, file: string, path: string): Place {
  const stack = isObject(error) && typeof error.stack === "string" ? error.stack : "";
  const line = /^\d+/.exec(stack.split(`${path}:`)[1] ?? "")?.[0];
  return line === undefined ? { file } : { file, line: Number(line) };
}

function explain(cause: unknown, file: string, path: string): CliError {
  const message = messageOf(cause)
    .replace(/ Require stack: .*/, "")
    .replace(
      /^Cannot find (?:module|package) 'zod(?:\/[^']*)?'.*/,
      `it needs ${howToInstall("zod")}`,
    );
  const syntax = /^ParseError: (.*?) ((?:\/|\w:[\\/]).*):(\d+):(\d+)$/.exec(message);
  if (!syntax) {
    return new CliError(`cannot load: ${message}`, placeOfThrow(cause, file, path), { cause });
  }
  const [, reason, where = path, line, column] = syntax;
  const place = {
    file: where === path ? file : relative(".", where),
    line: Number(line),
    column: Number(column) + 1,
  };
  return new CliError(`syntax error: ${reason}`, place, { cause });
}

/**
 * Runs a TypeScript or JavaScript module and gives its exports. Where it is transpiled, "proviso"
 * is the running copy, so the module's folder needs none of its own.
 */
export async function importModule(file: string): Promise<Record<string, unknown>> {
  let path: string;
  try {
    path = await realpath(file);
    await access(path, constants.R_OK);
  } catch (error) {
    throw inFile(file, error);
  }
  // What a module logs must not end up in a command's result.
  globalThis.console = new Console(process.stderr);
  // A module that ends the process, or waits on nothing, must not pass for a successful run.
  const onExit = (): void => {
    printError(`${file}: the process ended while this module was loading`);
    process.exitCode = 2;
  };
  process.once("exit", onExit);
  try {
    const jiti = createJiti(path, {
      ...unmarkedTransform(path),
      virtualModules: { proviso },
      alias: bridgeAlias(path),
      tsconfigPaths: true,
    });
    return (await jiti.import<Record<string, unknown> | undefined>(path)) ?? {};
  } catch (error) {
    throw explain(error, file, path);
  } finally {
    process.off("exit", onExit);
  }
}
