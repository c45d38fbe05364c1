import * as s from "proviso";
import { expectType } from "tsd";

declare const input: unknown;

// Wording leaves a schema's type and its methods as they are.
const name = s
  .string()
  .label("Name")
  .messages({ required: "a" })
  .min(1, "a")
  .max(9, { message: "a" });
expectType<string>(name.pattern(/a/, "a").format("email", "a").parse(input));
expectType<string>(name.format("own", (text) => text.length > 1, "a").parse(input));
expectType<number>(s.number().gt(0, "a").lt(9, "a").multipleOf(2, "a").parse(input));
expectType<string[]>(
  s
    .array(name)
    .unique("a")
    .contains(name, "a")
    .contains(name, { min: 2, message: "a" })
    .parse(input),
);
expectType<string | undefined>(
  name
    .refine((text) => text !== "", "a")
    .optional()
    .label("a")
    .parse(input),
);

// A rule with a bare message narrows as one without does.
const Pay = s.object({ by: s.enum(["card", "cash"]), cvv: name.optional(), note: name.optional() });
const conditional = Pay.ifThen({ by: "card" }, ["cvv"], "a").messages({ ifThen: "a" }).parse(input);
if (conditional.by === "card") expectType<string>(conditional.cvv);
const switched = Pay.switchOn("by", { card: ["cvv"], cash: [] }, "a").parse(input);
if (switched.by === "card") expectType<string>(switched.cvv);
const together = Pay.requireTogether(["cvv", "note"], "a").minProperties(1, "a").parse(input);
if (together.cvv !== undefined) expectType<string>(together.note);

// @ts-expect-error The code is minLength.
name.messages({ min: "a" });
// @ts-expect-error A message is text.
name.min(1, 2);
// @ts-expect-error The option is misspelt.
name.format("email", { mesage: "a" });
// @ts-expect-error A label is text.
name.label(1);
