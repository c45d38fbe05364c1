import { workerData } from "node:worker_threads";
import type { ScoutOrders } from "./backward-checker.js";
import { cleanStretches } from "./valid-blocks.js";

const { file, size, check, port } = workerData as ScoutOrders;
const { is } = (await import(`data:text/javascript,${encodeURIComponent(check)}`)) as {
  is: (value: unknown) => boolean;
};
for (const stretch of cleanStretches(file, size, is)) port.postMessage(stretch);
