import { type Decoded, detectEncoding, type Encoding } from "./encodings.js";

/** Turns bytes, given in pieces of any size, into text with `\n` line ends and no byte-order mark. */
export class TextReader {
  /** Whether any text so far has held bytes that its encoding does not allow. */
  damaged = false;
  bytesRead = 0;
  #encoding: Encoding | undefined;
  #pending: Buffer = Buffer.alloc(0);
  #atStart = true;
  #afterReturn = false;

  get encoding(): string {
    return this.#encoding?.name ?? "UTF-8";
  }

  get damageMessage(): string {
    const name = this.encoding;
    const cause = name === "UTF-8" ? "is in another encoding or is not text" : "is damaged";
    return `these bytes are not valid ${name}, so the file ${cause}; save it as UTF-8`;
  }

  push(chunk: Buffer): string {
    this.bytesRead += chunk.length;
    const bytes = this.#pending.length > 0 ? Buffer.concat([this.#pending, chunk]) : chunk;
    if (bytes.length >= 4) this.#encoding ??= detectEncoding(bytes);
    const whole = this.#encoding?.wholeLength(bytes) ?? 0;
    this.#pending = Buffer.from(bytes.subarray(whole));
    return this.#encoding ? this.#tidy(this.#encoding.decode(bytes.subarray(0, whole))) : "";
  }

  end(): string {
    this.#encoding ??= detectEncoding(this.#pending);
    return this.#tidy(this.#encoding.decode(this.#pending));
  }

  #tidy({ text, damaged }: Decoded): string {
    if (text === "") return text;
    this.damaged ||= damaged;
    const skipped = this.#atStart ? "\ufeff" : this.#afterReturn ? "\n" : undefined;
    this.#atStart = false;
    this.#afterReturn = text.endsWith("\r");
    const rest = text[0] === skipped ? text.slice(1) : text;
    return rest.includes("\r") ? rest.replace(/\r\n?/g, "\n") : rest;
  }
}
