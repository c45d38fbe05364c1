import type { StandardJSONSchemaV1, StandardSchemaV1 } from "@standard-schema/spec";
import { expectAssignable, expectNotAssignable, expectType } from "tsd";
import * as z from "zod";
import * as mini from "zod/mini";
import * as s from "proviso";
import { fromZod, toZod } from "proviso/zod";

const Fields = z.object({
  id: z.string().brand<"Id">(),
  mode: z.enum(["off", "verify"]).default("off"),
  caFile: z.string().optional(),
  note: z.string().nullish(),
  retries: z.int().default(1).optional(),
  either: z.string().optional().or(z.literal(0)),
  tags: z.array(z.object({ name: z.string().prefault("") })).readonly(),
  proxy: z.object({ kind: z.enum(["http", "socks"]) }).optional(),
  counts: z.object({}).catchall(z.number()),
});
const Tls = fromZod(Fields).ifThen({ mode: "verify" }, ["caFile"]);
const tls = Tls.parse(null);

expectType<z.output<typeof Fields>["id"]>(tls.id);
expectType<string | null | undefined>(tls.note);
expectType<number>(tls.retries);
expectType<string | 0 | undefined>(tls.either);
expectType<readonly { name: string }[]>(tls.tags);
expectAssignable<number | undefined>(tls.counts["any"]);
if (tls.mode === "verify") expectType<string>(tls.caFile);
expectAssignable<s.Input<typeof Tls>>({ id: "", tags: [{}], counts: {} });
expectNotAssignable<s.Input<typeof Tls>>({ id: "", tags: [], counts: {}, mode: "verify" });
fromZod(Fields).ifThen({ proxy: { kind: "socks" } }, ["note"]);
// @ts-expect-error No such key.
fromZod(Fields).requireTogether(["note", "nope"]);
// @ts-expect-error No such value.
fromZod(Fields).ifThen({ mode: "on" }, ["caFile"]);

expectType<{ a?: string | undefined }>(
  fromZod(mini.object({ a: mini.optional(mini.string()) })).parse(null),
);

const Tree = z.object({
  name: z.string(),
  get children() {
    return z.array(Tree);
  },
  get next() {
    return Tree.optional();
  },
});
expectType<string | undefined>(fromZod(Tree).parse(null).next?.children[0]?.name);

const Outer = z.object({
  tls: toZod(Tls),
  maybe: toZod(s.string().optional()),
  size: toZod(s.integer().default(1)),
});
const outer = Outer.parse(null);
if (outer.tls.mode === "verify") expectType<string>(outer.tls.caFile);
expectType<number>(outer.size);
expectAssignable<z.input<typeof Outer>>({ tls: { id: "", tags: [], counts: {} } });
expectAssignable<z.ZodType<s.Infer<typeof Tls>, s.Input<typeof Tls>>>(toZod(Tls));
expectType<number>(
  toZod(Tls)
    .transform(({ retries }) => retries)
    .parse(null),
);

expectAssignable<StandardSchemaV1<s.Input<typeof Tls>, s.Infer<typeof Tls>>>(Tls);
expectAssignable<StandardJSONSchemaV1<s.Input<typeof Tls>, s.Infer<typeof Tls>>>(Tls);
const Size = s.integer().default(1);
expectType<number>(0 as StandardSchemaV1.InferOutput<typeof Size>);
expectType<number | undefined>(null as unknown as StandardSchemaV1.InferInput<typeof Size>);
expectAssignable<StandardSchemaV1 & StandardJSONSchemaV1>(s.fromJsonSchema({}));
