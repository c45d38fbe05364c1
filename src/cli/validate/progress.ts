import { isTerminal, printable } from "../io/terminal.js";

const quietMilliseconds = 500;
const frameMilliseconds = 100;
const eraseLine = "\r\x1b[K";

const megabytes = (bytes: number): string => Math.floor(bytes / 1e6).toLocaleString("en-US");

/** One line on standard error, shown only on a terminal and only once a run proves long. */
export class Progress {
  readonly #files: number;
  readonly #enabled = isTerminal(process.stderr);
  #nextFrame = performance.now() + quietMilliseconds;
  #visible = false;

  constructor(files: number) {
    this.#files = files;
  }

  update(index: number, file: string, bytesRead = 0, size?: number): void {
    if (!this.#enabled || performance.now() < this.#nextFrame) return;
    this.#nextFrame = performance.now() + frameMilliseconds;
    const share = size
      ? ` of ${megabytes(size)} MB (${Math.floor((bytesRead / size) * 100)}%)`
      : " MB";
    const parts = [
      this.#files > 1 ? `file ${index + 1} of ${this.#files}` : "",
      bytesRead >= 1e6 ? megabytes(bytesRead) + share : "",
      printable(file),
    ];
    // With wrapping off, a long line stays one line, which can be erased.
    process.stderr.write(`${eraseLine}\x1b[?7l${parts.filter(Boolean).join("  ")}\x1b[?7h`);
    this.#visible = true;
  }

  /** To be called before anything else is printed. */
  clear(): void {
    if (this.#visible) process.stderr.write(eraseLine);
    this.#visible = false;
  }
}
