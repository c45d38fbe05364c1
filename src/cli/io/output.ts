import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { chmod, mkdir, readFile, realpath, rename, rm, stat, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { CliError, errorCode, inFile, messageOf } from "./errors.js";

/** Writes to standard output, and waits while the reader is behind. */
export async function print(text: string): Promise<void> {
  if (!process.stdout.write(text)) await once(process.stdout, "drain");
}

export const isStandardOutput = (out: string | undefined): out is undefined | "-" =>
  out === undefined || out === "-";

/** Does all that is likely to fail, and gives the step that puts the text in place. */
async function stage(file: string, text: string, drafts: string[]): Promise<() => Promise<void>> {
  const existing = await stat(file).catch(() => undefined);
  if (existing?.isDirectory()) throw new Error("this is a folder, not a file");
  // A device or a pipe must be written to, not replaced.
  if (existing && !existing.isFile()) return () => writeFile(file, text);
  const target = existing ? await realpath(file) : file;
  await mkdir(dirname(target), { recursive: true });
  const draft = join(dirname(target), `.proviso-${randomUUID()}.tmp`);
  drafts.push(draft);
  await writeFile(draft, text, { flag: "wx" });
  if (existing) await chmod(draft, existing.mode);
  return () => rename(draft, target);
}

function cannotWrite(file: string, cause: unknown): never {
  // `mkdir` reports a file that stands where a folder is needed as "already exists".
  const reason = errorCode(cause) === "EEXIST" ? "not a directory" : messageOf(cause);
  throw new CliError(`cannot write: ${reason}`, { file }, { cause });
}

async function refuseToOverwrite(inputs: readonly string[], out: string): Promise<void> {
  const [to, ...from] = await Promise.all(
    [out, ...inputs].map((file) => realpath(file).catch(() => "")),
  );
  if (to && from.includes(to)) throw new CliError("--out would overwrite the input", { file: out });
}

/**
 * Writes each text to its path, unless that is one of `inputs`. No file is replaced until all are
 * written in full. Makes their folders; keeps their modes and their links.
 */
export async function writeAtomically(
  files: ReadonlyMap<string, string>,
  inputs: readonly string[],
): Promise<void> {
  if (files.has("")) throw new CliError("--out is empty");
  for (const file of files.keys()) await refuseToOverwrite(inputs, file);
  const drafts: string[] = [];
  const staged = new Map<string, () => Promise<void>>();
  try {
    for (const [file, text] of files) {
      staged.set(file, await stage(file, text, drafts).catch((cause) => cannotWrite(file, cause)));
    }
    for (const [file, finish] of staged) await finish().catch((cause) => cannotWrite(file, cause));
  } finally {
    for (const draft of drafts) await rm(draft, { force: true });
  }
}

/** Sends a command's result to `out`, or else to standard output. */
export const writeResult = (
  text: string,
  out: string | undefined,
  inputs: readonly string[],
): Promise<void> =>
  isStandardOutput(out) ? print(text) : writeAtomically(new Map([[out, text]]), inputs);

/** Whether `file` holds `text`. Line endings do not count, as Git may have changed them. */
export async function isUpToDate(file: string, text: string): Promise<boolean> {
  try {
    return (await readFile(file, "utf8")).replaceAll("\r\n", "\n") === text;
  } catch (error) {
    if (errorCode(error) === "ENOENT") return false;
    throw inFile(file, error);
  }
}
