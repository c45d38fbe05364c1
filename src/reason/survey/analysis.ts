import { compiledOf, type Compiled } from "../../builder/index.js";
import { noteOf, ruleAt, type ExtraKeyCount, type Notes } from "../../emit/index.js";
import { isConjunction, keysOf, requiredBy, statesRule } from "../../engine/index.js";
import type { Comparison, Subschema } from "../../engine/index.js";
import { assertionsOf, conjunctsOf } from "../../engine/read/subschemas.js";
import type { Rule } from "../../rules/index.js";
import { childrenOf, expect, isSchema, reach, type ObjectDefinition } from "../../tree/index.js";
import { TRUE, type Formula } from "../prover/circuit.js";
import { Numbering } from "../prover/numbering.js";
import { Prover } from "../prover/prover.js";
import { locationsOf, type Location } from "./locations.js";

/** One thing that a location always demands: a rule, or what it declares of one key or of itself. */
export interface Part {
  readonly owner: Subschema;
  readonly keyword: string;
  /** For `properties` and `required`. */
  readonly key?: string;
  /** The builder's rule that the keyword encodes. */
  readonly rule?: Rule | ExtraKeyCount | undefined;
  /** For a comparison, which is no keyword, and the name that it was given. */
  readonly comparison?: Comparison;
  readonly name?: string | undefined;
  readonly notes: Notes;
  readonly isOwn: boolean;
  readonly isPrivate: boolean;
  /** The keys that its location always requires. */
  readonly required: ReadonlySet<string>;
  readonly formula: Formula;
}

export const isRule = ({ keyword, comparison }: Part): boolean =>
  !!comparison || statesRule(keyword);

export const formulasOf = (parts: readonly Part[]): Formula[] =>
  parts.map(({ formula }) => formula);

/** A whole schema, ready to be analysed location by location. */
export interface Survey extends Compiled {
  readonly locations: readonly Location[];
  readonly numbering: Numbering;
  /** The builder's objects, and the place of each rule among those of its object. */
  readonly objects: readonly ObjectDefinition[];
  readonly ranks: ReadonlyMap<unknown, number>;
}

export function surveyOf(call: string, schema: unknown): Survey {
  const wanted = "a schema (load a document with fromJsonSchema)";
  expect(isSchema(schema), call, wanted, schema);
  const { validator, notes } = compiledOf(schema);
  const objects = reach(schema["~node"].definition, childrenOf).filter(
    (each) => each.kind === "object",
  );
  const ranks = new Map(
    objects.flatMap(({ rules }) => rules.map((rule, index) => [rule, index] as const)),
  );
  return {
    validator,
    notes,
    objects,
    ranks,
    locations: locationsOf(validator.root, notes),
    numbering: new Numbering(),
  };
}

export interface Analysis {
  readonly survey: Survey;
  readonly location: Location;
  readonly prover: Prover;
  readonly parts: readonly Part[];
  /**
   * A schema that speaks only of keys and has no `type` lets every string pass. Its author had
   * objects in mind, so there this says that the value is one.
   */
  readonly premise: Formula;
}

export function analyse(survey: Survey, location: Location): Analysis {
  const { subschema, beside, cousins, applied } = location;
  const prover = new Prover(survey.validator, survey.numbering, [subschema, ...beside, ...cousins]);
  const required = new Set(conjunctsOf(subschema).flatMap(requiredBy));
  const { notes } = survey;
  const parts = applied.flatMap(({ subschema: owner, isOwn, isPrivate, isCertain }) =>
    (isCertain ? assertionsOf(owner) : []).flatMap((keyword): Part[] => {
      const part = {
        owner,
        keyword,
        isOwn,
        isPrivate,
        required,
        notes,
        rule: ruleAt(notes, owner, keyword),
      };
      if (keyword === "required")
        return requiredBy(owner).map((key) => ({ ...part, key, formula: prover.requires(key) }));
      if (keyword === "properties") {
        const keys = keysOf(owner, keyword);
        return keys.map((key) => ({ ...part, key, formula: prover.property(owner, key) }));
      }
      return isConjunction(keyword) ? [] : [{ ...part, formula: prover.keyword(owner, keyword) }];
    }),
  );
  // A builder's rules count in the order written, wherever their keywords have gone.
  const rankOf = ({ rule }: Part): number => (rule && survey.ranks.get(rule)) ?? -1;
  parts.sort((a, b) => rankOf(a) - rankOf(b));
  for (const { subschema: owner, isOwn, isPrivate, isCertain } of applied) {
    const part = { owner, keyword: "refine", isOwn, isPrivate, required, notes };
    owner.refinements?.forEach(({ comparison }, index) => {
      const stated = noteOf(notes, owner)?.refined?.refinements[index];
      const name = stated?.code === "compare" ? stated.name : undefined;
      if (comparison && isCertain)
        parts.push({ ...part, comparison, name, formula: prover.compares(comparison) });
    });
  }
  const { members, expectsNonObject } = prover.root;
  const premise = members.size > 0 && !expectsNonObject ? prover.isObject : TRUE;
  return { survey, location, prover, parts, premise };
}

/** The keys whose presence or value a formula reads, in the order in which they were first named. */
export function keysIn(prover: Prover, formula: Formula): string[] {
  const atoms = new Set(prover.atomsOf(formula));
  return [...prover.root.members].flatMap(([key, { present }]) =>
    atoms.has(present) ? [key] : [],
  );
}
