import type { StandardSchemaV1 } from "@standard-schema/spec";
import * as s from "proviso";
import { expectAssignable, expectType } from "tsd";

const text = s.string().optional();
const Source = s
  .object({ path: text, url: text, tries: s.integer().secret().default(3) })
  .exactlyOneOf(["path", "url"]);
type Source = s.Infer<typeof Source>;
const Text = s.fromText(Source, { separator: ",", nesting: "__", trim: true });

declare const inferred: s.Infer<typeof Text>;
expectType<Source>(inferred);
expectType<number>(inferred.tries);
expectType<Source>(Text.parse({ path: "a" }, { showValues: false }));
expectType<s.ValidationResult<Source>>(Text.validate({}));
expectAssignable<s.TextSchema<Source>>(Text);
expectAssignable<StandardSchemaV1<object, Source>>(Text);
expectType<s.SchemaObject>(s.toJsonSchema(Text));

export const load = <S extends s.Schema>(schema: S): s.Infer<S> => s.fromText(schema).parse({});

// @ts-expect-error The option is a boolean.
s.fromText(Source, { trim: "yes" });
// @ts-expect-error Inside another schema nothing would read the text.
s.object({ source: Text });
