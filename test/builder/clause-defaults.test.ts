import { describe, expect, it } from "vitest";
import * as s from "proviso";

const text = s.string().optional();
const local = s.string().default("local");
const Base = s.object({
  env: s.enum(["dev", "production"]).default("dev"),
  url: text,
  other: text,
});
const Config = Base.ifThen({ env: "production" }, ["url"], { else: { url: local } });

describe("a default in a clause", () => {
  it("fills only where the clause applies", () => {
    expect(Config.parse({})).toEqual({ env: "dev", url: "local" });
    const given = Object.freeze({ env: "dev", url: "u" });
    expect(Config.parse(given)).toBe(given);
    expect(() => Config.parse({ env: "production" })).toThrow(
      '"url" is required when "env" is "production"',
    );
    expect(Config.absentWhen([null]).parse({ env: null, url: null })).toEqual({
      env: "dev",
      url: "local",
    });
    expect(s.fromText(Config).parse({ url: "" })).toEqual({ env: "dev", url: "local" });
  });

  it("differs by the case of a switch", () => {
    const port = (number) => ({ port: s.integer().default(number) });
    const X = s
      .object({ scheme: text, port: s.integer().optional() })
      .switchOn(
        "scheme",
        { http: port(80), https: port(443), unix: { port: s.absent } },
        { otherwise: port(1) },
      );
    const ports = ["http", "https", "unix", "ftp", undefined].map(
      (scheme) => X.parse({ scheme }).port,
    );
    expect(ports).toEqual([80, 443, undefined, 1, 1]);
  });

  it("is parsed by the key's own schema, afresh, and its condition sees no transform", () => {
    const X = s
      .object({
        flag: s
          .string()
          .transform(() => undefined)
          .optional(),
        pool: s.object({ size: s.integer().default(4) }).optional(),
      })
      .ifThen(["flag"], { pool: s.object({}).default({}) });
    expect(X.parse({ flag: "x" }).pool).toEqual({ size: 4 });
    expect(X.parse({ flag: "x" }).pool).not.toBe(X.parse({ flag: "x" }).pool);
    expect(X.parse({})).toEqual({});
  });

  it("is optional in the input's export, and required in the output's", () => {
    const sides = ["input", "output"].map((io) => s.toJsonSchema(Config, { io }));
    expect(sides[0].else).toEqual({ properties: { url: { type: "string", default: "local" } } });
    expect(sides.map((side) => s.fromJsonSchema(side).is({ env: "dev" }))).toEqual([true, false]);
  });

  it("is not filled in a patch", () => {
    expect(Config.patch().parse({ env: "dev" })).toEqual({ env: "dev" });
  });

  const NAMED = 'url" gets a default in a clause, so no condition and no other rule may name it';
  it.each([
    [() => Config.requireTogether(["url", "other"]), NAMED],
    [() => Base.requireTogether(["url", "other"]).ifThen({ env: "dev" }, { url: local }), NAMED],
    [() => Config.compare("url", "!=", "other"), NAMED],
    [() => Config.refine(Boolean, { keys: ["url"] }), NAMED],
    [() => Base.ifThen({ url: s.absent }, { url: local }), NAMED],
    [() => Base.ifThen({ url: local }, ["other"]), NAMED],
    [
      () => s.object({ config: Config, x: text }).ifThen({ config: { url: s.present } }, ["x"]),
      NAMED,
    ],
    [
      () => s.object({ base: Base, x: text }).ifThen(["x"], { base: { url: local } }),
      "only its own object's keys",
    ],
    [() => Config.extend({ url: local }), '"url" has a default already'],
    [() => Base.required(["url"]).ifThen(["other"], { url: local }), "would never be used"],
    [() => Config.extend({ url: s.string().min(9).optional() }), 'rejects "url" with its default'],
    [() => Config.extend({ env: s.enum(["production"]) }).maxProperties(1), "it changes the count"],
    [
      () => s.allOf([Config, s.object({ url: s.string().min(9).optional() })]),
      "could change the verdict",
    ],
    [() => Base.ifThen(["other"], { nope: local }), '"nope" is not a property'],
  ])("refuses mistake %#", (build, sentence) => {
    expect(build).toThrow(s.SchemaError);
    expect(build).toThrow(sentence);
  });
});
