import { fromZod, toZod } from "proviso/zod";
import { expect, test } from "vitest";
import * as z from "zod";
import { issuesOf } from "../support/issues.js";

const messagesOf = (issues) => issues.map(({ message }) => message);

test.each<[z.ZodType, unknown]>([
  [z.string().min(2, "No"), "a"],
  [z.string().length(2, { error: "No" }), "abc"],
  [z.string().regex(/a/, "Other").regex(/b/, { message: "No" }), "a"],
  [z.string().regex(/a/, "Other").email("No"), "a"],
  [z.email("No"), "a"],
  [z.url("No"), "a"],
  [z.number().positive("No"), 0],
  [z.number().multipleOf(2, "No"), 1],
  [z.number().int("No"), 1.5],
  [z.int().min(1, "No"), 0],
  [z.array(z.string()).min(1, "No"), []],
  [z.string("No"), 1],
  [z.string("No"), undefined],
  [z.string("No").min(2), "a"],
  [z.string("Other").min(2, "No"), "a"],
  [z.string("No").refine(() => false), "a"],
  [z.string("No").nullable().optional(), 1],
  [z.enum(["a", "b"], "No"), "c"],
  [z.literal(true, "No"), false],
  [z.union([z.string(), z.number()], "No"), null],
  [z.strictObject({}, "No"), { a: 1 }],
  [z.tuple([z.number()], "No"), [1, 2]],
])("a fixed message is carried there and back: %#", (key, value) => {
  const schema = z.object({ key });
  const converted = fromZod(schema);
  const data = { key: value };
  expect(messagesOf(schema.safeParse(data).error!.issues)).toEqual(["No"]);
  expect(messagesOf(issuesOf(converted, data))).toEqual(["No"]);
  expect(messagesOf(toZod(converted).safeParse(data).error!.issues)).toEqual(["No"]);
});

test("a message that is worked out from the issue gives way to the sentence", () => {
  const schema = fromZod(z.string({ error: (issue) => `Not ${String(issue.input)}` }));
  expect(messagesOf(issuesOf(schema, 1))).toEqual(["the value must be a string, but is 1"]);
});
