// fromZod against Zod itself, on random schemas and on values shaped to nearly fit them.
import fc from "fast-check";
import * as s from "proviso";
import { fromZod } from "proviso/zod";
import { expect, test } from "vitest";
import * as z from "zod";
import { samples } from "./samples.js";
import { runs } from "../support/runs.js";

const asJson = (value) => (value === undefined ? value : JSON.parse(JSON.stringify(value)));
const build = (source) => new Function("z", `return ${source}`)(z);

function zodResult(schema, value) {
  const result = schema.safeParse(value);
  return result.success ? { valid: true, value: asJson(result.data) } : { valid: false };
}

test("a schema is refused, or gives Zod's verdicts and results", () => {
  const seen = { refused: 0, carried: 0, valid: 0, invalid: 0 };
  fc.assert(
    fc.property(samples, ({ source, values }) => {
      const schema = build(source);
      let carried;
      try {
        carried = fromZod(schema);
      } catch (error) {
        expect(error).toBeInstanceOf(s.SchemaError);
        expect(error.message).toMatch(/^fromZod: cannot carry .+ at .+: /);
        seen.refused++;
        return;
      }
      seen.carried++;
      for (const value of values) {
        const result = carried.validate(value);
        const ours = result.valid ? { valid: true, value: asJson(result.value) } : { valid: false };
        expect(ours, JSON.stringify(value)).toEqual(zodResult(schema, value));
        seen[result.valid ? "valid" : "invalid"]++;
      }
    }),
    { seed: Number(process.env.SEED ?? 8), numRuns: runs(1000) },
  );
  // Refusing or rejecting everything would also agree.
  expect(seen.carried).toBeGreaterThan(seen.refused * 4);
  expect(seen.valid).toBeGreaterThan(seen.invalid / 2);
  expect(seen.invalid).toBeGreaterThan(seen.valid / 4);
});

const FORMATS = {
  "email()": "a.b@example.com",
  "email({ pattern: z.regexes.rfc5322Email })": '"a b"@example.com',
  "uuid()": "123e4567-e89b-42d3-a456-426614174000",
  "uuidv7()": "123e4567-e89b-72d3-a456-426614174000",
  "guid()": "123e4567-e89b-02d3-0456-426614174000",
  "url()": "https://example.com/a?b#c",
  "httpUrl()": "http://example.com",
  "hostname()": "a-b.example.com",
  "emoji()": "😀",
  "nanoid()": "V1StGXR8_Z5jdHi6B-myT",
  "cuid()": "cjld2cjxh0000",
  "cuid2()": "tz4a98xxat96",
  "ulid()": "01ARZ3NDEKTSV4RRFFQ69G5FAV",
  "xid()": "9m4e2mr0ui3e8a215n4g",
  "ksuid()": "0ujtsYcgvSTl8PAuAdqWYSMnLOv",
  "ipv4()": "192.168.0.1",
  "ipv6()": "::ffff:1.2.3.4",
  "cidrv4()": "10.0.0.0/8",
  "cidrv6()": "2001:db8::/32",
  "mac()": "00:1a:2b:3c:4d:5e",
  "base64()": "YWJjZA==",
  "base64url()": "YWJj-_A",
  "e164()": "+14155550123",
  "hex()": "00ff",
  'hash("md5")': "d41d8cd98f00b204e9800998ecf8427e",
  "jwt()": "eyJhbGciOiJIUzI1NiJ9.e30.c2ln",
  "iso.date()": "2024-02-29",
  "iso.time()": "23:59:59",
  "iso.datetime()": "2024-02-29T23:59:59Z",
  "iso.datetime({ offset: true, local: true })": "2024-02-29T23:59:59+01:00",
  "iso.duration()": "P1DT0.5S",
  'stringFormat("even", (text) => text.length % 2 === 0)': "ab",
  'stringFormat("email", /^a+$/)': "aa",
  'templateLiteral(["v", z.int(), "-", z.enum(["a", "b"])])': "v1-a",
};

test.each(Object.entries(FORMATS))("z.%s agrees on edits of a valid text", (call, valid) => {
  const schema = build(`z.${call}`);
  const carried = fromZod(schema);
  expect(carried.parse(valid)).toBe(valid);
  for (let at = 0; at <= valid.length; at++) {
    for (const piece of ["", "==", ..."069aAfzZ-_.:/@=+é😀"]) {
      for (const cut of [0, 1]) {
        const text = valid.slice(0, at) + piece + valid.slice(at + cut);
        expect(carried.is(text), text).toBe(schema.safeParse(text).success);
      }
    }
  }
});
