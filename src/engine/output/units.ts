import type { Validator } from "../core/contract.js";
import { toPointer } from "../core/json.js";
import { MAX_DEPTH } from "../core/limits.js";
import type { Subschema } from "../core/subschema.js";
import { Application, type Report } from "../evaluate/outcome.js";
import { NO_BASE, showUri } from "../load/uri.js";
import { containmentOf } from "../read/values.js";
import { annotationsOf, describeFailure } from "./text.js";

export type OutputFormat = "flag" | "basic" | "detailed";

export interface FlagOutput {
  valid: boolean;
}

/** A unit of the specification's output. `basic` lists them under the first; `detailed` nests them. */
export interface OutputUnit {
  valid: boolean;
  /** The JSON Pointer of the keyword along the path of evaluation, references included. */
  keywordLocation: string;
  /** The keyword's own URI, given where its schema has one or a reference leads to it. */
  absoluteKeywordLocation?: string;
  /** The JSON Pointer of the part of the value. */
  instanceLocation: string;
  error?: string;
  errors?: OutputUnit[];
  annotation?: unknown;
  annotations?: OutputUnit[];
}

interface Place {
  readonly application: Application;
  readonly keywordLocation: string;
  readonly instanceLocation: string;
  readonly isReferenced: boolean;
}

/** A unit with the units under it, before empty and single-child levels are removed. */
interface Branch {
  readonly unit: OutputUnit;
  children: Branch[];
}

function absoluteLocation(node: Subschema, keyword: string): string {
  let root = node;
  while (root.parent?.resource === node.resource) root = root.parent;
  const pointer = node.pointer.slice(root.pointer.length) + keyword;
  const { uri } = node.resource;
  // A lone surrogate has no encoding in a URI.
  const fragment = encodeURI(pointer.replace(/\p{Cs}/gu, "\ufffd")).replaceAll("#", "%23");
  return `${showUri(uri)}#${fragment}`;
}

function branchAt(place: Place, keyword?: string): Branch {
  const { subschema: node, valid } = place.application;
  const step = keyword === undefined ? "" : toPointer([keyword]);
  const hasUri = node.resource.uri !== "" && node.resource.uri !== NO_BASE;
  const unit = {
    valid,
    keywordLocation: place.keywordLocation + step,
    ...((hasUri || place.isReferenced || place.keywordLocation.includes("/$")) && {
      absoluteKeywordLocation: absoluteLocation(node, step),
    }),
    instanceLocation: place.instanceLocation,
  };
  return { unit, children: [] };
}

function placeOf(application: Application, parent: Place): Place {
  const { part, step, reference } = application;
  return {
    application,
    keywordLocation: parent.keywordLocation + step,
    instanceLocation: parent.instanceLocation + (part === undefined ? "" : toPointer([part])),
    isReferenced: parent.isReferenced || !!reference,
  };
}

/** The subschemas whose units go under a keyword's: those that share the verdict being reported. */
function contributors(
  { keyword, outcomes, indexes }: Report,
  { valid, subschema }: Application,
): Application[] {
  // What a key's name is annotated with has no place in the value.
  if (valid && keyword === "propertyNames") return [];
  const hasTooMany =
    keyword === "oneOf"
      ? outcomes.some((outcome) => outcome.valid)
      : keyword === "contains" && indexes!.length >= containmentOf(subschema).min;
  return !valid && hasTooMany ? [] : outcomes.filter((outcome) => outcome.valid === valid);
}

/** Every branch, parents first. Nothing here recurses, as the tree can be thousands of levels deep. */
function grow(root: Application): Branch[] {
  const start = {
    application: root,
    keywordLocation: "",
    instanceLocation: "",
    isReferenced: false,
  };
  const pending: [Place, Branch][] = [[start, branchAt(start)]];
  const all = [pending[0]![1]];
  const add = (parent: Branch, child: Branch): Branch => {
    parent.children.push(child);
    all.push(child);
    return child;
  };
  const explained = new Map<Subschema, Map<unknown, Place>>();
  for (const [place, branch] of pending) {
    const { application } = place;
    const { subschema: node, value, valid } = application;
    // The branches of a recursive union would otherwise repeat one failure exponentially often.
    if (!valid && place.isReferenced && node.members && typeof value === "object") {
      const earlier = explained.get(node)?.get(value);
      if (earlier?.instanceLocation === place.instanceLocation) {
        branch.unit.error = `Fails as it does at ${earlier.keywordLocation}`;
        continue;
      }
      explained.set(node, (explained.get(node) ?? new Map()).set(value, place));
    }
    const reports = valid ? application.report(true) : application.failures();
    const annotations = valid ? annotationsOf(application, reports) : new Map<string, unknown>();
    for (const report of reports) {
      const { keyword, error } = valid
        ? { keyword: report.keyword, error: undefined }
        : describeFailure(report, application);
      const child = keyword === undefined ? branch : add(branch, branchAt(place, keyword));
      if (error !== undefined) child.unit.error = error;
      if (annotations.has(report.keyword)) child.unit.annotation = annotations.get(report.keyword);
      annotations.delete(report.keyword);
      for (const outcome of contributors(report, application)) {
        const below = placeOf(outcome, place);
        pending.push([below, add(child, branchAt(below))]);
      }
    }
    for (const [keyword, annotation] of annotations)
      add(branch, branchAt(place, keyword)).unit.annotation = annotation;
  }
  return all;
}

const saysSomething = ({ unit }: Branch): boolean =>
  Object.hasOwn(unit, unit.valid ? "annotation" : "error");

function flatten(root: Branch): OutputUnit[] {
  const units: OutputUnit[] = [];
  for (const stack = [root]; stack.length;) {
    const branch = stack.pop()!;
    if (saysSomething(branch)) units.push({ ...branch.unit });
    for (const child of branch.children.reverse()) stack.push(child);
  }
  return units;
}

/** As the specification asks: a level with nothing under it goes, and one with one unit gives way. */
function nest(branches: readonly Branch[]): OutputUnit[] {
  for (const branch of [...branches].reverse()) {
    branch.children = branch.children.flatMap((child) => {
      const isOwn = child.unit.valid
        ? saysSomething(child)
        : saysSomething(child) && !child.children.length;
      return isOwn || child.children.length > 1 ? child : child.children;
    });
    if (branch.children.length) {
      branch.unit[branch.unit.valid ? "annotations" : "errors"] = branch.children.map(
        ({ unit }) => unit,
      );
    }
  }
  const [root] = branches as [Branch];
  return root.children.length ? root.children.map(({ unit }) => unit) : flatten(root);
}

/** The result in one of the specification's output formats. */
export function specOutput(
  validator: Validator,
  value: unknown,
  output: OutputFormat,
): FlagOutput | OutputUnit {
  if (output === "flag") return { valid: validator.test(value) };
  if (output !== "basic" && output !== "detailed") {
    throw new TypeError(
      `output must be "flag", "basic" or "detailed", not ${JSON.stringify(output)}`,
    );
  }
  const outcome = validator.examine(value);
  const top = { keywordLocation: "", instanceLocation: "" };
  if (!(outcome instanceof Application)) {
    const instanceLocation = toPointer((outcome as { limitAt: string[] }).limitAt);
    const error = `Is nested more than ${MAX_DEPTH} levels deep, or contains itself`;
    return { valid: false, ...top, errors: [{ valid: false, ...top, instanceLocation, error }] };
  }
  const branches = grow(outcome);
  const units = output === "basic" ? flatten(branches[0]!) : nest(branches);
  return outcome.valid
    ? { valid: true, ...top, annotations: units }
    : { valid: false, ...top, errors: units };
}
