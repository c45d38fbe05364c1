// Joins the controls, the editors and the address to the results.
import { javascript } from "@codemirror/lang-javascript";
import { json } from "@codemirror/lang-json";
import { isProvider } from "../../../src/adapters/model/providers.js";
import { messageOf, type ExportChoice } from "../shared.js";
import { AddressBar } from "./address-bar.js";
import { byId, element, fill, option, paragraph } from "./dom.js";
import { editable, Editor } from "./editor.js";
import { offerImport } from "./import-dialog.js";
import { Results } from "./results.js";
import {
  EXAMPLES,
  exampleWith,
  stateOf,
  TARGETS,
  valueText,
  type Example,
  type State,
} from "./state.js";
import { typeScriptHelp } from "./typescript-help.js";

const TYPING_PAUSE_MS = 250;

const select = (id: string): HTMLSelectElement => byId(id);
const [examples, target, spelling, io] = [
  select("example"),
  select("target"),
  select("spelling"),
  select("io"),
];

const code = new Editor(byId("code"), "Schema source", [
  editable(onEdit),
  javascript({ typescript: true }),
  typeScriptHelp,
  offerImport(
    (source, remarks) =>
      void open({ ...current(), code: source, value: "{}", schema: undefined }, remarks),
  ),
]);
const value = new Editor(byId("value"), "Value to check", [editable(onEdit), json()]);
const results = new Results(code, value);

let schema: string | undefined;
/** False for code from an address until Run is pressed, however it is edited meanwhile. */
let mayRun = false;
/** Code that was free to run when it was left, so that Back need not ask again. */
const trusted = new Set<string>();
let pause: ReturnType<typeof setTimeout> | undefined;
const current = (): State => ({
  code: code.text,
  value: value.text,
  schema,
  ...({ target: target.value, spelling: spelling.value, io: io.value } as ExportChoice),
});
const address = new AddressBar(current);

/** An example's words and values may not hold for code that has been changed. */
function showExample(example: Example | undefined): void {
  const name = example?.name ?? "";
  examples.value = name;
  if (byId("samples").dataset.of === name) return;
  byId("samples").dataset.of = name;
  fill(byId("samples"), ...(example ? samplesOf(example) : []));
  fill(byId("summary"), example?.summary);
}

function refresh(): void {
  clearTimeout(pause);
  const state = current();
  showExample(exampleWith(state.code));
  io.disabled = isProvider(state.target);
  spelling.disabled = io.disabled || state.target === "mongodb";
  byId("gate").hidden = mayRun;
  void results.show(state, mayRun);
}

function onChange(): void {
  fill(byId("share-status"));
  refresh();
  void address.save();
}

function onEdit(): void {
  results.cancel();
  clearTimeout(pause);
  pause = setTimeout(onChange, TYPING_PAUSE_MS);
  address.saveSoon();
}

function samplesOf({ invalid, valid }: Example): HTMLElement[] {
  const buttons = (label: string, values: readonly unknown[]): HTMLElement[] =>
    values
      .slice(0, 2)
      .map((sample, index, { length }) =>
        element(
          "button",
          { onclick: () => value.replace(valueText(sample)) },
          length > 1 ? `${label} ${index + 1}` : label,
        ),
      );
  return [...buttons("Wrong", invalid), ...buttons("Right", valid)];
}

function load(state: State, isTrusted: boolean, warnings: readonly string[]): void {
  if (mayRun) trusted.add(code.text);
  mayRun = isTrusted || trusted.has(state.code) || exampleWith(state.code) !== undefined;
  code.reset(state.code);
  value.reset(state.value);
  ({ schema, target: target.value, spelling: spelling.value, io: io.value } = state);
  fill(byId("about"), ...warnings.map((text) => paragraph(text, "warning")));
  refresh();
}

/** Where there is work to lose it takes a new place in the history, so that Back returns to that. */
function open(state: State, warnings: readonly string[] = []): Promise<unknown> {
  const example = exampleWith(code.text);
  const hasWork = !example || value.text !== stateOf(example).value;
  void address.save();
  load(state, true, warnings);
  if (!example)
    byId("about").append(paragraph("The browser's Back button returns to your code.", "quiet"));
  return address.save(hasWork ? "pushState" : "replaceState");
}

async function openAddress(): Promise<void> {
  results.cancel();
  clearTimeout(pause);
  try {
    load(await address.read(), false, []);
  } catch (error) {
    const warning = `This link cannot be read: ${messageOf(error)}. Here is the first example instead.`;
    load(stateOf(EXAMPLES[0]!), true, [warning]);
  }
}

async function share(): Promise<void> {
  if (!(await address.save()))
    return void fill(byId("share-status"), "The browser refused the address");
  const isCopied = await navigator.clipboard?.writeText(location.href).then(
    () => true,
    () => false,
  );
  fill(byId("share-status"), isCopied ? "Copied" : "Copy the address from the browser");
}

examples.append(...EXAMPLES.map(({ name, title }) => option(name, title)));
target.append(...TARGETS.map((name) => option(name)));
for (const control of [target, spelling, io]) control.onchange = onChange;
examples.onchange = () => {
  const { code, value } = stateOf(EXAMPLES.find(({ name }) => name === examples.value)!);
  void open({ ...current(), code, value, schema: undefined });
};
select("schema").onchange = () => {
  schema = select("schema").value;
  onChange();
};
byId("run").onclick = () => {
  mayRun = true;
  refresh();
  code.focus();
};
byId("share").onclick = share;
addEventListener("hashchange", openAddress);
void openAddress();
