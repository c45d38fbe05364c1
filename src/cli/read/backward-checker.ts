import { createRequire } from "node:module";
import {
  MessageChannel,
  type MessagePort,
  receiveMessageOnPort,
  Worker,
} from "node:worker_threads";

/** Whole lines of a file, between two byte offsets, in which there is nothing to report. */
export interface CleanStretch {
  readonly start: number;
  readonly end: number;
  readonly lines: number;
  readonly records: number;
}

export interface ScoutOrders {
  readonly file: string;
  readonly size: number;
  /** The source of an ES module that exports `is`. */
  readonly check: string;
  readonly port: MessagePort;
}

/**
 * A second thread that checks a UTF-8 file of JSON Lines from its end backwards, until it meets
 * the main reader. That skips the stretches found clean and reads all else itself, never waiting.
 * So the report is the same however far the scout gets.
 */
export class Scout {
  readonly #worker: Worker;
  readonly #port: MessagePort;
  /** The nearest is last. */
  readonly #stretches: CleanStretch[] = [];
  #stopped = false;

  constructor(orders: Omit<ScoutOrders, "port">) {
    const { port1, port2 } = new MessageChannel();
    this.#port = port1;
    this.#worker = new Worker(createRequire(import.meta.url).resolve("#backward-thread"), {
      workerData: { ...orders, port: port2 },
      transferList: [port2],
      // It keeps nothing, so a small heap costs it no time.
      resourceLimits: { maxYoungGenerationSizeMb: 12 },
    });
    this.#worker.on("error", () => undefined).unref();
  }

  /** The nearest clean stretch that starts at `position` or after it. */
  ahead(position: number): CleanStretch | undefined {
    for (let received; (received = receiveMessageOnPort(this.#port));) {
      this.#stretches.push(received.message as CleanStretch);
    }
    while ((this.#stretches.at(-1)?.start ?? Infinity) < position) this.#stretches.pop();
    const nearest = this.#stretches.at(-1);
    if (nearest?.start === position) this.stop();
    return nearest;
  }

  stop(): void {
    if (this.#stopped) return;
    this.#stopped = true;
    this.#port.close();
    void this.#worker.terminate();
  }
}
