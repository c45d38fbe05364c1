// The code that tells a broken bound. Its message is that of the first call whose limit the value
// breaks, as in `.min(1, "Enter a password").min(8, "Too short")`, so no stand-in can choose it.
import { noteOf } from "../../emit/index.js";
import { js, type Code } from "../../engine/code/code.js";
import { Subschema } from "../../engine/index.js";
import type { Finding } from "../../issues/context.js";
import { testOf } from "./rules.js";
import { tell, type Position, type Walk } from "./walk.js";

export function tellBound(finding: Finding, position: Position, walk: Walk): Code {
  const { keyword, scope, outcome } = finding.place;
  const { subschema } = outcome;
  const constraints = noteOf(scope.notes, subschema)?.constraints ?? [];
  // Without notes, the library finds no message for the stand-in.
  const cause = { ...finding.place, scope: { ...scope, notes: new Map() } };
  const told = (message?: string): Code => tell({ ...finding, cause }, position, walk, { message });

  function firstBroken([constraint, ...later]: typeof constraints): Code {
    if (!constraint) return told();
    const limit = constraint[keyword];
    if (limit === subschema.keyword(keyword)) return told(constraint.message);
    const looser = new Subschema({ [keyword]: limit }, subschema.resource, undefined, []);
    looser.keywords = [keyword];
    return js`{ if (${testOf(looser, position, walk)}) ${firstBroken(later)} else ${told(constraint.message)} }`;
  }
  return firstBroken(constraints.filter((constraint) => keyword in constraint));
}
