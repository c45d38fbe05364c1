// Breaks expressions into lines, much as Prettier would, which a user need not have.
import { escapeUnsafe, quoted, type Call, type Chain, type Syntax } from "./syntax.js";

const WIDTH = 100;
const STEP = "  ";

function keyText(key: string): string {
  // Written plainly, this key would set the prototype.
  if (key === "__proto__") return `[${quoted(key)}]`;
  return /^[A-Za-z_$][\w$]*$/.test(key) ? key : quoted(key);
}

/** Line comments that no text can end early, or turn into a directive to a compiler. */
export function commentLines(text: string, indent = ""): string[] {
  const lines: string[] = [];
  for (const word of text.split(/\s+/).filter(Boolean).map(escapeUnsafe)) {
    const last = lines.at(-1);
    if (last !== undefined && last.length + word.length < WIDTH)
      lines[lines.length - 1] += ` ${word}`;
    else lines.push(`${indent}// ${/^(?:[@#/]|eslint|prettier)/.test(word) ? `"${word}"` : word}`);
  }
  return lines;
}

/** A shape reads best with a key on each line. */
function isTallShape({ method, args: [shape] }: Call): boolean {
  return method === "object" && shape?.kind === "map" && shape.entries.length > 2;
}

/** `before` and `after` are the columns that other text takes on the first and the last line. */
export function layOut(
  root: Syntax,
  headOf: (chain: Chain) => string,
  before: number,
  after: number,
): string {
  const flats = new Map<Syntax, string | undefined>();

  function joined(parts: readonly (string | undefined)[], separator: string): string | undefined {
    return parts.includes(undefined) ? undefined : parts.join(separator);
  }

  function flatCall(one: Call): string | undefined {
    const args =
      one.comments?.length || isTallShape(one) ? undefined : joined(one.args.map(flat), ", ");
    return joined([`.${one.method}(`, args, ")"], "");
  }

  function flatten(syntax: Syntax): string | undefined {
    if (syntax.kind === "token") return syntax.text;
    if (syntax.kind === "chain") return joined([headOf(syntax), ...syntax.calls.map(flatCall)], "");
    if (syntax.kind === "list") return joined(["[", joined(syntax.items.map(flat), ", "), "]"], "");
    const entries = syntax.entries.map(([key, value]) => joined([keyText(key), flat(value)], ": "));
    return entries.length > 0 ? joined(["{", joined(entries, ", "), "}"], " ") : "{}";
  }

  /** On one line, or `undefined` where it must not be. */
  function flat(syntax: Syntax): string | undefined {
    if (!flats.has(syntax)) {
      const text = flatten(syntax);
      flats.set(
        syntax,
        syntax.kind === "token" || (text && text.length <= WIDTH) ? text : undefined,
      );
    }
    return flats.get(syntax);
  }

  function block(
    open: string,
    items: readonly (readonly [string, Syntax])[],
    close: string,
    indent: string,
  ): string {
    if (items.length === 0) return open + close;
    const inner = indent + STEP;
    const lines = items.map(
      ([label, item]) => `${inner}${label}${write(item, inner, inner.length + label.length, 1)},\n`,
    );
    return `${open}\n${lines.join("")}${indent}${close}`;
  }

  function writeCall(one: Call, indent: string, column: number, trailing: number): string {
    const whole = flatCall({ ...one, comments: [] });
    if (whole !== undefined && column + whole.length + trailing <= WIDTH) return whole;
    const last = one.args.at(-1);
    const opening = joined(
      [`.${one.method}(`, ...one.args.slice(0, -1).map((arg) => joined([flat(arg), ", "], ""))],
      "",
    );
    const canHug =
      (last?.kind === "map" || last?.kind === "list") && one.args.at(-2)?.kind !== last.kind;
    // Options are short, and hugging them would hide the arguments that matter.
    if (canHug && opening !== undefined && column + opening.length < WIDTH && one.args.length < 3) {
      return `${opening}${broken(last, indent, column + opening.length, trailing + 1)})`;
    }
    return block(
      `.${one.method}(`,
      one.args.map((arg) => ["", arg]),
      ")",
      indent,
    );
  }

  function writeChain(chain: Chain, indent: string, column: number, trailing: number): string {
    const head = headOf(chain);
    const [first, ...more] = chain.calls;
    if (!first) return head;
    const hasComments = chain.calls.some(({ comments }) => comments?.length);
    const opening = (after: number): string =>
      head + writeCall(first, indent, column + head.length, after);
    if (more.length === 0 && !hasComments) return opening(trailing);

    // A constant keeps its first call beside it, and a second too if there is no third.
    const isConstant = chain.head !== undefined && !head.includes("(");
    if (isConstant && more.length === 1) {
      const start = opening(`.${more[0]!.method}(`.length + 1);
      const lineEnd = start.lastIndexOf("\n");
      const reached = lineEnd < 0 ? column + start.length : start.length - lineEnd - 1;
      return start + writeCall(more[0]!, indent, reached, trailing);
    }
    const inner = indent + STEP;
    const rest = isConstant ? more : chain.calls;
    const lines = rest.flatMap((one) => [
      ...(one.comments ?? []).flatMap((comment) => commentLines(comment, inner)),
      inner + writeCall(one, inner, inner.length, one === rest.at(-1) ? trailing : 0),
    ]);
    return [isConstant ? opening(0) : head, ...lines].join("\n");
  }

  function broken(syntax: Syntax, indent: string, column: number, trailing: number): string {
    if (syntax.kind === "token") return syntax.text;
    if (syntax.kind === "chain") return writeChain(syntax, indent, column, trailing);
    if (syntax.kind === "list")
      return block(
        "[",
        syntax.items.map((item) => ["", item]),
        "]",
        indent,
      );
    return block(
      "{",
      syntax.entries.map(([key, value]) => [`${keyText(key)}: `, value]),
      "}",
      indent,
    );
  }

  function write(syntax: Syntax, indent: string, column: number, trailing: number): string {
    const text = flat(syntax);
    return text !== undefined && column + text.length + trailing <= WIDTH
      ? text
      : broken(syntax, indent, column, trailing);
  }

  return write(root, "", before, after);
}
