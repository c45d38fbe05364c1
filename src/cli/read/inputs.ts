import { stat } from "node:fs/promises";
import { isAbsolute, join, resolve } from "node:path";
import { CliError } from "../io/errors.js";
import { formatOfName } from "./formats.js";

const byName = new Intl.Collator("en", { numeric: true }).compare;
const skippedFolders = ["node_modules", ".git"];

async function search(argument: string, isFolder: boolean): Promise<string[] | undefined> {
  const { glob, isDynamicPattern } = await import("tinyglobby");
  const ignore = skippedFolders
    .filter((folder) => isFolder || !argument.includes(folder))
    .map((folder) => `**/${folder}/**`);
  if (isFolder) {
    const names = await glob("**", { cwd: argument, dot: true, ignore });
    return names.filter((name) => formatOfName(name)).map((name) => join(argument, name));
  }
  const pattern = process.platform === "win32" ? argument.replaceAll("\\", "/") : argument;
  if (!isDynamicPattern(pattern)) return undefined;
  return glob(pattern, { ignore, absolute: isAbsolute(pattern), expandDirectories: false });
}

/**
 * The files that arguments name, each once: files as they are, and the contents of globs and
 * folders less the files in `except`. A glob or a folder without any gives an error in its place.
 */
export async function expandInputs(
  args: readonly string[],
  except: readonly string[] = [],
): Promise<(string | CliError)[]> {
  const excluded = new Set(except.map((file) => resolve(file)));
  const inputs = new Map<string, string | CliError>();
  for (const argument of args) {
    const stats = argument === "-" ? undefined : await stat(argument).catch(() => undefined);
    const isFolder = stats?.isDirectory() ?? false;
    const isLiteral = argument === "-" || (stats && !isFolder);
    const found = isLiteral ? undefined : await search(argument, isFolder);
    const files = found?.filter((file) => !excluded.has(resolve(file))).sort(byName) ?? [argument];
    for (const file of files) {
      const identity = file === "-" ? file : resolve(file);
      if (!inputs.has(identity)) inputs.set(identity, file);
    }
    if (files.length > 0) continue;
    const reason = isFolder ? "this folder has no JSON, YAML or TOML files" : "no files match";
    const message = found?.length ? `${reason}, apart from the schema` : reason;
    inputs.set(argument, new CliError(message, { file: argument }));
  }
  return [...inputs.values()];
}
