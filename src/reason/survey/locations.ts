// The places in a schema that are analysed, each as a whole.
import { noteOf, type Notes } from "../../emit/index.js";
import {
  appliesToMembers,
  ARRAY,
  subschemasUnder,
  conjunctsOf,
  definitionName,
  isConjunction,
  isReference,
  kindsJudgedBy,
  mainKeyword,
  reachable,
  resolved,
  type Subschema,
} from "../../engine/index.js";
import { quoteInFull } from "../../text/index.js";

/** A subschema that applies to a location's value, outside any `not` or `if`. */
export interface Applied {
  readonly subschema: Subschema;
  readonly parent?: Applied;
  /** How its parent holds it. */
  readonly keyword?: string;
  readonly key?: string | number | undefined;
  /** Written in the location, and not in a definition that others may use differently. */
  readonly isOwn: boolean;
  /** Written in the location, or in a definition that nothing else uses. */
  readonly isPrivate: boolean;
  /** It applies to every value, and not in some branch only. */
  readonly isCertain: boolean;
}

/** A subschema, with all else that applies to the same value. */
export interface Location {
  readonly subschema: Subschema;
  /** Names the value, as in `servers[].tls`. Empty for the root. */
  readonly subject: string;
  /** A `value` is described here in full. A `definition` or a `branch` is part of such a description. */
  readonly role: "value" | "definition" | "branch";
  /** The location first, then what is certain, then the rest. */
  readonly applied: readonly Applied[];
  /** Other subschemas of the same key, which always apply too. */
  readonly beside: readonly Subschema[];
  /** Other subschemas of the same key, which apply in some branch. */
  readonly cousins: readonly Subschema[];
  /** It is the schema of a key in some branch only. */
  readonly isConditional: boolean;
}

/** The targets of more than one reference. */
function sharedAmong(subschemas: readonly Subschema[]): Set<Subschema> {
  const used = new Set<Subschema>();
  const shared = new Set<Subschema>();
  for (const { keyword, subschema } of subschemas.flatMap((each) => subschemasUnder(each))) {
    if (isReference(keyword)) (used.has(subschema) ? shared : used).add(subschema);
  }
  return shared;
}

function appliedAt(start: Subschema, notes: Notes, shared: ReadonlySet<Subschema>): Applied[] {
  const found: Applied[] = [{ subschema: start, isOwn: true, isPrivate: true, isCertain: true }];
  const seen = new Set([start]);
  for (const onlyCertain of [true, false]) {
    for (const parent of found) {
      for (const { keyword, key, subschema, inPlace } of subschemasUnder(parent.subschema)) {
        const isCertain = parent.isCertain && isConjunction(keyword);
        const isTest = keyword === "not" || keyword === "if";
        const isIdle = !parent.subschema.keywords.includes(mainKeyword(keyword));
        if (!inPlace || isTest || isIdle || seen.has(subschema)) continue;
        if (onlyCertain && !isCertain) continue;
        seen.add(subschema);
        const isOwn = parent.isOwn && (!isReference(keyword) || isNamedRule(subschema, notes));
        const isPrivate = isOwn || (parent.isPrivate && !shared.has(subschema));
        found.push({ subschema, parent, keyword, key, isOwn, isPrivate, isCertain });
      }
    }
  }
  return found;
}

/** A builder keeps a named rule under `$defs`, though it belongs to one object. */
const isNamedRule = (subschema: Subschema, notes: Notes): boolean =>
  !!noteOf(notes, subschema)?.rules && !subschema.keyword("type") && !!definitionName(subschema);

export function subjectBelow(subject: string, keyword: string, key?: string | number): string {
  if (kindsJudgedBy(keyword) === ARRAY) return `${subject}[${key ?? ""}]`;
  const step = keyword === "properties" ? String(key) : "*";
  if (keyword === "properties" && !/^[\w$@-]+$/.test(step))
    return `${subject}[${quoteInFull(step)}]`;
  return subject ? `${subject}.${step}` : step;
}

/** Equal for subschemas of different parents that speak of the same key, or of every item. */
function memberName(owner: Subschema, keyword: string, key: unknown): string | undefined {
  if (keyword === "properties") return `.${key}`;
  const isOfEveryItem = keyword === "items" && key === undefined && !owner.keyword("prefixItems");
  return isOfEveryItem ? "[]" : undefined;
}

