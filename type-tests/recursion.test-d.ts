import * as s from "proviso";
import { expectAssignable, expectNotAssignable, expectType } from "tsd";

declare const input: unknown;

// No annotation, though a rule names the recursive key.
const Tree = s
  .object({ leaf: s.string().optional(), children: s.array(s.lazy(() => Tree)).optional() })
  .exactlyOneOf(["leaf", "children"]);
type Tree = s.Infer<typeof Tree>;
expectAssignable<Tree>({ children: [{ leaf: "a" }, { children: [] }] });
expectNotAssignable<Tree>({ children: [{ children: [{}] }] });
expectType<string | undefined>(Tree.parse(input).children?.[0]?.children?.[0]?.leaf);

const Person = s
  .object({
    name: s.string(),
    employer: s.lazy(() => Company).optional(),
    role: s.string().optional(),
  })
  .requireTogether(["employer", "role"]);
const Company = s
  .object({ size: s.enum(["solo", "team"]).default("solo"), staff: s.array(Person).optional() })
  .ifThen({ size: "team" }, ["staff"]);
const person = Person.parse(input);
if (person.role !== undefined && person.employer.size === "team") {
  expectType<s.Infer<typeof Person>[]>(person.employer.staff);
}
expectAssignable<s.Input<typeof Person>>({ name: "a", role: "b", employer: {} });

const Json = s.anyOf([s.number(), s.array(s.lazy(() => Json)), s.record(s.lazy(() => Json))]);
expectAssignable<s.Infer<typeof Json>>({ a: [1, { b: [] }] });
expectNotAssignable<s.Infer<typeof Json>>({ a: [1, { b: ["text"] }] });

const Folder = s.object({ inside: s.array(s.lazy(() => Folder)).default([]) });
expectType<number | undefined>(Folder.parse(input).inside[0]?.inside.length);

// One annotation, which is checked.
type Expression = number | [operator: string, Expression, Expression];
const Expression: s.Schema<Expression> = s.anyOf([
  s.number(),
  s.tuple([s.string(), s.lazy(() => Expression), s.lazy(() => Expression)]),
]);
expectType<{ value: Expression }>(s.object({ value: Expression }).parse(input));

type Link = { end: true; next?: undefined } | { end?: undefined; next: Link };
const Link: s.Schema<Link> = s
  .object({ end: s.literal(true).optional(), next: s.lazy(() => Link).optional() })
  .exactlyOneOf(["end", "next"]);

// @ts-expect-error Without its rule, the object is wider than the annotation.
const Unruled: s.Schema<Link> = s.object({
  end: s.literal(true).optional(),
  next: s.lazy(() => Unruled).optional(),
});
