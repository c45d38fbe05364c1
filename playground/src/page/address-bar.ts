import { readFragment, writeFragment } from "./address.js";
import type { State } from "./state.js";

const SAVE_INTERVAL_MS = 500;

/** Keeps the state in the browser's address and history. */
export class AddressBar {
  readonly #current: () => State;
  #pending: ReturnType<typeof setTimeout> | undefined;
  /** Packing is asynchronous, and addresses must be read and written in order. */
  #work: Promise<unknown> = Promise.resolve();

  constructor(current: () => State) {
    this.#current = current;
  }

  /** Tells whether it could: browsers limit how long an address is, and how often it changes. */
  save(how: "replaceState" | "pushState" = "replaceState"): Promise<boolean> {
    const state = this.#current();
    return this.#inTurn(async () => history[how](null, "", await writeFragment(state))).then(
      () => true,
      () => false,
    );
  }

  /** For steady typing, which may go on without a pause. */
  saveSoon(): void {
    this.#pending ??= setTimeout(() => this.save(), SAVE_INTERVAL_MS);
  }

  read(): Promise<State> {
    const { hash } = location;
    return this.#inTurn(() => readFragment(hash));
  }

  #inTurn<Result>(step: () => Promise<Result>): Promise<Result> {
    clearTimeout(this.#pending);
    this.#pending = undefined;
    const result = this.#work.then(step);
    this.#work = result.catch(() => {});
    return result;
  }
}
