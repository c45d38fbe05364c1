// Writes YAML that readers of 1.1 and of 1.2 read alike.
import { type ScalarTag, stringify } from "yaml";
import { printable, printableJson } from "./terminal.js";

const nonCharacters = /[\ufffe\uffff]/g;

/**
 * The library writes some characters raw that YAML 1.1 forbids or takes for line breaks, loses the
 * spaces of some blank lines, and leaves "=" bare, which 1.1 reserves.
 */
function needsEscapes(text: string): boolean {
  const inLines = text.replaceAll("\n", "");
  return /^=$|^\s| \n|\n +$|[\ufffe\uffff]/.test(text) || printable(inLines) !== inLines;
}

/** A JSON string is a YAML string. */
const escapedString: ScalarTag = {
  tag: "tag:yaml.org,2002:str",
  default: true,
  identify: (value) => typeof value === "string" && needsEscapes(value),
  resolve: (text) => text,
  stringify: ({ value }) =>
    printableJson(value).replace(nonCharacters, (one) => `\\u${one.charCodeAt(0).toString(16)}`),
};

/** In YAML 1.1 a float needs a point, so `1e-7` would be a string. */
const pointedFloat: ScalarTag = {
  tag: "tag:yaml.org,2002:float",
  default: true,
  test: /^-?\d\.0e[-+]\d+$/,
  identify: (value) => typeof value === "number" && /^-?\de/.test(String(value)),
  resolve: Number,
  stringify: ({ value }) => String(value).replace("e", ".0e"),
};

export const yamlText = (document: object): string =>
  stringify(document, {
    // Quotes "off" and "no", which 1.1 takes for booleans.
    compat: "yaml-1.1",
    customTags: (tags) => [escapedString, pointedFloat, ...tags],
    // Folding can move spaces, and makes a change of one word a change of many lines.
    lineWidth: 0,
    aliasDuplicateObjects: false,
  });
