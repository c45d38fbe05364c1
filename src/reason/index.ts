// What a schema allows. Tools ask here, and nowhere else in this folder.

// Can this hold? `analyse` gives a location's prover, and a formula for each thing that it demands.
export * from "./survey/analysis.js";
export { isBuiltIn, subjectBelow, type Applied, type Location } from "./survey/locations.js";
export { FALSE, TRUE, type Formula } from "./prover/circuit.js";
export { Numbering } from "./prover/numbering.js";
export { Prover } from "./prover/prover.js";
export { GaveUp } from "./prover/solver.js";
export { testedKeys, type Tested } from "./prover/tested-keys.js";
export { kindRangeOf, kindRanges } from "./kinds.js";

// Give me a value: state goals, and a finder invents one that meets them.
export * from "./values/goals.js";
export { alternativesOf } from "./values/alternatives.js";
export { ValueFinder } from "./values/finder.js";
export { sampleMembers } from "./values/members.js";

// Is there a value that passes these and fails those, of any documents? It is found, or disproved.
export { SharedNumbering, type Identities, type Identity } from "./prover/shared-numbering.js";
export { usesUndeclaredKey } from "./search/declared.js";
export { valueAt, withValueAt } from "./search/paths.js";
export type { Answer, Claim, Doubt, Question } from "./search/question.js";
export { Search } from "./search/search.js";
export { waysToFail } from "./search/ways.js";

// Which combinations are allowed? As rows, or as rules where only presence matters.
export * from "./combinations/rows.js";
export { TooLarge, type Column, type State, type Test } from "./combinations/columns.js";
export { Combinations, type Piece } from "./combinations/combinations.js";
export { casesOf, type Case, type KeyCase } from "./cases/cases.js";
export type { Fact } from "./cases/facts.js";
export { piecesOf } from "./cases/residues.js";
export { clustersOf, shareKey } from "./clusters.js";
// Issues need these too, so they lie below: no bundle holds the prover for an error's sake.
export { liftKeyword, liftRules, presenceFormula, type PresenceFormula } from "../rules/index.js";
