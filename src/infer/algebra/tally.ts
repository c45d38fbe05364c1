// Counts are strings of marks: the compiler joins and compares strings at no cost.

type Twice<Marks extends string> = `${Marks}${Marks}`;
type FourTimes<Marks extends string> = Twice<Twice<Marks>>;

export type Marks16 = FourTimes<"||||">;
export type Marks32 = Twice<Marks16>;
export type Marks256 = FourTimes<FourTimes<Marks16>>;
export type Marks1024 = FourTimes<Marks256>;
export type Marks8192 = Twice<FourTimes<Marks1024>>;
/** The compiler ends a loop at 1,000 steps. */
export type LongestLoop = Marks1024 extends `${Twice<Marks32>}${infer Rest}` ? Rest : never;

export type Exceeds<Count, Limit extends string> = Count extends `${Limit}|${string}`
  ? true
  : false;

type Digits = ["", "|", "||", "|||", "||||", "|||||", "||||||", "|||||||", "||||||||", "|||||||||"];

type FromDigits<
  Numeral,
  Count extends string,
> = Numeral extends `${infer Digit extends number}${infer Rest}`
  ? FromDigits<Rest, `${Twice<`${FourTimes<Count>}${Count}`>}${Digits[Digit]}`>
  : Count;

export type Tally<Count extends number> =
  FromDigits<`${Count}`, ""> extends infer Marks extends string ? Marks : never;

type Repeat<Marks extends string, Times, Product extends string> = Times extends `||${infer Rest}`
  ? Repeat<Marks, Rest, `${Product}${Marks}${Marks}`>
  : Times extends "|"
    ? `${Product}${Marks}`
    : Product;

export type Product<Left extends string, Right extends string> =
  Repeat<Left, Right, ""> extends infer Marks extends string ? Marks : never;
