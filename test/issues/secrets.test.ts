import { expect, test } from "vitest";
import * as s from "proviso";
import { issuesOf, told } from "../support/issues.js";

const digits = s.string().pattern(/^\d+$/);
const shows = (schema, value, options?) => {
  const issues = issuesOf(schema, value, options);
  expect(issues).not.toEqual([]);
  return JSON.stringify(issues).includes("hunter2");
};

test("secret() is writeOnly, and hides what is inside", () => {
  expect(s.toJsonSchema(digits.secret())).toMatchObject({ writeOnly: true });
  expect(shows(s.object({ pin: digits.secret().optional() }), { pin: "hunter2" })).toBe(false);
  expect(shows(s.object({ pin: digits }).secret(), { pin: "hunter2" })).toBe(false);
});

test.each(
  `password DB_PASSWORD confirmPassword password_confirmation password2 passphrase clientSecret secrets
  SECRET_KEY AWS_SECRET_ACCESS_KEY token access-token apiKey API_KEY x-api-key apiKeys privateKey`.split(
    /\s+/,
  ),
)("%s is named as a secret", (key) => {
  expect(shows(s.record(digits), { [key]: "hunter2" })).toBe(false);
  expect(shows(s.record(s.array(digits)), { [key]: ["hunter2"] })).toBe(false);
  expect(
    shows(s.fromJsonSchema({ additionalProperties: { const: 1 } }), { [key]: "hunter2" }),
  ).toBe(false);
  expect(shows(s.fromText(s.record(s.integer())), { [key]: "hunter2" })).toBe(false);
});

test.each(["maxTokens", "tokenizer", "tokenUrl", "secretary", "passwordMinLength", "key"])(
  "%s is not",
  (key) => expect(shows(s.record(digits), { [key]: "hunter2" })).toBe(true),
);

test("showValues: false hides every value and length", () => {
  const Form = s.object({ a: digits, b: s.string().min(9), c: s.integer() });
  const value = { a: "hunter2", b: "hunter2", c: "hunter2" };
  expect(told(Form, value, { showValues: false })).toEqual([
    '/a pattern: "a" must match the pattern "^\\\\d+$"',
    '/b minLength: "b" must have at least 9 characters',
    '/c type: "c" must be an integer, but is a string',
  ]);
  expect(shows(s.fromText(Form), value, { showValues: false })).toBe(false);
  expect(() => Form.parse(value, { showValues: false })).toThrow(/^(?![^]*hunter2)/);
});

test("JSON text that cannot be read is not shown", () => {
  const Env = s.fromText(s.object({ DB: s.anyOf([s.integer(), s.object({ password: digits })]) }));
  expect(shows(Env, { DB: '{"password":"hunter2"' })).toBe(false);
  expect(shows(Env, { DB: '{"password":"hunter2"}' })).toBe(false);
});

test("a URL is hidden if it holds a password, also in pieces", () => {
  const Env = s.fromText(s.object({ URL: digits }));
  expect(shows(Env, { URL: "postgres://app:hunter2@db/app" })).toBe(false);
  expect(shows(Env, { URL: "jdbc:mysql://db/app?password=hunter2" })).toBe(false);
  expect(shows(Env, { URL: "https://hunter2:8080/" })).toBe(true);
  const Hosts = s.fromText(s.object({ URLS: s.array(digits) }), { separator: "," });
  expect(shows(Hosts, { URLS: "mongodb://app:hunter2,x@a,b" })).toBe(false);
});
