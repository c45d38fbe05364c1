// Puts constants in order, and finds the references whose type a compiler could not infer.
import type { Definition } from "../plain/plain.js";
import { everyPart, partsOf, type Call, type Chain, type Syntax } from "../syntax/syntax.js";
import type { Constant } from "../translate/constants.js";

type Reference = Chain & { readonly head: Definition };

const referencesIn = (syntax: Syntax): Reference[] =>
  everyPart(syntax).filter((part): part is Reference => part.kind === "chain" && !!part.head);

const usesOf = ({ syntax }: Constant): Definition[] => referencesIn(syntax).map(({ head }) => head);

/** Each after those that it uses, as far as cycles allow. A loop, since chains can be long. */
export function inDependencyOrder(constants: readonly Constant[]): Constant[] {
  const byDefinition = new Map(constants.map((constant) => [constant.definition, constant]));
  const entered = new Set<Constant>();
  const ordered: Constant[] = [];
  const stack: [Constant | undefined, Iterator<Definition>][] = [[undefined, byDefinition.keys()]];
  while (stack.length > 0) {
    const [constant, uses] = stack.at(-1)!;
    const next = uses.next();
    if (next.done) {
      stack.pop();
      if (constant) ordered.push(constant);
      continue;
    }
    const used = byDefinition.get(next.value)!;
    if (entered.has(used)) continue;
    entered.add(used);
    stack.push([used, usesOf(used).values()]);
  }
  return ordered;
}

/** Calls whose types hold their arguments without looking into them. */
const PATIENT =
  /^(?:object|record|array|anyOf|oneOf|discriminatedUnion|additionalProperties|patternProperties)$/;

/** The keys whose values an `ifThen` or a `switchOn` tests, so that its type compares theirs. */
function testedKeys(calls: readonly Call[]): Set<string> {
  const tests = calls
    .filter(({ method }) => method === "ifThen" || method === "switchOn")
    .flatMap(({ args }) => args.flatMap(everyPart))
    .flatMap((part) => (part.kind === "map" ? part.entries : []));
  return new Set(tests.filter(([, test]) => !isPresenceTest(test)).map(([key]) => key));
}

const isPresenceTest = (test: Syntax): boolean =>
  test.kind === "token" && /^s\.(?:present|absent)$/.test(test.text);

/** The fields that more than one of the objects speaks of, whose types an intersection compares. */
function sharedFields(objects: readonly Chain[]): Syntax[] {
  const entries = objects.flatMap(({ calls: [first] }) =>
    first!.args.flatMap((shape) => (shape.kind === "map" ? shape.entries : [])),
  );
  const counts = new Map<string, number>();
  for (const [key] of entries) counts.set(key, (counts.get(key) ?? 0) + 1);
  return entries.flatMap(([key, field]) => (counts.get(key)! > 1 || key in {} ? field : []));
}

/**
 * The references that close a cycle at a place where the compiler needs their type at once: in a
 * tuple, a clause, a `not`, or an `allOf` of unions or of objects that share the key. An annotation must stand there.
 */
export function untypedReferences(constants: readonly Constant[]): Set<Chain> {
  const syntaxOf = new Map(constants.map(({ definition, syntax }) => [definition, syntax]));
  const uses = new Map(constants.map((constant) => [constant.definition, usesOf(constant)]));

  function leadsTo(start: Definition, goal: Definition): boolean {
    const found = new Set([start]);
    for (const definition of found) for (const used of uses.get(definition)!) found.add(used);
    return found.has(goal);
  }

  /** The objects that the members' types are made of, unless there is a union or another kind. */
  function objectsOf(members: Syntax): Chain[] | undefined {
    const objects: Chain[] = [];
    const found = new Set(partsOf(members));
    for (const part of found) {
      if (part.kind !== "chain" || part.calls.some(({ method }) => method === "nullable"))
        return undefined;
      const [first] = part.calls;
      if (part.head) found.add(syntaxOf.get(part.head)!);
      else if (first!.method === "object") objects.push(part);
      else if (first!.method === "allOf")
        for (const one of partsOf(first!.args[0]!)) found.add(one);
      else return undefined;
    }
    return objects;
  }

  function urgentInIntersection(members: Syntax): Reference[] {
    const objects = objectsOf(members);
    return objects
      ? [...urgent(members), ...sharedFields(objects).flatMap(referencesIn)]
      : referencesIn(members);
  }

  function urgent(syntax: Syntax): Reference[] {
    if (syntax.kind !== "chain") return partsOf(syntax).flatMap(urgent);
    const tested = testedKeys(syntax.calls);
    return syntax.calls.flatMap(({ method, args }) => {
      const [first] = args;
      if (method === "object" && first?.kind === "map") {
        return first.entries.flatMap(([key, one]) =>
          (tested.has(key) ? referencesIn : urgent)(one),
        );
      }
      if (method === "allOf") return urgentInIntersection(first!);
      return args.flatMap(PATIENT.test(method) ? urgent : referencesIn);
    });
  }

  return new Set(
    constants.flatMap(({ definition, syntax }) =>
      urgent(syntax).filter(({ head }) => leadsTo(head, definition)),
    ),
  );
}
