// The worker that runs the visitor's code. It serves one change, and is then ended.
import { expose } from "comlink";
import type * as s from "../../../src/index.js";
import { explain } from "../../../src/tools/explain/sections.js";
import type { ExportChoice } from "../shared.js";
import { exportOf } from "./export.js";
import { judge } from "./judge.js";
import { load, type Thrown } from "./load.js";
import { gatherPrinted, printed } from "./printed.js";

let schema: s.Schema;

const runner = {
  async load(program: string): Promise<Thrown | undefined> {
    const { chosen, thrown } = await load(program);
    if (chosen) schema = chosen;
    return thrown;
  },
  printed: () => printed,
  judge: (text: string) => judge(schema, text),
  exportOf: (name: string, choice: ExportChoice) => exportOf(schema, name, choice),
  explain: () => explain(schema),
};
export type Runner = typeof runner;

gatherPrinted();
const post = self.postMessage.bind(self);
// A loop that posts would flood the page, which then could not end this worker.
Reflect.set(self, "postMessage", undefined);
expose(runner, {
  postMessage: (message) => post(message),
  addEventListener: self.addEventListener.bind(self),
  removeEventListener: self.removeEventListener.bind(self),
});
