// Numbers the subschemas of several documents together, whatever their definitions are called.
import {
  boundOf,
  cached,
  fingerprint,
  isPassive,
  isReference,
  listsValues,
  reachable,
  requiredBy,
  resolved,
  typeKinds,
  valuesListedBy,
  type Subschema,
} from "../../engine/index.js";
import { Numbering } from "./numbering.js";

/** Two tests are the same if their names are, and the subschemas that they depend on. */
export interface Identity {
  readonly name: string;
  readonly dependsOn?: Subschema | undefined;
}

/** Says which functions are known to be the same. */
export interface Identities {
  ofFormat(subschema: Subschema): string;
  ofRefinement(subschema: Subschema, index: number): Identity;
}

/** What a subschema says itself, and the subschemas that it applies, in the order of that text. */
interface Outline {
  readonly text: string;
  readonly below: readonly Subschema[];
}

const inOrder = <Item>(entries: Iterable<[unknown, Item]>): [unknown, Item][] =>
  [...entries].sort(([a], [b]) => (String(a) < String(b) ? -1 : 1));

/** Subschemas get one number unless some way down through them, references included, differs. */
export class SharedNumbering extends Numbering {
  readonly #identities: Identities;
  readonly #classes = new Map<Subschema, number>();

  constructor(roots: readonly Subschema[], identities: Identities) {
    super();
    this.#identities = identities;
    const readsItems = roots.some((root) =>
      reachable(root).some((each) => each.child("unevaluatedItems")),
    );
    const places = new Map<Subschema, number>();
    const placeOf = (each: Subschema): number => cached(places, resolved(each), () => places.size);
    roots.forEach(placeOf);
    const edges: number[][] = [];
    let classes: number[] = [];
    for (const subschema of places.keys()) {
      const { text, below } = this.#outline(subschema, readsItems);
      classes.push(this.of(text));
      edges.push(below.map(placeOf));
    }
    for (let count = 0; ;) {
      const [names, before] = [new Map<unknown, number>(), classes];
      classes = edges.map((below, at) => {
        let name: number | string = before[at]!;
        for (const place of below) name = `${name},${before[place]}`;
        return cached(names, name, () => names.size);
      });
      if (names.size === count) break;
      count = names.size;
    }
    for (const [subschema, at] of places) this.#classes.set(subschema, classes[at]!);
  }

  /** One that is under none of the roots equals only itself. */
  override ofSchema(subschema: Subschema): number {
    const target = resolved(subschema);
    return this.#classes.get(target) ?? -1 - this.of(target);
  }

  override ofFormat(subschema: Subschema): number {
    return this.of(this.#identities.ofFormat(subschema));
  }

  override ofRefinement(subschema: Subschema, index: number): number {
    const { name, dependsOn } = this.#identities.ofRefinement(subschema, index);
    return this.of(JSON.stringify([name, dependsOn && this.ofSchema(dependsOn)]));
  }

  #outline(subschema: Subschema, readsItems: boolean): Outline {
    const said: unknown[] = [typeKinds(subschema)];
    const below: Subschema[] = [];
    for (const keyword of subschema.keywords.filter((name) => !isPassive(name)).sort()) {
      const members = inOrder(subschema.members?.get(keyword) ?? []);
      const argument = this.#argument(subschema, keyword, members.length > 0);
      if (argument === undefined) continue;
      said.push([isReference(keyword) ? "$ref" : keyword, argument, members.map(([key]) => key)]);
      for (const [, child] of members) below.push(child);
    }
    // Only from 2020-12 does `contains` evaluate what it matches.
    if (readsItems && subschema.child("contains")) said.push(subschema.dialect.name);
    subschema.refinements?.forEach((_, index) => {
      const { name, dependsOn } = this.#identities.ofRefinement(subschema, index);
      said.push(name);
      if (dependsOn) below.push(dependsOn);
    });
    return { text: JSON.stringify(said), below };
  }

  /** What a keyword says beyond its subschemas; `undefined` if it can be left out. */
  #argument(subschema: Subschema, keyword: string, holdsSubschemas: boolean): unknown {
    if (keyword === "type") return undefined;
    if (keyword === "format") return subschema.format && this.ofFormat(subschema);
    if (keyword === "required") return requiredBy(subschema).toSorted();
    if (listsValues(keyword)) {
      return valuesListedBy(subschema, keyword)!
        .map((value) => fingerprint(value, Infinity))
        .sort();
    }
    const argument = subschema.keyword(keyword);
    if (keyword === "dependencies")
      return Object.entries(argument as object).filter(([, needs]) => Array.isArray(needs));
    return holdsSubschemas ? null : (boundOf(subschema, keyword) ?? argument);
  }
}
