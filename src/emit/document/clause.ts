import type { JsonSchema, SchemaObject } from "../../engine/index.js";
import { declarationsOf, type Clause } from "../../rules/index.js";
import { formsOf, hasDefault, type Definition } from "../../tree/index.js";
import { heedAbsence } from "./blanks.js";
import type { Emitter } from "./emitter.js";
import { addToAllOf } from "./keywords.js";
import { oneOfValues } from "./values.js";

/** `owners` are the forms that the clause's object may take; they say which keys have defaults. */
export function emitClause(
  clause: Clause,
  owners: readonly Definition[],
  emitter: Emitter,
): SchemaObject {
  const properties = new Map<string, JsonSchema>();
  const repeated: SchemaObject[] = [];
  const required = new Set<string>();

  for (const requirement of clause) {
    const { key } = requirement;
    const declared = declarationsOf(owners, key, true);
    const filled = emitter.side === "input" ? declared.find(hasDefault) : undefined;
    // An absent key counts as its default, so it is required unless that would pass.
    const isFilled =
      requirement.test === "schema" && emitter.side === "output" && hasDefault(requirement.node);
    if (isFilled || !emitter.passesWhenAbsent(requirement, filled)) required.add(key);

    let schema: JsonSchema = false;
    if (requirement.test === "present") continue;
    if (requirement.test === "values") schema = oneOfValues(requirement.values);
    if (requirement.test === "schema") schema = emitter.emitMember(requirement.node);
    if (requirement.test === "nested") {
      const forms = declared.flatMap((node) => formsOf(node.definition));
      const nested = { type: "object", ...emitClause(requirement.clause, forms, emitter) };
      const [object, ...rivals] = forms.filter(({ kind }) => kind === "object");
      // A clause may not name a key that only some branches of a union would count as absent.
      schema = heedAbsence(nested, rivals.length === 0 ? object : undefined, emitter);
    }
    // A case of `switchOn` may speak of its own tag.
    if (properties.has(key)) repeated.push({ properties: { [key]: schema } });
    else properties.set(key, schema);
  }

  const result: SchemaObject = {};
  if (properties.size > 0) result.properties = Object.fromEntries(properties);
  if (required.size > 0) result.required = [...required];
  if (repeated.length > 0) addToAllOf(result, ...repeated);
  return result;
}
