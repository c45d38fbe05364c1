// Lints a whole description: its components, the schemas of its operations, and their examples.
import { payloadsIn, type Direction, type Payload } from "../../adapters/openapi/index.js";
import { schemaFromValidator } from "../../builder/index.js";
import { gathered } from "../../engine/index.js";
import type { Finder, Opened, Part } from "../../adapters/openapi/index.js";
import {
  toPointer,
  validatorAt,
  type Json,
  type Spot,
  type Subschema,
} from "../../engine/index.js";
import { findIssues, recogniser } from "../../issues/index.js";
import { copyOf, type LintFinding } from "./finding.js";
import { lint } from "./index.js";

/** In XML, a form and the like, an example may be the text that is sent, and not its value. */
const isSerialised = ({ mediaType }: Payload, { value }: Spot): boolean =>
  typeof value === "string" && mediaType !== undefined && !/json/i.test(mediaType);

function check(root: Subschema, holder: Payload, example: Spot): LintFinding[] {
  const validator = validatorAt(root);
  const value = example.value as Json;
  if (isSerialised(holder, example) || validator.test(value)) return [];
  const scope = { notes: new Map(), recogniser };
  const [issue] = findIssues(validator, scope, value, undefined, { maxIssues: 1 });
  const inside = issue!.path.length > 1 ? ` (at ${toPointer(issue!.path)})` : "";
  const { documentUri } = example.document;
  return [
    {
      code: "invalid-example",
      message: `the example of a ${holder.kind} is rejected by its schema: ${issue!.message}${inside}`,
      pointer: toPointer(example.path),
      ...(documentUri && { documentUri }),
      subject: "",
      witness: { value: copyOf(value), valid: false },
    },
  ];
}

/**
 * Each example is judged in its own direction, and `only` leaves out those of the other. `faults` are
 * what kept parts of the operations from being looked at.
 */
export function lintDescription(
  open: (find: Finder, direction: Direction | undefined) => Opened,
  only?: Direction,
): { findings: LintFinding[]; faults: Error[] } {
  const faults: Error[] = [];
  function load(
    direction: Direction | undefined,
    isWanted: (payload: Payload) => boolean,
  ): [Opened, Payload[]] {
    let wanted: Payload[] = [];
    const opened = open((graph) => {
      const all = payloadsIn(graph);
      faults.push(...all.faults);
      wanted = all.found.filter(isWanted);
      return wanted.map(({ schema }) => schema);
    }, direction);
    return [opened, wanted];
  }

  const [{ components, found }] = load(only, () => true);
  faults.push(...found.filter((part) => part instanceof Error));
  const parts: [string, Part][] = [
    ...components,
    ...found.map((part, at): [string, Part] => [`#${at}`, part]),
  ];
  const sound = parts.filter((entry): entry is [string, Subschema] => !(entry[1] instanceof Error));
  const findings = lint(schemaFromValidator(validatorAt(gathered("$defs", new Map(sound)))));

  // Many operations may share one example.
  const examples = new Map<string, LintFinding>();
  for (const direction of only ? [only] : (["request", "response"] as const)) {
    const [opened, payloads] = load(
      direction,
      (one) => one.direction === direction && one.examples.length > 0,
    );
    payloads.forEach((payload, index) => {
      const part = opened.found[index]!;
      if (part instanceof Error) return;
      for (const finding of payload.examples.flatMap((example) => check(part, payload, example)))
        examples.set([finding.documentUri, finding.pointer, finding.message].join(), finding);
    });
  }
  return { findings: [...findings, ...examples.values()], faults };
}
