// `properties` passes when its key is missing, so an `if` without `required` fires then too.
import { ruleAt } from "../../emit/index.js";
import { holdingOf, isDependency, isUnion, OBJECT, valuesOf } from "../../engine/index.js";
import type { Json, Subschema } from "../../engine/index.js";
import { conjunctsOf, reachable, writtenAt } from "../../engine/read/subschemas.js";
import {
  all,
  formulasOf,
  holding,
  invalid,
  isRule,
  lacks,
  ofKind,
  testedKeys,
  TRUE,
  valid,
} from "../../reason/index.js";
import type { Analysis, Applied, Formula, Goal, Prover, Tested } from "../../reason/index.js";
import { listOf, quote, quotePath } from "../../text/index.js";
import { placeOf, type Draft } from "./finding.js";
import { findWitness, goalsOf } from "./witness.js";

const holdsBranches = (keyword: string): boolean =>
  isUnion(keyword) || (isDependency(keyword) && !!holdingOf(keyword));

/** What holds of a value to which the subschema is applied. */
function conditionsFor(prover: Prover, { parent, keyword, key, subschema }: Applied): Formula[] {
  if (!parent) return [];
  const condition = prover.holds(parent.subschema.child("if"));
  const steps: Record<string, Formula> = { then: condition, else: -condition };
  const step = isDependency(keyword!) ? prover.has(key as string) : steps[keyword!];
  const demands = isUnion(keyword!) || step ? conjunctsOf(subschema) : [];
  const declared = demands.flatMap((part) =>
    ["required", "properties"].flatMap((name) =>
      part.keyword(name) ? prover.keyword(part, name) : [],
    ),
  );
  return [...conditionsFor(prover, parent), step ?? TRUE, ...declared];
}

function lacking(prover: Prover, path: readonly string[]): Formula {
  let facts = prover.root;
  const formulas = path.flatMap((key, index) => {
    const isObject = facts.is(OBJECT);
    facts = facts.member(key);
    return [isObject, index < path.length - 1 ? facts.present : -facts.present];
  });
  return prover.all(formulas);
}

const without = ([key, ...rest]: readonly string[]): Goal =>
  rest.length > 0 ? holding(key!, without(rest)) : all([ofKind(OBJECT), lacks(key!)]);

/** Where the key's default passes the test, firing without the key is just what is meant. */
function defaultPasses({ location, prover }: Analysis, { path, test }: Tested): boolean {
  const declarations = path.reduce(
    (owners, key) =>
      owners.flatMap((owner) => owner.child("properties", key) ?? []).flatMap(conjunctsOf),
    [
      ...location.applied.map(({ subschema }) => subschema),
      ...location.beside.flatMap(conjunctsOf),
    ],
  );
  const defaults = [...declarations, test].map((each) => writtenAt(each, "default") as Json);
  return defaults.some((value) => value !== undefined && prover.validator.at(test).test(value));
}

/** A test that lets in `null` by name is about "not set", which a missing key is too. */
const namesNull = (test: Subschema): boolean =>
  reachable(test, ({ role }) => role === "union" || role === "conjunction").some(
    (part) => [part.keyword("type")].flat().includes("null") || !!valuesOf(part)?.includes(null),
  );

export function looseConditions(analysis: Analysis): Draft[] {
  const { survey, location, prover, parts } = analysis;
  // A part of a description may rely on the whole to require the key.
  if (location.role !== "value") return [];
  const beside = location.beside.map((subschema) => prover.holds(subschema));
  return location.applied.flatMap((applied): Draft[] => {
    const { subschema } = applied;
    const condition = subschema.child("if");
    const then = subschema.child("then");
    if (!condition || ruleAt(survey.notes, subschema, "if")) return [];
    // Only where the two outcomes differ would `required` change a verdict.
    const matters = prover.exactlyOne([prover.holds(then), prover.holds(subschema.child("else"))]);
    const others = parts.filter(({ keyword, owner }) => keyword !== "if" || owner !== subschema);
    const isAncestor = (owner: Subschema, at = applied.parent): boolean =>
      !!at && (at.subschema === owner || (!!at.parent && isAncestor(owner, at.parent)));
    // Rules that hold this one, and other conditions, may be what rejects the value for this reason.
    const settled = others.filter(
      ({ keyword, owner }) =>
        keyword !== "if" && (applied.isCertain || !holdsBranches(keyword) || !isAncestor(owner)),
    );
    const given = [
      ...beside,
      ...formulasOf(settled),
      ...conditionsFor(prover, applied),
      prover.holds(condition),
      matters,
    ];
    const loose = testedKeys(condition).filter((tested) => {
      const { path } = tested;
      // Below an unopened key the formulas know nothing.
      const parents = path.slice(0, -1);
      const isOpened = parents
        .reduce((facts, key) => facts.member(key), prover.root)
        .members.has(path.at(-1)!);
      return (
        isOpened &&
        prover.solve([...given, lacking(prover, path)]) &&
        !defaultPasses(analysis, tested) &&
        !namesNull(tested.test)
      );
    });
    const paths = [...new Map(loose.map(({ path }) => [path.join("\0"), path])).values()];
    const [first] = paths;
    if (!first) return [];
    const fires = [without(first), valid(condition)];
    const rejected = then && [...fires, invalid(then)];
    const declared = goalsOf(settled.filter((part) => !isRule(part)));
    const witness =
      (rejected &&
        findWitness(
          prover.validator,
          location.subschema,
          false,
          [...rejected, ...declared],
          rejected,
        )) ??
      findWitness(prover.validator, location.subschema, true, fires);
    const fix =
      paths.length === 1 && first.length === 1 ? `"required": [${quote(first[0])}]` : '"required"';
    const keys = listOf(paths.map(quotePath), "or");
    return [
      {
        code: "if-without-required",
        message: `this "if" also holds when ${keys} is missing, so "then" applies there too; add ${fix} to it`,
        ...placeOf(condition),
        witness,
      },
    ];
  });
}
