import { wrap, type Remote } from "comlink";

/** The build writes each worker as a script that only hands over its text. */
export const workerText = (name: string): Promise<string> =>
  new Promise((resolve, reject) => {
    const script = Object.assign(document.createElement("script"), {
      src: `${name}.js`,
      workerText: "",
    });
    script.onload = () => resolve(script.workerText);
    script.onerror = () => reject(new Error(`${name}.js could not be loaded; reload the page`));
    document.head.append(script);
  });

interface Started<Api> {
  readonly worker: Worker;
  readonly api: Remote<Api>;
  /** Fails each call that is still waiting. */
  readonly waiting: Set<(reason: Error) => void>;
}

/** A worker that starts when it is needed, and is ended when a call takes too long. */
export class TimedWorker<Api> {
  readonly #url: Promise<string>;
  readonly #seconds: number;
  #started: Started<Api> | undefined;

  constructor(url: Promise<string>, seconds: number) {
    this.#url = url;
    this.#seconds = seconds;
  }

  get isRunning(): boolean {
    return this.#started !== undefined;
  }

  async call<Result>(ask: (api: Remote<Api>) => Promise<Result>): Promise<Result> {
    const url = await this.#url;
    const { api, waiting } = (this.#started ??= this.#start(url));
    return new Promise((resolve, reject) => {
      const overrun = new Error(`it took more than ${this.#seconds} seconds, and was ended`);
      const timer = setTimeout(() => this.end(overrun), this.#seconds * 1000);
      const settling =
        <Outcome>(settle: (outcome: Outcome) => void) =>
        (outcome: Outcome): void => {
          clearTimeout(timer);
          waiting.delete(fail);
          settle(outcome);
        };
      const fail = settling(reject);
      waiting.add(fail);
      ask(api).then(settling(resolve), fail);
    });
  }

  end(reason = new Error("it was ended")): void {
    const started = this.#started;
    this.#started = undefined;
    started?.worker.terminate();
    started?.waiting.forEach((fail) => fail(reason));
  }

  #start(url: string): Started<Api> {
    const worker = new Worker(url);
    worker.onerror = (event) => {
      event.preventDefault();
      if (this.#started?.worker === worker)
        this.end(new Error(event.message ?? "the worker did not start"));
    };
    return { worker, api: wrap<Api>(worker), waiting: new Set() };
  }
}
