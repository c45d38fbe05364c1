// What the readers of hand-written rules share.
import type { Subschema } from "../engine/core/contract.js";
import { activeKeywords } from "../engine/index.js";
import type { Place } from "./context.js";
import { conjunctsOf } from "./demands.js";
import type { Demand } from "./issue.js";

export const PRESENT: Demand = { code: "required", params: {} };
export const ABSENT: Demand = { code: "not", params: {} };

export const isUnion = ({ keyword }: Place): boolean => keyword === "anyOf" || keyword === "oneOf";

export const saysOnly = (subschema: Subschema, keywords: RegExp): boolean =>
  subschema.schema !== false &&
  conjunctsOf(subschema).every((part) =>
    activeKeywords(part).every(
      (keyword) =>
        keywords.test(keyword) ||
        /^(?:\$ref|allOf|type|title|description|\$comment)$/.test(keyword),
    ),
  );
