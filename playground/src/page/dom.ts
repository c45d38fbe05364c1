import { printableCode } from "../../../src/cli/io/terminal.js";

export type Child = Node | string | false | undefined;

/** Strings become text, never markup, with the marks that reorder or hide text spelled out. */
export function fill<Parent extends Element>(parent: Parent, ...children: Child[]): Parent {
  const shown = children.filter((child) => child !== false && child !== undefined);
  parent.replaceChildren(
    ...shown.map((child) => (typeof child === "string" ? printableCode(child) : child)),
  );
  return parent;
}

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<Omit<HTMLElementTagNameMap[Tag], "innerHTML" | "outerHTML">>,
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  return fill(Object.assign(document.createElement(tag), properties), ...children);
}

export function byId<Found extends HTMLElement = HTMLElement>(id: string): Found {
  const found = document.getElementById(id);
  if (!found) throw new Error(`index.html has no #${id}`);
  return found as Found;
}

export const paragraph = (text: string, className = ""): HTMLElement =>
  element("p", { className }, text);

export const option = (value: string, label = value): HTMLElement =>
  element("option", { value }, label);
