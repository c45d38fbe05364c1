import type { Compiler } from "../compiler/worker.js";
import type { Runner } from "../runner/worker.js";
import { TimedWorker, workerText } from "./timed-worker.js";

const TYPE = "text/javascript";

export const compiler = new TimedWorker<Compiler>(
  workerText("compiler").then((text) => URL.createObjectURL(new Blob([text], { type: TYPE }))),
  60,
);

/** A worker from a data: URL has no origin, so the code cannot reach the host's storage. */
const runnerUrl = workerText("runner").then((text) => `data:${TYPE},${encodeURIComponent(text)}`);

export const newRunner = (): TimedWorker<Runner> => new TimedWorker(runnerUrl, 5);
