// Runs json-schema-diff in a thread of its own, which can be stopped when it takes too long.
import { performance } from "node:perf_hooks";
import { parentPort } from "node:worker_threads";
import peer from "json-schema-diff";

parentPort.on("message", async ([sourceSchema, destinationSchema]) => {
  const start = performance.now();
  try {
    const found = await peer.diffSchemas({ sourceSchema, destinationSchema });
    const answers = [found.removalsFound, found.additionsFound];
    parentPort.postMessage({ answers, time: performance.now() - start });
  } catch {
    parentPort.postMessage({});
  }
});
parentPort.postMessage("ready");
