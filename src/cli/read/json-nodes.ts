import { createScanner } from "jsonc-parser";
import type { SourceNode } from "./document.js";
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

  skipCollection(): void {
    for (let depth = 1; depth > 0;) {
      const token = this.next();
      if (token === "{" || token === "[") depth++;
      else if (token === "}" || token === "]" || token === undefined) depth--;
    }
  }
}

/** A collection's span is its opening bracket, so that the root is known without a scan. */
function nodeAt(text: string, span: Span, key?: Span): SourceNode {
  if (text[span.start] !== "{" && text[span.start] !== "[") return { span, key };
  let members: Map<string, SourceNode> | undefined;
  return { span, key, members: () => (members ??= scanMembers(text, span)) };
}

function scanMembers(text: string, bracket: Span): Map<string, SourceNode> {
  const members = new Map<string, SourceNode>();
  const tokens = new Tokens(text, bracket.end);
  for (let token = tokens.next(); token && token !== "}" && token !== "]"; token = tokens.next()) {
    if (token === ",") continue;
    const key = text[bracket.start] === "{" ? tokens.span : undefined;
    const name = key ? tokens.string : String(members.size);
    if (key) {
      tokens.next();
      tokens.next();
    }
    const node = nodeAt(text, tokens.span, key);
    members.set(name, node);
    if (node.members) tokens.skipCollection();
  }
  return members;
}

/** The positions in well-formed JSON. Each level is scanned only when a path leads into it. */
export function jsonRoot(text: string): SourceNode {
  const tokens = new Tokens(text, 0);
  tokens.next();
  return nodeAt(text, tokens.span);
}
