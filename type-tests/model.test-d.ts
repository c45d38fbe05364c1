import { expectType } from "tsd";
import * as s from "proviso";

const Reply = s.object({ count: s.integer().default(1), at: s.string().transform(Date.parse) });
const model = s.forModel(Reply, { provider: "openai" });

expectType<s.Infer<typeof Reply>>(model.parse({}));
expectType<s.Infer<typeof Reply>>({} as s.Infer<typeof model>);
expectType<"object">(model.jsonSchema.type);

// @ts-expect-error -- it reads a whole answer
s.object({ model });
// @ts-expect-error -- there is no such provider
s.forModel(Reply, { provider: "other" });
// @ts-expect-error -- a provider is no dialect
s.toJsonSchema(Reply, { target: "openai" });
s.toJsonSchema(Reply, { target: "mongodb" });
