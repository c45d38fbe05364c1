import * as s from "proviso";

export const Source = s
  .object({ path: s.string().optional(), url: s.string().optional() })
  .exactlyOneOf(["path", "url"]);
