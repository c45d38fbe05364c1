// Reads keywords that look only at which keys an object has, as a formula over those keys.
import { isConjunction, isDependency, OBJECT, typeKinds, type Subschema } from "../engine/index.js";
import { dependenciesOf, requiredBy } from "../engine/read/members.js";
import { assertionsOf, isFalse, saysNothing } from "../engine/read/subschemas.js";

type Test = (has: (key: string) => boolean) => boolean;

export interface PresenceFormula {
  /** In order of first mention. */
  readonly keys: readonly string[];
  /** The verdict on an object that has just the keys for which `has` is true. */
  readonly holds: Test;
}

/** Past this many subschemas a formula is not one that a person reads as a rule. */
const MAX_SUBSCHEMAS = 2000;

class NotOnPresence extends Error {}

/** `if` stands for its `then` and `else` as well. `undefined` where values matter too. */
export function presenceFormula(
  start: Subschema,
  keywords: readonly string[] = assertionsOf(start),
): PresenceFormula | undefined {
  const keys = new Set<string>();
  let visited = 0;

  const all =
    (tests: readonly Test[]): Test =>
    (has) =>
      tests.every((test) => test(has));

  function allPresent(names: readonly string[]): Test {
    for (const name of names) keys.add(name);
    return (has) => names.every(has);
  }

  function implies(key: string, consequence: () => Test): Test {
    keys.add(key);
    const then = consequence();
    return (has) => !has(key) || then(has);
  }

  function ofSchema(subschema: Subschema | undefined): Test {
    if (++visited > MAX_SUBSCHEMAS) throw new NotOnPresence();
    if (!subschema || typeof subschema.schema === "boolean")
      return () => subschema?.schema !== false;
    return all(assertionsOf(subschema).map((keyword) => ofKeyword(subschema, keyword)));
  }

  function ofProperty(key: string, subschema: Subschema): Test {
    if (saysNothing(subschema)) return () => true;
    if (!isFalse(subschema)) throw new NotOnPresence();
    return implies(key, () => () => false);
  }

  function ofKeyword(subschema: Subschema, keyword: string): Test {
    const tests = (): Test[] => subschema.children(keyword).map(ofSchema);
    const passing = (accept: (count: number) => boolean): Test => {
      const branches = tests();
      return (has) => accept(branches.filter((test) => test(has)).length);
    };
    if (isConjunction(keyword)) return all(tests());
    if (isDependency(keyword)) {
      return all(
        dependenciesOf(subschema, keyword).map(([key, needs]) =>
          implies(key, () => (Array.isArray(needs) ? allPresent(needs) : ofSchema(needs))),
        ),
      );
    }
    switch (keyword) {
      case "required":
        return allPresent(requiredBy(subschema));
      case "type":
        return () => !!(typeKinds(subschema) & OBJECT);
      case "properties":
        return all(Array.from(subschema.named(keyword), (entry) => ofProperty(...entry)));
      case "anyOf":
        return passing((count) => count > 0);
      case "oneOf":
        return passing((count) => count === 1);
      case "not":
        return passing((count) => count === 0);
      case "if": {
        const [condition, then, otherwise] = ["if", "then", "else"].map((name) =>
          ofSchema(subschema.child(name)),
        );
        return (has) => (condition!(has) ? then!(has) : otherwise!(has));
      }
      default:
        throw new NotOnPresence();
    }
  }

  try {
    if (start.schema === false) return { keys: [], holds: () => false };
    const holds = all(keywords.map((keyword) => ofKeyword(start, keyword)));
    return { keys: [...keys], holds };
  } catch (error) {
    if (error instanceof NotOnPresence) return undefined;
    throw error;
  }
}
