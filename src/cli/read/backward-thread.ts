import { workerData } from "node:worker_threads";
import type { CheckerOrders } from "./backward-checker.js";
import { validBlocks } from "./valid-blocks.js";

const { file, size, check, port } = workerData as CheckerOrders;
const { is } = (await import(`data:text/javascript,${encodeURIComponent(check)}`)) as {
  is: (value: unknown) => boolean;
};
for (const block of validBlocks(file, size, is)) port.postMessage(block);
