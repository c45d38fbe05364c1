import { isObject } from "../../engine/index.js";

/** Lines and columns count from 1; columns count UTF-16 code units, as editors do. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

export interface Place extends Partial<Position> {
  readonly file: string;
}

export const formatPlace = ({ file, line, column }: Place): string =>
  [file, line, column].filter((part) => part !== undefined).join(":");

/** A reason why a command cannot run. It is printed as one line, and the exit status is 2. */
export class CliError extends Error {
  override name = "CliError";
  readonly place: Place | undefined;

  constructor(message: string, place?: Place, options?: ErrorOptions) {
    super(message, options);
    this.place = place;
  }
}

export const errorCode = (error: unknown): unknown => (isObject(error) ? error.code : undefined);

/** The message on one line. System errors lose their code and the name of the call. */
export function messageOf(error: unknown): string {
  if (!isObject(error)) return String(error);
  // Not imported, as the playground reads JSON with these errors in a browser.
  const system =
    typeof error.errno === "number" &&
    process.getBuiltinModule("node:util").getSystemErrorMap().get(error.errno);
  if (system) return error.code === "EISDIR" ? "this is a folder, not a file" : system[1];
  const message = typeof error.message === "string" ? error.message : "an object was thrown";
  return message.trim().replace(/\s*\n\s*/g, " ");
}

export const describeError = (error: unknown): string =>
  error instanceof CliError && error.place
    ? `${formatPlace(error.place)}: ${messageOf(error)}`
    : messageOf(error);

/** Any error as one about `file`, unless it already has a place. */
export const inFile = (file: string, error: unknown): CliError =>
  error instanceof CliError && error.place
    ? error
    : new CliError(messageOf(error), { file }, { cause: error });

/** Does some work on a file's content, so that any error names the file. */
export function onFile<Result>(file: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw inFile(file, error);
  }
}
