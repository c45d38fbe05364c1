// Translates each definition for all the places that use it.
import { ARRAY, JSON_KINDS, NUMBER, OBJECT, STRING, type Kinds } from "../../../engine/index.js";
import { possibleKinds } from "../plain/facts.js";
import { ANYTHING, type Definition } from "../plain/plain.js";
import { contextOf, type Context, type Translator } from "../rules/translator.js";
import { builder, call, chained, list, literal, type Chain } from "../syntax/syntax.js";
import { translate } from "./schema.js";
import { bareTypes } from "./types.js";

export interface Constant {
  readonly definition: Definition;
  readonly syntax: Chain;
  /** Only a constant that the importer adds has one. */
  readonly comment?: string;
}

const KIND_NAMES = new Map([
  [OBJECT, "object"],
  [ARRAY, "array"],
  [STRING, "string"],
  [NUMBER, "number"],
]);

/** The context that assumes no more than either does, or `earlier` itself if that already is one. */
function widened(earlier: Context | undefined, { kinds, evaluated }: Context): Context {
  if (!earlier) return { ...contextOf(kinds), evaluated };
  const shared =
    earlier.evaluated && evaluated
      ? new Set([...earlier.evaluated].filter((key) => evaluated.has(key)))
      : (earlier.evaluated ?? evaluated);
  const isSame =
    (earlier.kinds | kinds) === earlier.kinds && shared?.size === earlier.evaluated?.size;
  return isSame ? earlier : { ...contextOf(earlier.kinds | kinds), evaluated: shared };
}

/**
 * The document's definitions come first, so that they keep their names, and then the root. Those that
 * are `offered` are used alone too, so nothing is assumed of where they stand.
 */
export function translateAll(
  root: Definition | undefined,
  definitions: readonly Definition[],
  isRootNamed: boolean,
  offered: readonly Definition[] = [],
): Constant[] {
  const contexts = new Map<Definition, Context>();
  const pending = new Set<Definition>();
  const translations = new Map<Definition, Chain>();
  const absorbed = new Set<Definition>();
  const added = new Map<Kinds, Constant>();

  const translator: Translator = {
    translate: (schema, context = contextOf()) => translate(schema, context, translator),
    refer(definition, context) {
      const kinds = possibleKinds(definition.schema);
      // A constant goes on rejecting the kinds that its definition rejects, whoever else does.
      const wider = widened(contexts.get(definition), {
        ...context,
        kinds: context.kinds | (JSON_KINDS & ~kinds),
      });
      if (wider !== contexts.get(definition)) pending.add(definition);
      contexts.set(definition, wider);
      return { syntax: { kind: "chain", head: definition, calls: [] }, kinds };
    },
    absorb: (definition) => absorbed.add(definition),
    allBut(kinds) {
      const name = KIND_NAMES.get(kinds)!;
      if (!added.has(kinds)) {
        added.set(kinds, {
          definition: { name: `non-${name}`, schema: ANYTHING },
          syntax: builder("anyOf", list(bareTypes(JSON_KINDS & ~kinds))),
          comment: `The document has ${name} keywords without "type": "${name}", and there all of these pass too.`,
        });
      }
      return { kind: "chain", head: added.get(kinds)!.definition, calls: [] };
    },
  };

  const roots = root ? [root] : [];
  for (const definition of offered) translator.refer(definition, contextOf());
  for (const start of [...roots, ...definitions]) {
    if (!contexts.has(start) && !absorbed.has(start)) translator.refer(start, contextOf());
    for (const definition of pending) {
      pending.delete(definition);
      translations.set(
        definition,
        translator.translate(definition.schema, contexts.get(definition)).syntax,
      );
    }
  }

  const constants = [...new Set([...definitions, ...roots])].flatMap((definition) => {
    const syntax = translations.get(definition);
    if (!syntax) return [];
    // In an export, one name cannot stand for both a rule and a schema.
    const isNamed = (definition !== root || isRootNamed) && !absorbed.has(definition);
    return {
      definition,
      syntax: isNamed ? chained(syntax, call("named", literal(definition.name))) : syntax,
    };
  });
  return [...constants, ...added.values()];
}
