// Parsed rows are typed all the way down, so flattening them needs no cast.
import assert from "node:assert/strict";
import * as s from "proviso";

const Key = s.object({ data: s.string(), company: s.string() });
const Rows = s.array(s.object({ uniqueId: s.integer(), properties: s.object({ key: Key }) }));

const rows = Rows.parse([{ uniqueId: 1, properties: { key: { data: "d", company: "c" } } }]);
const flat: { uniqueId: number; data: string }[] = rows.map((row) => ({
  uniqueId: row.uniqueId,
  data: row.properties.key.data,
}));

assert.deepEqual(flat, [{ uniqueId: 1, data: "d" }]);
