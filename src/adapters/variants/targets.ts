// Takes variants on to a target, without the `allOf` that some of its usual spellings bring.
import { COMPONENTS, convert, loadForExport, writeDocument } from "../../emit/index.js";
import type { Converted, Notes, Rewrites, Settings } from "../../emit/index.js";
import type { SchemaObject, Subschema } from "../../engine/index.js";
import { asVariants, loadedAsVariants, type Variants } from "./as-variants.js";
import { moved, reporter } from "./losses.js";
import type { VariantSettings } from "./options.js";

/** The only `allOf` is one that flattening made, of the keys that a pattern beside them matches. */
const keysRejoined: Rewrites = {
  allOf: ({ allOf, ...schema }) => ({
    ...schema,
    properties: { ...schema.properties, ...((allOf![0] as SchemaObject).properties as object) },
  }),
};

const referenceApart: Rewrites = {
  $ref: ({ $ref, ...annotations }) =>
    Object.keys(annotations).length > 0 ? { ...annotations, anyOf: [{ $ref }] } : { $ref },
};

function onward({ target, dialect, onLoss }: Settings, { placeOf }: Variants): Settings {
  const report = reporter(onLoss);
  const rewrites = {
    ...keysRejoined,
    ...(dialect.refStandsAlone && referenceApart),
    ...dialect.rewrites,
  };
  return {
    target,
    dialect: { ...dialect, rewrites },
    onLoss: (loss) => report(moved(loss, placeOf(loss.pointer))),
  };
}

/** Takes the place of `writeDocument`. */
export const variantsWriter =
  (chosen: VariantSettings): typeof writeDocument =>
  (emission, uri, settings) => {
    const variants = asVariants(emission, { ...settings, ...chosen });
    const plain = { roots: [variants.document], defs: [], notes: new Map() };
    const entries = Object.entries(writeDocument(plain, uri, onward(settings, variants)));
    // A root that only refers to a definition has its reference wrapped last of all.
    return Object.fromEntries(
      entries.map(([key, value]) => [key === "allOf" ? "anyOf" : key, value]),
    );
  };

export function componentsAsVariants(
  start: Subschema,
  notes: Notes,
  settings: Settings & VariantSettings,
  names: readonly string[],
): Converted {
  const variants = loadedAsVariants(start, notes, settings, names);
  const plain = loadForExport(variants.document, new Map());
  return convert(plain, new Map(), COMPONENTS, onward(settings, variants));
}
