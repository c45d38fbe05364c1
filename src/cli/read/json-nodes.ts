import { createScanner } from "jsonc-parser";
import type { Members, SourceNode } from "./document.js";
import type { Span } from "./source.js";

/** The tokens of well-formed JSON, comments aside, from `offset` on. */
class Tokens {
  readonly #text: string;
  readonly #scanner: ReturnType<typeof createScanner>;

  constructor(text: string, offset: number) {
    this.#text = text;
    this.#scanner = createScanner(text, true);
    this.#scanner.setPosition(offset);
  }

  /** Moves on, and gives the token's first character. */
  next(): string | undefined {
    this.#scanner.scan();
    return this.#text[this.#scanner.getTokenOffset()];
  }

  get span(): Span {
    return { start: this.#scanner.getTokenOffset(), end: this.#scanner.getPosition() };
  }

  get string(): string {
    return this.#scanner.getTokenValue();
  }

  /** Moves from a key, past its colon, to its value. */
  skipKey(): string | undefined {
    this.next();
    return this.next();
  }

  skipCollection(): void {
    for (let depth = 1; depth > 0;) {
      const token = this.next();
      if (token === "{" || token === "[") depth++;
      else if (token === "}" || token === "]" || token === undefined) depth--;
    }
  }
}

/** The members of an object or an array. Only offsets are kept, as there may be millions. */
class JsonMembers implements Members {
  readonly #text: string;
  /** Where each member starts, and last where the collection ends. */
  readonly #offsets: number[] = [];
  /** An object's keys, each with its index. */
  readonly #keys: Map<string, number> | undefined;
  readonly #visited = new Map<number, SourceNode>();

  constructor(text: string, bracket: Span) {
    this.#text = text;
    this.#keys = text[bracket.start] === "{" ? new Map() : undefined;
    const tokens = new Tokens(text, bracket.end);
    for (let token = tokens.next(); token && !"}]".includes(token); token = tokens.next()) {
      if (token === ",") continue;
      this.#keys?.set(tokens.string, this.#offsets.length);
      this.#offsets.push(tokens.span.start);
      if (this.#keys) token = tokens.skipKey();
      if (token === "{" || token === "[") tokens.skipCollection();
    }
    this.#offsets.push(tokens.span.start);
  }

  get(key: string): SourceNode | undefined {
    const index = this.#keys ? this.#keys.get(key) : Number(key);
    if (index === undefined) return undefined;
    const node = this.#visited.get(index) ?? this.#at(index);
    if (node) this.#visited.set(index, node);
    return node;
  }

  *[Symbol.iterator](): Generator<[string, SourceNode]> {
    const keys = this.#keys?.keys();
    for (let index = 0, node; (node = this.#visited.get(index) ?? this.#at(index)); index++) {
      yield [keys?.next().value ?? String(index), node];
    }
  }

  #at(index: number): SourceNode | undefined {
    const [start, end] = [this.#offsets[index], this.#offsets[index + 1]];
    if (start === undefined || end === undefined) return undefined;
    const tokens = new Tokens(this.#text, start);
    tokens.next();
    const key = this.#keys && tokens.span;
    if (key) tokens.skipKey();
    return nodeAt(this.#text, tokens.span, key, { start, end });
  }
}

/** A collection's span is its opening bracket, so that the root is known without a scan. */
function nodeAt(text: string, span: Span, key?: Span, extent?: Span): SourceNode {
  if (text[span.start] !== "{" && text[span.start] !== "[") return { span, key, extent };
  let members: Members | undefined;
  return { span, key, extent, members: () => (members ??= new JsonMembers(text, span)) };
}

/** The positions in well-formed JSON. Each level is scanned only when a path leads into it. */
export function jsonRoot(text: string): SourceNode {
  const tokens = new Tokens(text, 0);
  tokens.next();
  return nodeAt(text, tokens.span);
}
