/* eslint-disable */
const assert = require("node:assert/strict");

module.exports = (how, s, bridge, z) => {
  const text = s.string().optional();
  const Pair = s.object({ a: text, b: text }).requireTogether(["a", "b"]);
  assert.deepEqual([{}, { a: "" }].map(Pair.is), [true, false]);
  if (bridge) {
    const Outer = z.object({ pair: bridge.toZod(Pair.named("Pair")) });
    assert.deepEqual(Outer.safeParse({ pair: { a: "" } }).error.issues[0].path, ["pair", "b"]);
    assert.ok(z.toJSONSchema(Outer).$defs.Pair.dependentRequired);
    const Name = bridge.fromZod(z.object({ name: z.string().describe("d").default("n") }));
    assert.deepEqual(Name.parse({}), { name: "n" });
    assert.equal(s.toJsonSchema(Name).properties.name.description, "d");
  }
  console.log(`${process.version}: loads by ${how}${bridge ? "" : ", without zod"}`);
};
