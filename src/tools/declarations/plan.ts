// Decides which types are declared, and under what names.
import { subschemasUnder, roleOf, type SchemaObject, type Subschema } from "../../engine/index.js";
import { uniqueNames } from "../../text/index.js";
import { commentOf } from "./comments.js";
import { code, lowerType, type Spelling } from "./lower.js";
import { identifierOf, ownName } from "./names.js";
import type { Narrower } from "./narrower.js";
import type { Type } from "./type.js";

export interface Root {
  readonly subschema: Subschema;
  readonly name: string;
  /** The name is only a file's, so one that the schema has of its own is better. */
  readonly isFallback: boolean;
}

export interface Declaration {
  readonly name: string;
  readonly comment: string | undefined;
  readonly schema: SchemaObject;
}

interface Planned {
  readonly name: string;
  readonly comment: string | undefined;
  readonly type: Type;
}

/** A type with more parts than this is declared once, if it is used in several places. */
const MAX_REPEATED_SIZE = 24;

const isStructured = ({ members }: Type): boolean =>
  members.some((member) => member.kind === "object" && member.properties.size > 0);

export function planDeclarations(
  narrower: Narrower,
  roots: readonly Root[],
  showsIndex: Spelling["showsIndex"],
): Declaration[] {
  const { types } = narrower;
  const unique = uniqueNames();
  const planned: Planned[] = [];
  const nameOfTarget = new Map<Subschema, string>();
  const nameOfType = new Map<Type, string>();

  function declare(
    target: Subschema,
    wanted = ownName(target) ?? "Schema",
    comment?: string,
  ): string {
    if (!nameOfTarget.has(target)) {
      const name = unique(wanted);
      nameOfTarget.set(target, name);
      planned.push({ name, comment: comment ?? commentOf(target), type: narrower.typeOf(target) });
    }
    return nameOfTarget.get(target)!;
  }

  /** A root that only refers to a schema is declared as that schema, unless both have names. */
  function declareRoot({ subschema, name: given, isFallback }: Root): void {
    const name = identifierOf(given);
    const [only, ...others] = narrower.typeOf(subschema).members;
    const target = only?.kind === "named" && others.length === 0 ? only.subschema : undefined;
    const own = target && ownName(target);
    if (target && !nameOfTarget.has(target) && (!own || own === name || isFallback)) {
      declare(target, isFallback && own ? own : name, commentOf(subschema));
    } else declare(subschema, name);
    const last = planned.at(-1)!;
    if (isStructured(last.type) && !nameOfType.has(last.type)) nameOfType.set(last.type, last.name);
    // A document that asks nothing itself is there for its definitions.
    if (last.type !== types.unknown) return;
    for (const child of subschemasUnder(subschema)) {
      if (roleOf(child.keyword) === "definitions") declare(child.subschema);
    }
  }
  roots.forEach(declareRoot);

  // A first spelling finds the names that are reached, and counts the uses of each type.
  const uses = new Map<Type, { count: number; size: number; readonly name: string }>();
  function measure(type: Type, name: string): number {
    let size = type.members.length;
    lowerType(type, {
      types,
      showsIndex,
      named: ({ subschema }) => code(declare(subschema)),
      inner: (inner, key = "Item") => {
        if (nameOfType.has(inner)) return {};
        if (!uses.has(inner)) {
          const own = identifierOf(`${name} ${key}`);
          uses.set(inner, { count: 0, size: measure(inner, own), name: own });
        }
        uses.get(inner)!.count++;
        size += uses.get(inner)!.size;
        return {};
      },
    });
    return size;
  }
  for (const { type, name } of planned) measure(type, name);

  const spelling: Spelling = {
    types,
    showsIndex,
    named: ({ subschema }) => code(nameOfTarget.get(subschema)!),
    inner: (type) => {
      const use = uses.get(type);
      if (use && use.count > 1 && use.size > MAX_REPEATED_SIZE && !nameOfType.has(type)) {
        const name = planned.find((each) => each.type === type)?.name;
        nameOfType.set(type, name ?? unique(use.name));
        if (!name) planned.push({ name: nameOfType.get(type)!, comment: undefined, type });
      }
      return nameOfType.has(type) ? code(nameOfType.get(type)!) : lowerType(type, spelling);
    },
  };
  const declarations: Declaration[] = [];
  for (const { name, comment, type } of planned) {
    declarations.push({ name, comment, schema: lowerType(type, spelling) });
  }
  return declarations;
}
