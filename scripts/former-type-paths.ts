// Users' emitted declarations name types as `proviso/internal/PATH`, so a type that moves within
// src/infer stays at its former path too.
import { appendFileSync } from "node:fs";
import { posix } from "node:path";

/** A former path, what it exported that now lies elsewhere, and where that is. */
const MOVED: readonly (readonly [former: string, names: string, present: string])[] = [
  ["algebra/few", "{ SmallUnion as FewCases }", "values/small-union"],
  ["api/object", "{ ObjectLike }", "api/reshape"],
  ["checks/literal", "*", "values/literal-faults"],
  ["checks/reshape", "*", "api/reshape-mistakes"],
  ["collections", "*", "values/collections"],
  ["matches", "*", "values/matches"],
  ["object", "*", "values/object"],
  ["object", "{ Factors }", "values/factors"],
  ["public", "*", "index"],
  ["reshape", "*", "api/reshape"],
  ["rules/kind", "*", "rule"],
  ["rules/kind", "{ RuleCode }", "../rules/index"],
  ["schema", "{ Bare }", "api/wrappers"],
];

export function keepFormerTypePaths(folder: string): void {
  for (const [former, names, present] of MOVED) {
    const path = posix.relative(posix.dirname(`/infer/${former}`), posix.join("/infer", present));
    const specifier = path.startsWith(".") ? path : `./${path}`;
    appendFileSync(`${folder}/${former}.d.ts`, `export ${names} from "${specifier}.js";\n`);
  }
}
