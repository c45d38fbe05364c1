// `nullable: true` as authors mean it: `null` passes, whatever else the schema says.
import { isPassive, keywordIn, subschemasUnder, writtenAt } from "../../engine/index.js";
import type { Subschema } from "../../engine/index.js";
import { copyBelow, Inserted, removeKeyword, setKeyword } from "./edit.js";

const describes = (keyword: string): boolean =>
  isPassive(keyword) || /^(?:x-|example$|externalDocs$|xml$)/.test(keyword);

/** Makes the subschema a union of what it was and `null`. Its annotations stay outside. */
function enclose(node: Subschema): void {
  const inner = copyBelow(node, ["anyOf", 0]);
  for (const keyword of Object.keys(node.schema))
    removeKeyword(describes(keyword) ? inner : node, keyword);
  for (const { subschema } of subschemasUnder(inner)) {
    if (subschema.parent === node) Object.assign(subschema, { parent: inner });
  }
  const branches = [inner, new Inserted({ type: "null" }, node, ["anyOf", 1])];
  setKeyword(
    node,
    "anyOf",
    branches.map(({ schema }) => schema),
  );
  branches.forEach((branch, index) => node.link("anyOf", index, branch));
}

/** `marks` are the keywords that say so. */
export function admitNull(nodes: readonly Subschema[], marks: readonly string[]): void {
  for (const node of nodes.filter((each) => marks.some((mark) => writtenAt(each, mark) === true))) {
    for (const mark of marks) removeKeyword(node, mark);
    if (node.keywords.some((name) => name === "const" || keywordIn(node, name).inPlace)) {
      enclose(node);
      continue;
    }
    for (const [keyword, added] of [
      ["type", "null"],
      ["enum", null],
    ] as const) {
      const written = node.keyword(keyword);
      const list = Array.isArray(written) ? written : [written];
      if (written && !list.includes(added)) setKeyword(node, keyword, [...list, added]);
    }
  }
}
