// Writes the code that finds a value's faults, in the order in which the library tells them.
import type { Compiled } from "../../builder/index.js";
import { noteOf } from "../../emit/index.js";
import {
  FALSE,
  identifier,
  join,
  js,
  literalOf,
  NOTHING,
  TRUE,
  type Code,
} from "../../engine/code/code.js";
import { kindTest } from "../../engine/code/kind-test.js";
import type { Program } from "../../engine/code/program.js";
import { makePlan } from "../../engine/evaluate/plan.js";
import {
  ANY,
  kindsOfValues,
  listsValues,
  OBJECT,
  STRING,
  valuesOf,
  type Kinds,
  type Subschema,
} from "../../engine/index.js";
import { asksForObject, findIssues, sentenceOf } from "../../issues/index.js";
import { rankOf } from "../../issues/keywords.js";
import type { SchemaNode } from "../../tree/index.js";
import { explainKeywordAt, keywordHolds, tellKeyword } from "./keywords.js";
import { Sites } from "./sites.js";
import { standIn, Unlisted, type Position, type Walk } from "./walk.js";

/** Past this many, the engine and the schema are the smaller. */
const MAX_SITES = 2000;

const when = (condition: Code, statements: Code): Code =>
  condition === FALSE || !statements.text
    ? NOTHING
    : condition === TRUE
      ? statements
      : js`if (${condition}) {\n${statements}\n}`;

function explainKeywords(position: Position, walk: Walk): Code {
  const { outcome, value } = position;
  const { subschema } = outcome;
  if (subschema.schema === false) return tellKeyword("false", position, walk);
  const { kinds: typed, steps } = makePlan(subschema);
  const kinds = position.kinds & typed;
  const [list, ...moreLists] = steps.filter(({ name }) => listsValues(name));
  if (moreLists.length > 0) throw new Unlisted();

  // Of a value that is not listed, has the wrong type or is blank, nothing more is said.
  const decisive: [fails: Code, keyword: string, kinds?: Kinds][] = [];
  if (list) decisive.push([js`!(${keywordHolds(list.name, position, walk)})`, list.name]);
  const mayBe = list ? kindsOfValues(valuesOf(subschema)!) : position.kinds;
  if (mayBe & ~typed) decisive.push([js`!(${kindTest(value, typed, position.kinds)})`, "type"]);
  if (subschema.keyword("minLength") && steps.length > 1)
    decisive.push([js`${value} === ""`, "minLength", STRING]);

  const others = [
    ...steps.filter((step) => step !== list),
    ...(subschema.refinements ? [{ name: "refine", appliesTo: OBJECT }] : []),
  ]
    .filter(({ appliesTo }) => appliesTo & kinds)
    .toSorted((first, second) => rankOf(first.name) - rankOf(second.name))
    .map(({ name, appliesTo }) =>
      when(
        kindTest(value, appliesTo, kinds),
        explainKeywordAt(name, { ...position, kinds: kinds & appliesTo }, walk),
      ),
    );
  const rest = js`${others}`;
  const tests = decisive.map(
    ([fails, keyword, kinds = ANY]) =>
      js`if (${fails}) ${tellKeyword(keyword, { ...position, kinds }, walk)}`,
  );
  return tests.length > 0
    ? join([...tests, rest.text ? js`{\n${rest}\n}` : NOTHING], "\nelse ")
    : rest;
}

function createWalk(program: Program, sites: Sites): Walk {
  const open = new Set<Subschema>();
  let variables = 0;
  const walk: Walk = {
    program,
    sites,
    variable: () => identifier("x", variables++),
    explain(position) {
      const { subschema } = position.outcome;
      const note = noteOf(position.scope.notes, subschema);
      if (open.has(subschema) || note?.embedded || sites.count > MAX_SITES) throw new Unlisted();
      open.add(subschema);
      const blanked = subschema.view && note!.blanked!;
      const value = blanked ? walk.variable() : position.value;
      const statements = explainKeywords({ ...position, value }, walk);
      open.delete(subschema);
      if (!blanked) return statements;
      const keys = program.constant(literalOf([...blanked.shape.keys()]));
      return js`{ const ${value} = runtime.withoutBlanks(${position.value}, ${keys}, ${literalOf(blanked.blanks)});\n${statements}\n}`;
    },
  };
  return walk;
}

/** Throws `Unlisted` for a schema whose issues need the engine. */
export function writeFaults(
  use: SchemaNode,
  { validator, notes }: Compiled,
  program: Program,
): Code {
  if (use.definition.kind === "document") throw new Unlisted();
  const { root } = validator;
  const scope = { notes, root: use };
  const sites = new Sites(root, scope);
  const position = { outcome: standIn(root, {}), scope, value: js`v`, kinds: ANY, path: [] };
  const faults = createWalk(program, sites).explain(position);

  // Two kinds of root value get an issue that no keyword gives.
  const alone = (value: unknown): Code =>
    js`return tell(${sites.whole(findIssues(validator, scope, value, false, { messages: ({ message }) => message })[0]!)}, []);`;
  const forms = asksForObject(root)
    ? [new FormData(), new URLSearchParams()].map(
        (form) => js`if (runtime.unreadText(v) === ${form.constructor.name}) ${alone(form)}`,
      )
    : [];
  const absent = validator.test(undefined) ? js`if (v === undefined) ${alone(undefined)}` : NOTHING;
  // A getter may answer otherwise the second time, and an invalid value must still have an issue.
  const problem = { code: "refine", params: {} } as const;
  const unexplained = sites.whole({
    ...problem,
    message: sentenceOf(problem),
    path: [],
    keywordLocation: "",
  });
  return js`runtime.explainAtSites((v, tell, memberOf) => {\n${[...forms, absent, faults]}\n}, () => (${unexplained}))`;
}
