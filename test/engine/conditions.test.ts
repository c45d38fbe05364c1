import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";

/** Uses the built package heavily, and says how often `Function` was called. */
function callsOfFunction(flags, setUp = "") {
  const program = `
    let calls = 0;
    const count = (trap) => (...values) => (calls++, Reflect[trap](...values));
    globalThis.Function = new Proxy(Function, { apply: count("apply"), construct: count("construct") });
    const s = await import("proviso");
    ${setUp}
    const Texts = s.array(s.string());
    for (let n = 0; n < 5000; n++) if (!Texts.is(["a"]) || Texts.validate([n]).valid) process.exit(1);
    console.log(calls);`;
  const command = [...flags, "--input-type=module", "--eval", program];
  const { status, stdout, stderr } = spawnSync(process.execPath, command, { encoding: "utf8" });
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  return Number(stdout);
}

test.each(["browser", "worker", "workerd", "edge-light"])(
  "under the %s condition, Function is called only after opting in",
  (condition) => {
    const flags = [`--conditions=${condition}`];
    expect(callsOfFunction(flags)).toBe(0);
    expect(callsOfFunction(flags, "s.setCodeGeneration(true);")).toBe(1);
  },
);

test("elsewhere it is tried once, and a refusal changes no verdict", () => {
  expect(callsOfFunction([])).toBe(1);
  expect(callsOfFunction(["--disallow-code-generation-from-strings"])).toBe(1);
});
