// Where what `parse` returns differs from what it takes: blanks, transforms, brands. And enums.
import * as s from "proviso";
import { fromZod } from "proviso/zod";
import { expectAssignable, expectNotAssignable, expectType } from "tsd";
import * as z from "zod";

const text = s.string().optional();
const Source = s
  .object({ id: s.string().nullable(), url: text, body: text.nullable() })
  .exactlyOneOf(["url", "body"])
  .absentWhen([null]);
expectAssignable<s.Input<typeof Source>>({ id: "1", url: "u", body: null });
expectNotAssignable<s.Input<typeof Source>>({ id: "1", url: null });
expectNotAssignable<s.Input<typeof Source>>({ id: null, url: "u" });
expectType<string | undefined>(Source.parse({}).body);
expectType<string>(Source.create({ id: "1", url: "u", body: null }).id);
// @ts-expect-error A blank is absent, so neither key is given.
Source.create({ id: "1", url: null, body: null });
// @ts-expect-error Only null and "" can count as absent.
s.object({}).absentWhen([0]);
// @ts-expect-error Dropping a key changes the count.
Source.minProperties(1);

const day = s.string().transform((given) => new Date(given));
const Trip = s
  .object({
    from: day.default("2030-01-01"),
    to: day.optional(),
    note: text,
    until: day.nullable(),
  })
  .requireTogether(["to", "note"]);
const trip = Trip.parse({});
expectType<Date>(trip.from);
expectType<Date | null>(trip.until);
if (trip.note !== undefined) expectType<Date>(trip.to);
expectAssignable<s.Input<typeof Trip>>({ until: null, to: "2030-01-01", note: "" });
expectType<number | undefined>(text.transform((given) => given.length).parse(""));
expectType<number>(
  text
    .default("")
    .transform((given) => given.length)
    .parse(""),
);
expectType<Date>(Trip.required().parse({}).to);
// @ts-expect-error Rules name a transformed key by presence only.
Trip.ifThen({ to: "2030-01-01" }, ["note"]);
// @ts-expect-error A default is an input.
day.default(new Date());

const UserId = s.string().brand<"UserId">();
const OrderId = s.string().brand<"OrderId">();
expectAssignable<string>(UserId.parse(""));
expectAssignable<string & s.Brand<"UserId">>(UserId.parse(""));
expectNotAssignable<s.Infer<typeof UserId>>("u1");
expectNotAssignable<s.Infer<typeof UserId>>(OrderId.parse(""));
expectAssignable<s.Input<typeof UserId>>("u1");
expectType<s.Infer<typeof UserId> | null | undefined>(text.nullable().brand<"UserId">().parse(""));
expectAssignable<s.Infer<typeof UserId>>(UserId.brand<"Admin">().parse(""));

declare enum Pay {
  Card = "card",
  Cash = "cash",
}
declare enum Level {
  Low = 0,
  High = 1,
}
const Order = s
  .object({ pay: s.enum(Pay), level: s.enum(Level), pan: text })
  .ifThen({ pay: Pay.Card }, ["pan"]);
const order = Order.parse({});
expectAssignable<Level>(order.level);
expectAssignable<typeof order.level>(Level.High as Level);
expectNotAssignable<typeof order.level>("High");
if (order.pay === Pay.Card) expectType<string>(order.pan);
expectAssignable<readonly Pay[]>(s.enum(Pay).options);
expectType<readonly ["a", "b"]>(s.enum(["a", "b"]).options);

const Carried = fromZod(
  z.object({
    count: z.string().default("1").transform(Number),
    size: z
      .string()
      .optional()
      .transform((given) => given?.length),
  }),
);
expectType<number>(Carried.parse({}).count);
expectType<number | undefined>(Carried.parse({}).size);
