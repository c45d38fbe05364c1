import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { chmod, mkdir, readFile, realpath, rename, rm, stat, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { CliError, errorCode, inFile, messageOf } from "./errors.js";

/** Writes to standard output, and waits while the reader is behind. */
export async function print(text: string): Promise<void> {
  if (!process.stdout.write(text)) await once(process.stdout, "drain");
}

async function replaceFile(file: string, text: string): Promise<void> {
  const existing = await stat(file).catch(() => undefined);
  // A device or a pipe must be written to, not replaced.
  if (existing && !existing.isFile()) return writeFile(file, text);
  const target = existing ? await realpath(file) : file;
  await mkdir(dirname(target), { recursive: true });
  const draft = join(dirname(target), `.proviso-${randomUUID()}.tmp`);
  try {
    await writeFile(draft, text, { flag: "wx" });
    if (existing) await chmod(draft, existing.mode);
    await rename(draft, target);
  } finally {
    await rm(draft, { force: true });
  }
}

/** Writes the whole file or leaves it as it was. Makes its folder; keeps its mode and its links. */
export async function writeAtomically(file: string, text: string): Promise<void> {
  try {
    await replaceFile(file, text);
  } catch (cause) {
    // `mkdir` reports a file that stands where a folder is needed as "already exists".
    const reason = errorCode(cause) === "EEXIST" ? "not a directory" : messageOf(cause);
    throw new CliError(`cannot write: ${reason}`, { file }, { cause });
  }
}

/** Refuses an output path that is the command's own input. */
export async function refuseToOverwrite(input: string, out: string): Promise<void> {
  const [from, to] = await Promise.all([input, out].map((file) => realpath(file).catch(() => "")));
  if (from && from === to) throw new CliError("--out would overwrite the input", { file: out });
}

/** Sends a command's result to `out`, or else to standard output. */
export async function writeResult(
  text: string,
  out: string | undefined,
  input?: string,
): Promise<void> {
  if (out === undefined || out === "-") return print(text);
  if (input !== undefined) await refuseToOverwrite(input, out);
  return writeAtomically(out, text);
}

/** Whether `file` holds `text`. Line endings do not count, as Git may have changed them. */
export async function isUpToDate(file: string, text: string): Promise<boolean> {
  try {
    return (await readFile(file, "utf8")).replaceAll("\r\n", "\n") === text;
  } catch (error) {
    if (errorCode(error) === "ENOENT") return false;
    throw inFile(file, error);
  }
}