type ByMember = Map<string | undefined, Subschema[]>;

function schemasByMember(owners: readonly Subschema[]): ByMember {
  const byMember: ByMember = new Map();
  for (const owner of owners) {
    for (const { keyword, key, subschema } of subschemasUnder(owner)) {
      const name = memberName(owner, keyword, key);
      if (name) byMember.set(name, [...(byMember.get(name) ?? []), subschema]);
    }
  }
  return byMember;
}

type Context = Pick<Location, "beside" | "cousins" | "isConditional">;

const ALONE: Context = { beside: [], cousins: [], isConditional: false };

/** Outer values come first. A subschema that is used in several places is listed at the first. */
export function locationsOf(root: Subschema, notes: Notes): Location[] {
  const locations = new Map<Subschema, Location>();
  const waiting: Location[] = [];
  const subschemas = reachable(root);
  const shared = sharedAmong(subschemas);

  function add(given: Subschema, path: string, role: Location["role"], context = ALONE): void {
    const hasContext = context.beside.length + context.cousins.length > 0;
    const subschema = hasContext || role === "branch" ? given : resolved(given);
    const known = locations.get(subschema);
    if (typeof subschema.schema === "boolean") return;
    if (known && (known.role === "value" || role !== "value")) return;
    const subject = given === root ? "" : (definitionName(subschema) ?? path);
    const location = {
      subschema,
      subject,
      role,
      applied: appliedAt(subschema, notes, shared),
      ...context,
    };
    locations.set(subschema, location);
    waiting.push(location);
  }

  function addPartsOf({ applied, subject, role, beside, cousins, isConditional }: Location): void {
    for (const { subschema, keyword, isOwn } of applied.slice(1)) {
      if (isReference(keyword!) && !isOwn) add(subschema, subject, "definition");
      else if (isOwn && !isConjunction(keyword!)) add(subschema, subject, "branch");
    }
    if (role !== "value") return;
    const owners = (
      wanted: (each: Applied) => boolean,
      more: readonly Subschema[],
    ): Subschema[] => [
      ...applied.filter(wanted).map(({ subschema }) => subschema),
      ...more.flatMap(conjunctsOf),
    ];
    const certain = schemasByMember(owners((each) => each.isCertain, beside));
    const possible = schemasByMember(owners((each) => each.isPrivate && !each.isCertain, cousins));
    for (const owner of applied) {
      for (const { keyword, key, subschema, inPlace } of subschemasUnder(owner.subschema)) {
        if (inPlace || !(appliesToMembers(keyword) || keyword === "contains")) continue;
        const others = (byMember: ByMember): Subschema[] =>
          (byMember.get(memberName(owner.subschema, keyword, key)) ?? []).filter(
            (other) => other !== subschema,
          );
        const above = owner.isOwn ? subject : (enclosingName(owner) ?? subject);
        add(subschema, subjectBelow(above, keyword, key), "value", {
          beside: others(certain),
          cousins: owner.isCertain ? others(possible) : [],
          isConditional: isConditional || !owner.isCertain,
        });
      }
    }
  }

  const drain = (): void => {
    for (const location of waiting) addPartsOf(location);
    waiting.length = 0;
  };
  add(root, "", "value");
  drain();
  // Parts that were gathered from elsewhere are values of their own. A pointer is no name for one.
  for (const [name, part] of root.named("$defs")) {
    if (part.parent === root) continue;
    add(part, name.startsWith("#") ? "" : name, "value");
    drain();
  }
  for (const subschema of subschemas) {
    const isUnused = !locations.has(resolved(subschema)) && !isNamedRule(subschema, notes);
    if (isUnused && !subschema.documentUri && definitionName(subschema) !== undefined) {
      add(subschema, "", "value");
      drain();
    }
  }
  // The meta-schemas are nobody's to mend.
  return [...locations.values()].filter(({ subschema }) => !isBuiltIn(subschema));
}

export const isBuiltIn = ({ documentUri }: Pick<Subschema, "documentUri">): boolean =>
  /^https?:\/\/json-schema\.org\//.test(documentUri);

const enclosingName = ({ subschema, parent }: Applied): string | undefined =>
  definitionName(subschema) ?? (parent && enclosingName(parent));
