import { createRequire } from "node:module";
import {
  MessageChannel,
  type MessagePort,
  receiveMessageOnPort,
  Worker,
} from "node:worker_threads";

/** Whole lines of a file, between two byte offsets, in which there is nothing to report. */
export interface ValidBlock {
  readonly start: number;
  readonly end: number;
  readonly lines: number;
  readonly records: number;
}

export interface CheckerOrders {
  readonly file: string;
  readonly size: number;
  /** The source of an ES module that exports `is`. */
  readonly check: string;
  readonly port: MessagePort;
}

/**
 * A second thread that checks a UTF-8 file of JSON Lines from its end backwards, until it meets
 * the main reader. That skips the blocks found valid and reads all else itself, never waiting.
 * So the report is the same however far the checker gets.
 */
export class BackwardChecker {
  readonly #worker: Worker;
  readonly #port: MessagePort;
  /** The nearest is last. */
  readonly #blocks: ValidBlock[] = [];
  #stopped = false;

  constructor(orders: Omit<CheckerOrders, "port">) {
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

  /** The nearest valid block that starts at `position` or after it. */
  ahead(position: number): ValidBlock | undefined {
    for (let received; (received = receiveMessageOnPort(this.#port));) {
      this.#blocks.push(received.message as ValidBlock);
    }
    while ((this.#blocks.at(-1)?.start ?? Infinity) < position) this.#blocks.pop();
    const nearest = this.#blocks.at(-1);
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
