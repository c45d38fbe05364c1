// The target `mongodb`. It is not among the dialects of src/emit, which every bundle holds.
import { convert, link, loadForExport, mergeSameNames } from "../../emit/index.js";
import type { Loss, writeDocument } from "../../emit/index.js";
import { loadEmitted, reachable } from "../../engine/index.js";
import { moved, placeIn, reporter, sourceOf } from "../variants/index.js";
import { mongoDialect } from "./dialect.js";
import { ignoringId, namesId } from "./id.js";
import { inline } from "./inline.js";

export const MONGODB = "mongodb";

/** Takes the place of `writeDocument`. */
export const writeForMongo: typeof writeDocument = ({ roots, defs, notes }, _, { onLoss }) => {
  const start = loadForExport(link(roots[0]!, mergeSameNames(defs, notes)), notes);
  const source = sourceOf(start, notes, { target: MONGODB, onLoss }, false);
  const { document, origins } = inline(source.validator.root);
  const { root } = loadEmitted(document, new Map());
  const copies = new Map(reachable(root).map((at) => [at.pointer, origins.get(at.schema)]));

  const report = reporter(onLoss);
  const onCopyLoss = (loss: Loss): void => {
    const message = loss.message.replace(
      'this "$ref"',
      "a recursive or too often repeated reference",
    );
    report(moved({ ...loss, message }, placeIn(source, copies.get(loss.pointer))));
  };
  const dialect = mongoDialect();
  const settings = { target: MONGODB, dialect, onLoss: onCopyLoss };
  const converted = convert(root, new Map(), dialect.layout, settings).root;
  return JSON.parse(JSON.stringify(namesId(root) ? converted : ignoringId(converted)));
};
