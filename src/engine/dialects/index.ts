import type { DialectName } from "../core/contract.js";
import { keywordTable, type Dialect, type Keyword } from "../core/keyword.js";
import { aBoolean } from "../core/shapes.js";
import { flaggedMaximum, flaggedMinimum } from "../keywords/bounds.js";
import { itemsOrTuple } from "../keywords/items.js";
import { draft2020, olderKeywords } from "../keywords/table.js";

interface Changes {
  readonly without: readonly string[];
  /** New keywords run first; replaced ones keep their place. */
  readonly with?: Readonly<Record<string, Keyword>>;
  readonly refStandsAlone?: boolean;
}

export function derive(base: Dialect, name: string, changes: Changes): Dialect {
  const changed = [...keywordTable(changes.with ?? {})];
  const added = changed.filter(([keyword]) => !base.keywords.has(keyword));
  const keywords = new Map([...added, ...base.keywords, ...changed]);
  for (const keyword of changes.without) keywords.delete(keyword);
  return { name, keywords, refStandsAlone: changes.refStandsAlone ?? base.refStandsAlone };
}

const older = (...names: string[]): Record<string, Keyword> =>
  Object.fromEntries(names.map((name) => [name, olderKeywords.get(name)!]));

const draft2019 = /* @__PURE__ */ derive(draft2020, "draft-2019-09", {
  without: ["prefixItems", "$dynamicRef", "$dynamicAnchor"],
  with: { items: itemsOrTuple, ...older("additionalItems", "$recursiveRef", "$recursiveAnchor") },
});

const draft07 = /* @__PURE__ */ derive(draft2019, "draft-07", {
  without: [
    "$anchor",
    "$defs",
    "$recursiveAnchor",
    "$recursiveRef",
    "$vocabulary",
    "contentSchema",
    "dependentRequired",
    "dependentSchemas",
    "deprecated",
    "maxContains",
    "minContains",
    "unevaluatedItems",
    "unevaluatedProperties",
  ],
  refStandsAlone: true,
});

const draft06 = /* @__PURE__ */ derive(draft07, "draft-06", {
  without: [
    "$comment",
    "if",
    "then",
    "else",
    "readOnly",
    "writeOnly",
    "contentEncoding",
    "contentMediaType",
  ],
});

const draft04 = /* @__PURE__ */ derive(draft06, "draft-04", {
  without: ["$id", "const", "contains", "propertyNames", "examples"],
  with: {
    ...older("id"),
    minimum: flaggedMinimum,
    maximum: flaggedMaximum,
    exclusiveMinimum: { role: "modifier", shape: aBoolean },
    exclusiveMaximum: { role: "modifier", shape: aBoolean },
  },
});

const openApi30 = /* @__PURE__ */ derive(draft04, "openapi-3.0", {
  without: ["id"],
  with: {
    ...older("nullable"),
    deprecated: { role: "annotation", shape: aBoolean },
    readOnly: { role: "annotation", shape: aBoolean },
    writeOnly: { role: "annotation", shape: aBoolean },
  },
});

const drafts: Readonly<Record<DialectName, Dialect>> = {
  "draft-2020-12": draft2020,
  "draft-2019-09": draft2019,
  "draft-07": draft07,
  "draft-06": draft06,
  "draft-04": draft04,
};

export const dialectsByName = (): ReadonlyMap<string, Dialect> =>
  new Map(Object.entries({ ...drafts, "openapi-3.1": draft2020, "openapi-3.0": openApi30 }));

const dialectsByAddress: Readonly<Record<string, Dialect>> = {
  "json-schema.org/draft/2020-12/schema": draft2020,
  "json-schema.org/draft/2019-09/schema": draft2019,
  "json-schema.org/draft-07/schema": draft07,
  "json-schema.org/draft-06/schema": draft06,
  "json-schema.org/draft-04/schema": draft04,
  "spec.openapis.org/oas/3.1/dialect/base": draft2020,
};

/** A URI less what people vary when they name a meta-schema: the scheme and an empty fragment. */
export const addressOf = (uri: string): string => uri.replace(/^https?:\/\/|#$/g, "");

/** The address that once stood for the latest draft, whichever that was. */
export const isVersionless = (uri: string): boolean =>
  /^(?:https?:\/\/)?(?:www\.)?json-schema\.org\/schema\/?(?:#\/?)?$/i.test(uri);

export function dialectAt(uri: string): Dialect | undefined {
  const address = addressOf(uri);
  return Object.hasOwn(dialectsByAddress, address) ? dialectsByAddress[address] : undefined;
}

/** The drafts in which a keyword has a meaning, newest first. */
export const draftsWithKeyword = (keyword: string): DialectName[] =>
  (Object.keys(drafts) as DialectName[]).filter((name) => drafts[name].keywords.has(keyword));
