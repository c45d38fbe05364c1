import {
  cached,
  subschemasUnder,
  isPassive,
  isReference,
  type Subschema,
} from "../../engine/index.js";

/** Gives equal numbers to things that are the same, and to subschemas that assert the same. */
export class Numbering {
  readonly #numbers = new Map<unknown, number>();
  readonly #shapes = new Map<Subschema, number>();

  of(thing: unknown): number {
    return cached(this.#numbers, thing, () => this.#numbers.size);
  }

  ofKeyword(subschema: Subschema, keyword: string): number {
    const children = subschemasUnder(subschema).filter((child) => child.keyword === keyword);
    // A target counts by identity, since it may lead back here.
    const below = children.map(({ key, subschema: child }) => [
      key,
      isReference(keyword) ? this.of(child) : this.ofSchema(child),
    ]);
    const isPlain = children.length === 0 || keyword === "dependencies";
    const format = keyword === "format" && this.ofFormat(subschema);
    return this.of(JSON.stringify([keyword, below, isPlain && subschema.keyword(keyword), format]));
  }

  ofFormat({ format }: Subschema): number {
    return this.of(format);
  }

  /** Nothing is known of a function, so it equals only itself. */
  ofRefinement({ refinements }: Subschema, index: number): number {
    return this.of(refinements![index]);
  }

  ofSchema(subschema: Subschema): number {
    return cached(this.#shapes, subschema, () => {
      const keywords = subschema.keywords.filter((keyword) => !isPassive(keyword)).sort();
      const shape = keywords.map((keyword) => this.ofKeyword(subschema, keyword)).join();
      return this.of(subschema.refinements ? subschema : subschema.schema !== false && shape);
    });
  }
}
