// Finds a key that no subschema names, with its value. All that is known of such a key is which
// patterns it matches, so the search parts the keys by those.
import { keysOf } from "../../engine/index.js";
import type { Json, Subschema } from "../../engine/index.js";
import { declaresEveryKey, declaringAt } from "./declared.js";
import { doubtAt, NONE, type Answer, type Question } from "./question.js";
import { firstOf, type Asker, type Need } from "./sketch.js";

type Matches = ReadonlyMap<string, boolean>;

/** The keys that match so must pass a subschema or, as an aim, fail it. */
interface Scope {
  readonly matches: Matches;
  readonly schema?: Subschema;
}

export type OtherKey =
  | {
      readonly is: "value";
      readonly key: string;
      readonly value: Json;
      readonly question: Question;
    }
  | Exclude<Answer, { is: "value" }>;

function scopesOf({ subschema, keyword, holds, patterns }: Need): Scope[] {
  if (keyword === "propertyNames") return holds ? [] : [{ matches: new Map() }];
  if (keyword === "patternProperties") {
    return Array.from(subschema.named(keyword), ([source, schema]) => ({
      matches: new Map([[source, true]]),
      schema,
    }));
  }
  const sources =
    keyword === "additionalProperties" ? keysOf(subschema, "patternProperties") : patterns;
  const matches = new Map(sources.map((source) => [source, false]));
  return [{ matches, schema: subschema.child(keyword)! }];
}

const agree = (a: Matches, b: Matches): boolean =>
  [...a].every(([source, isMatch]) => b.get(source) !== !isMatch);

/** The ways in which a key without a name can be a declared one. */
function declaredScopes(declaring: readonly Subschema[] | undefined): Matches[] {
  if (!declaring || declaring.some(declaresEveryKey)) return [new Map()];
  const sources = new Set(declaring.flatMap((part) => keysOf(part, "patternProperties")));
  return Array.from(sources, (source) => new Map([[source, true]]));
}

export interface OtherKeys {
  /** The keywords on every key that hold. */
  readonly demands: readonly Need[];
  readonly declaring: readonly Subschema[] | undefined;
  /** The names that the key must not have. */
  readonly taken: readonly string[];
}

/** One answer for each way in which a key can fail `aim`. Without an aim, any key will do. */
export function* otherKeys(
  aim: Need | undefined,
  { demands, declaring, taken }: OtherKeys,
  asker: Asker,
): Iterable<OtherKey> {
  const scopes = demands.flatMap(scopesOf);
  const namesIn = (needs: readonly Need[]): Subschema[] =>
    needs.flatMap(({ subschema, keyword }) =>
      keyword === "propertyNames" ? subschema.children(keyword) : [],
    );

  function askForKey(matches: Matches): Answer {
    const patterns = (wanted: boolean): Subschema[] =>
      [...matches].flatMap(([pattern, is]) => (is === wanted ? asker.made({ pattern }) : []));
    const text = asker.made({ type: "string", examples: ["extra", "other"] });
    return asker.ask({
      pass: [text, ...namesIn(demands), ...patterns(true)],
      fail: [asker.made({ enum: taken }), ...namesIn(aim ? [aim] : []), ...patterns(false)],
    });
  }

  function within(matches: Matches, fail: readonly Subschema[]): OtherKey {
    const possible = scopes.filter((scope) => agree(scope.matches, matches));
    const openIn = (scope: Scope): string[] =>
      [...scope.matches.keys()].filter((source) => !matches.has(source));
    const pass = possible.flatMap((scope) => (openIn(scope).length > 0 ? [] : scope.schema!));
    if (asker.ask({ pass, fail }).is === "none") return NONE;
    const name = askForKey(matches);
    if (name.is === "none") return NONE;
    const [source] = possible.flatMap(openIn);
    if (source !== undefined)
      return firstOf([false, true], (is) => within(new Map(matches).set(source, is), fail));
    if (name.is === "doubt") return { is: "doubt", doubt: doubtAt("*", name.doubt) };
    const key = name.value as string;
    // Another key may match other patterns, whose declarations count as well.
    const below = declaring && [
      ...declaringAt(declaring, key),
      ...declaring.flatMap((part) => part.children("patternProperties")),
    ];
    const question = { pass, fail, declaring: below };
    const answer = asker.ask(question);
    if (answer.is === "value") return { ...answer, key, question };
    return answer.is === "none" ? NONE : { is: "doubt", doubt: doubtAt("*", answer.doubt) };
  }

  for (const { matches, schema } of aim ? scopesOf(aim) : [{ matches: new Map() } as Scope]) {
    yield firstOf(
      declaredScopes(declaring).filter((declared) => agree(declared, matches)),
      (declared) => within(new Map([...matches, ...declared]), schema ? [schema] : []),
    );
  }
}
