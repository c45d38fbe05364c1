// The examples of a description's requests and responses that their schemas reject.
import { examplesIn, type Direction, type Exemplified } from "../../adapters/openapi/index.js";
import type { Finder, Part } from "../../adapters/openapi/index.js";
import {
  toPointer,
  validatorAt,
  type Json,
  type Spot,
  type Subschema,
} from "../../engine/index.js";
import { findIssues, recogniser } from "../../issues/index.js";
import { copyOf, type LintFinding } from "./finding.js";

/** In XML, a form and the like, an example may be the text that is sent, and not its value. */
const isSerialised = ({ mediaType }: Exemplified, { value }: Spot): boolean =>
  typeof value === "string" && mediaType !== undefined && !/json/i.test(mediaType);

function check(root: Subschema, holder: Exemplified, example: Spot): LintFinding[] {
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
      message: `the example of a ${holder.direction} is rejected by its schema: ${issue!.message}${inside}`,
      pointer: toPointer(example.path),
      ...(documentUri && { documentUri }),
      subject: "",
      witness: { value: copyOf(value), valid: false },
    },
  ];
}

/** Each is judged in its own direction. `only` leaves out those of the other. */
export function invalidExamples(
  open: (find: Finder, direction: Direction) => Part[],
  only?: Direction,
): { findings: LintFinding[]; faults: Error[] } {
  const findings = new Map<string, LintFinding>();
  const faults: Error[] = [];
  for (const direction of only ? [only] : (["request", "response"] as const)) {
    let holders: Exemplified[] = [];
    const parts = open((graph) => {
      const all = examplesIn(graph);
      faults.push(...all.faults);
      holders = all.found.filter((holder) => holder.direction === direction);
      return holders.map(({ schema }) => schema);
    }, direction);
    holders.forEach((holder, index) => {
      const part = parts[index]!;
      if (part instanceof Error) return void faults.push(part);
      // Many operations may share one example.
      for (const finding of holder.examples.flatMap((example) => check(part, holder, example)))
        findings.set([finding.documentUri, finding.pointer, finding.message].join(), finding);
    });
  }
  return { findings: [...findings.values()], faults };
}
