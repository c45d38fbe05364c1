import * as s from "proviso";
import { fromZod, toZod } from "proviso/zod";
import * as z from "zod";

const text = z.string().optional();
const Pair = fromZod(z.object({ a: text, b: text })).requireTogether(["a", "b"]);
const { pair } = z.object({ pair: toZod(Pair) }).parse({ pair: {} });

export const both: string = pair.a === undefined ? "" : pair.b;
// @ts-expect-error The rule is in the type.
export const half: s.Infer<typeof Pair> = { a: "" };
