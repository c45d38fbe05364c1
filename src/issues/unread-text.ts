// `FormData` and `URLSearchParams` have no keys of their own, and would pass for an empty object.
import { appliedInPlace, remembered, typeNames } from "../engine/index.js";

export const asksForObject = /* @__PURE__ */ remembered((root) =>
  appliedInPlace(root).some((part) => typeNames(part).includes("object")),
);

/** The name of the value's class, if it is one of the two. */
export function unreadText(value: unknown): string | undefined {
  // Looking for a tag that is not there costs as much as a small validation.
  if (value?.constructor === Object) return undefined;
  const name = (value as { [Symbol.toStringTag]?: string } | undefined)?.[Symbol.toStringTag];
  return name === "FormData" || name === "URLSearchParams" ? name : undefined;
}
