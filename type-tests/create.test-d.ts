// What `create` accepts. The sentences with which it refuses are in test/infer.
import * as s from "proviso";
import { expectType } from "tsd";

declare const anyText: string;
declare const maybeText: string | undefined;
const text = s.string().optional();
const Job = s
  .object({ a: text, c: text, tries: s.integer().default(1), tags: s.array(s.string()).optional() })
  .ifThen({ a: "foo" }, ["c"]);
type Job = s.Infer<typeof Job>;

expectType<Job>(Job.create({ a: "foo", c: "x", tags: ["t"] }));
expectType<Job[]>(s.array(Job).create([{}, { a: "foo", c: "x" }]));
expectType<[string, Job]>(s.tuple([s.string(), Job]).create(["first", { a: "bar" }]));
expectType<Job | number>(s.anyOf([Job, s.number()]).create({ a: "foo", c: anyText }));

// What it cannot be sure of is left to run time.
Job.create({ a: anyText });
Job.create({ a: "foo", c: maybeText });
Job.create(Job.create({}));

const Extra = s.object({ a: s.number() }).additionalProperties(s.string(), { min: 1 });
expectType<number>(Extra.create({ a: 1, x: "2" }).a);
Extra.create({ a: 1, [anyText]: "2" });

const draft = { a: "foo" } as const;
Job.create({ ...draft, c: "x" });
// @ts-expect-error A variable that keeps its literals is checked too.
Job.create(draft);
// @ts-expect-error `undefined` is absent.
Job.create({ a: "foo", c: undefined });
