// Gives an issue its final message. The list is settled by then, so no wording changes what is in it.
import { noteOf, type Notes } from "../emit/index.js";
import { describeKeyword, remembered, type Path } from "../engine/index.js";
import type { RuleLabels } from "../rules/index.js";
import type { Finding, Place, Scope } from "./context.js";
import type { Decided } from "./issue-list.js";
import type { Demand, Issue, ValidateOptions } from "./issue.js";
import { reword } from "./messages.js";
import { locateCircumstances } from "./premises.js";
import { sentenceOf, type KeyLabels } from "./sentences.js";
import { textAt } from "./uses.js";

export interface Unworded extends Decided {
  readonly finding: Finding;
  readonly labels: RuleLabels | undefined;
}

/** A bound applies no subschema. */
const NO_CONTEXT = undefined as never;

/** For `fromText`, which words some issues anew. */
export const keyLabelsOf = new WeakMap<Issue, KeyLabels>();

const hasWording = /* @__PURE__ */ remembered((notes: Notes) =>
  [...notes.values()].some(({ uses }) => uses?.some((use) => use.label ?? use.messages)),
);

/** Of bounds that were merged into one keyword, the first that the value breaks speaks. */
function constraintMessage({ outcome, keyword, scope }: Place): string | undefined {
  return noteOf(scope.notes, outcome.subschema)?.constraints?.find((each) => {
    const { bound, evaluate } = describeKeyword(keyword);
    return keyword in each && !(bound && evaluate!(each[keyword], outcome.value, NO_CONTEXT));
  })?.message;
}

export function worded(
  { issue, finding: { place, cause = place }, labels }: Unworded,
  outermost: Scope,
  options: ValidateOptions | undefined,
): Issue {
  let message = constraintMessage(cause) ?? labels?.message;
  if (message === undefined && hasWording(outermost.notes)) {
    const { outcome, scope } = place;
    const { code, path, params } = issue;
    const { demand, because } = params as { demand?: Demand; because?: string };
    const labelAt = (at: Path): string | undefined =>
      textAt(at, (use) => use.label, outcome, outermost);
    const messageAt = (at: Path, wanted: string): string | undefined =>
      textAt(at, (use) => use.messages?.[wanted], outcome, outermost);

    message = messageAt(path, because === undefined ? (demand ?? issue).code : "required");
    // An object's `required` is about the object, and not about its keys.
    if (code !== "required")
      message ??= messageAt((demand ? scope.reason!.owner : outcome).path(), code);
    const keyLabels: KeyLabels = {
      own: labelAt(path),
      array: labelAt(path.slice(0, -1)),
      member: (below) => labelAt([...outcome.path(), ...below]),
      condition: (below) =>
        labelAt([...path.slice(0, locateCircumstances(scope, path, because)?.[1]), ...below]),
    };
    issue = { ...issue, message: sentenceOf(issue, keyLabels) };
    keyLabelsOf.set(issue, keyLabels);
  }
  return message === undefined ? reword(issue, options) : { ...issue, message };
}
