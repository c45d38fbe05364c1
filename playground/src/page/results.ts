// Keeps the four panes, and the remarks under the code, true to the state.
import type { Remote } from "comlink";
import type { Analysis } from "../compiler/analyse.js";
import type { Thrown } from "../runner/load.js";
import type { Runner } from "../runner/worker.js";
import { messageOf, type Mark } from "../shared.js";
import { combinations } from "./combinations.js";
import { byId, element, fill, option, type Child } from "./dom.js";
import type { Editor } from "./editor.js";
import { exportView, Pane, typeListing, verdictView } from "./panes.js";
import type { State } from "./state.js";
import { compiler, newRunner } from "./workers.js";

const HOW_TO_START =
  'Declare a schema, as in: import * as s from "proviso"; const Name = s.string();';

/** What one pane asks of the running code. `ask` gives the function that draws the answer. */
interface Job {
  readonly pane: Pane;
  readonly question: string;
  readonly ask: (api: Remote<Runner>) => Promise<() => Child[]>;
}

export class Results {
  readonly #code: Editor;
  readonly #value: Editor;
  readonly #panes = {
    type: new Pane("type"),
    verdict: new Pane("verdict"),
    exported: new Pane("export"),
    table: new Pane("table"),
  };
  #update = new AbortController();
  #analysing: Promise<unknown> = Promise.resolve();

  constructor(code: Editor, value: Editor) {
    this.#code = code;
    this.#value = value;
  }

  /** Drops the work in hand, whose offsets no longer fit the editors. */
  cancel(): void {
    this.#update.abort();
    byId("results").ariaBusy = "true";
  }

  async show(state: State, mayRun: boolean): Promise<void> {
    this.cancel();
    const { signal } = (this.#update = new AbortController());
    try {
      const analysis = await this.#analyse(state, signal);
      signal.throwIfAborted();
      this.#showAnalysis(analysis);
      const { program, chosen, mistakes } = analysis;
      if (program === undefined) this.#sayInAll("The code has a syntax error.");
      else if (!chosen)
        this.#sayInAll(
          mistakes.length > 0
            ? "No schema was found. The mistakes under the code may say why."
            : HOW_TO_START,
        );
      else if (!mayRun) this.#sayInRunPanes("Run the code to see this.");
      if (program !== undefined && mayRun)
        await this.#run(
          program,
          chosen ? this.#jobs(program, chosen.name, state) : [],
          mistakes,
          signal,
        );
    } catch (error) {
      if (!signal.aborted)
        this.#sayInAll(`TypeScript could not read the code: ${messageOf(error)}`, "failure");
    }
    if (!signal.aborted) byId("results").ariaBusy = "false";
  }

  /** One at a time, so that those overtaken by typing are never begun. */
  #analyse({ code, schema }: State, signal: AbortSignal): Promise<Analysis> {
    const analysis = this.#analysing.then(() => {
      signal.throwIfAborted();
      return compiler.call((api) => api.analyse(code, schema));
    });
    this.#analysing = analysis.catch(() => {});
    return analysis;
  }

  #sayInRunPanes(text: string, className?: string): void {
    const { verdict, exported, table } = this.#panes;
    for (const pane of [verdict, exported, table]) pane.say(text, className);
    this.#value.mark([]);
  }

  #sayInAll(text: string, className?: string): void {
    this.#panes.type.say(text, className);
    this.#sayInRunPanes(text, className);
  }

  #showMistakes(marks: readonly Mark[]): void {
    fill(byId("mistakes"), this.#code.mark(marks));
  }

  #showThrown({ message, offset }: Thrown, mistakes: readonly Mark[]): void {
    const { to, number } = this.#code.lineAt(offset);
    this.#showMistakes([...mistakes, { start: offset, end: to, message: `Thrown: ${message}` }]);
    this.#sayInRunPanes(`The code threw at line ${number}.`, "failure");
  }

  #showAnalysis({ mistakes, names, chosen }: Analysis): void {
    this.#showMistakes(mistakes);
    fill(byId("printed"));
    const picker = fill(byId<HTMLSelectElement>("schema"), ...names.map((name) => option(name)));
    picker.value = chosen?.name ?? "";
    picker.parentElement!.hidden = names.length < 2;
    const { type } = this.#panes;
    if (chosen && !type.answers(chosen.type)) type.show(chosen.type, [typeListing(chosen.type)]);
  }

  /** The quickest first, so that a slow table hides no verdict. */
  #jobs(program: string, name: string, { value, target, spelling, io }: State): Job[] {
    const job = <Answer>(
      pane: Pane,
      given: unknown,
      ask: (api: Remote<Runner>) => Promise<Answer>,
      draw: (answer: Answer) => Child[],
    ): Job => ({
      pane,
      question: JSON.stringify([program, given]),
      ask: (api) => ask(api).then((answer) => () => draw(answer)),
    });
    const { verdict, exported, table } = this.#panes;
    const choice = { target, spelling, io };
    // Loading an example clears the value's marks, so the verdict is always asked anew.
    verdict.wait();
    return [
      job(
        verdict,
        value,
        (api) => api.judge(value),
        (answer) => verdictView(answer, this.#value),
      ),
      job(exported, choice, (api) => api.exportOf(name, choice), exportView),
      job(
        table,
        name,
        (api) => api.explain(),
        (sections) => combinations(name, sections),
      ),
    ].filter(({ pane, question }) => !pane.answers(question));
  }

  async #run(
    program: string,
    jobs: Job[],
    mistakes: readonly Mark[],
    signal: AbortSignal,
  ): Promise<void> {
    const runner = newRunner();
    signal.onabort = () => runner.end();
    async function call<Answer>(ask: (api: Remote<Runner>) => Promise<Answer>): Promise<Answer> {
      signal.throwIfAborted();
      const answer = await runner.call(ask);
      signal.throwIfAborted();
      return answer;
    }
    const load = (): Promise<Thrown | undefined> => call((api) => api.load(program));

    for (const { pane } of jobs) pane.wait();
    try {
      const thrown = await load();
      if (thrown) this.#showThrown(thrown, mistakes);
      for (const { pane, question, ask } of thrown ? [] : jobs) {
        try {
          pane.show(question, (await call(ask))());
        } catch (error) {
          signal.throwIfAborted();
          pane.say(`No result: ${messageOf(error)}`, "failure");
          if (pane === this.#panes.verdict) this.#value.mark([]);
          if (!runner.isRunning) await load();
        }
      }
      const printed = await call((api) => api.printed());
      fill(byId("printed"), printed.length > 0 && element("pre", {}, printed.join("\n")));
    } catch (error) {
      if (!signal.aborted)
        this.#sayInRunPanes(`The code did not finish: ${messageOf(error)}.`, "failure");
    } finally {
      runner.end();
    }
  }
}
