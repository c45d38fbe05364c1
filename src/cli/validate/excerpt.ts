import { printable, type Colors } from "../io/terminal.js";
import type { Source, Span } from "../read/source.js";

const leastWidth = 20;
const mask = "******";
const wide =
  /[\p{Emoji_Presentation}\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff00-\uff60\uffe0-\uffe6\u{20000}-\u{3fffd}]/u;

/** The columns that text takes in a terminal, closely enough to place a marker under it. */
const widthOf = (text: string): number =>
  [...text].reduce(
    (sum, one) => sum + (/[\p{Mn}\p{Cf}]/u.test(one) ? 0 : wide.test(one) ? 2 : 1),
    0,
  );

/** One character as it is shown, or one whole secret. */
interface Cell extends Span {
  readonly text: string;
}

function cellsOf(text: string, window: Span, secrets: readonly Span[]): Cell[] {
  const nearby = secrets.filter(({ start, end }) => start < window.end && end > window.start);
  const cells: Cell[] = [];
  for (let start = window.start; start < window.end;) {
    const secret = nearby.find((span) => span.start <= start && start < span.end);
    const character = String.fromCodePoint(text.codePointAt(start) ?? 0);
    const end = secret?.end ?? start + character.length;
    cells.push({
      start,
      end,
      text: secret ? mask : character === "\t" ? "  " : printable(character),
    });
    start = end;
  }
  return cells;
}

/** As many of the cells as fit in `width` columns. */
function take(cells: readonly Cell[], width: number): Cell[] {
  let used = 0;
  return cells.filter((cell) => (used += widthOf(cell.text)) <= width);
}

const join = (cells: readonly Cell[]): string => cells.map((cell) => cell.text).join("");

export interface ExcerptOptions {
  readonly secrets: readonly Span[];
  readonly columns: number;
  readonly colors: Colors;
}

/** All the text that an excerpt at `span` could show. */
export const reachOf = ({ start }: Span, columns: number): Span => ({
  start: start - columns - leastWidth,
  end: start + columns + leastWidth,
});

/** The line at which `span` starts, cut to fit around it, with a marker underneath. */
export function excerpt(source: Source, span: Span, options: ExcerptOptions): string {
  const { dim, red } = options.colors;
  const line = source.lineAt(span.start);
  if (line.start === line.end) return "";
  const number = String(source.place(span.start).line).padStart(5);
  const width = Math.max(leastWidth, options.columns - number.length - 6);
  const cells = (start: number, end: number): Cell[] =>
    cellsOf(source.text, { start, end }, options.secrets);

  const before = cells(Math.max(line.start, span.start - width), span.start);
  const onwards = cells(span.start, Math.min(line.end, span.start + width));
  const roomBefore = Math.max(width >> 1, width - widthOf(join(onwards)));
  const left = take(before.toReversed(), roomBefore).reverse();
  const right = take(onwards, width - widthOf(join(left)));

  const lead = ((left[0]?.start ?? span.start) > line.start ? "…" : "") + join(left);
  const marked = join(right.filter((cell) => cell.start < span.end));
  const rest = join(right.filter((cell) => cell.start >= span.end));
  const cut = (right.at(-1)?.end ?? span.start) < line.end ? "…" : "";
  const marker = " ".repeat(widthOf(lead)) + red("^".repeat(Math.max(1, widthOf(marked))));
  return (
    `${dim(`${number} |`)} ${lead}${marked}${rest}${cut}\n` +
    `${dim(`${" ".repeat(number.length)} |`)} ${marker}\n`
  );
}
