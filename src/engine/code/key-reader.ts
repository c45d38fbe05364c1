import { cached } from "../core/memo.js";
import { and, identifier, join, js, NOTHING, type Code } from "./code.js";

const BITS_PER_MASK = 30;

const variableFor = (variables: Map<string, Code>, prefix: string, key: string): Code =>
  cached(variables, key, () => identifier(prefix, variables.size));

/**
 * What the conditions on one object want to know of its keys. They are written first; the pass over
 * the keys then gathers presence into bit masks, and values into variables, for all of them at once.
 */
export class KeyReader {
  /** Whether the object's own schema reads several keys, so that reading more costs little. */
  readonly isBusy: boolean;
  readonly #bits = new Map<string, number>();
  readonly #listed = new Map<string, Code>();
  readonly mandatory = new Map<string, Code>();

  constructor(isBusy: boolean) {
    this.isBusy = isBusy;
  }

  /** Whether all of the keys are present and enumerable. */
  hasAll(keys: readonly string[]): Code {
    const masks = new Map<number, number>();
    for (const key of keys) {
      if (!this.#bits.has(key)) this.#bits.set(key, this.#bits.size);
      const [mask, bit] = this.#placeOf(key);
      masks.set(mask, (masks.get(mask) ?? 0) | bit);
    }
    return and(
      [...masks].map(([mask, bits]) => js`(${identifier("m", mask)} & ${bits}) === ${bits}`),
    );
  }

  /** The value of an enumerable own key, or `undefined`. */
  listedValue(key: string): Code {
    return variableFor(this.#listed, "p", key);
  }

  /** The value of an own key, enumerable or not, or `undefined`. */
  mandatoryValue(key: string): Code {
    return variableFor(this.mandatory, "q", key);
  }

  /** Only a pass over the keys shows cheaply which are enumerable. */
  get needsWalk(): boolean {
    return this.#bits.size + this.#listed.size > 0;
  }

  get keys(): string[] {
    return [...this.#bits.keys(), ...this.#listed.keys(), ...this.mandatory.keys()];
  }

  declarations(): Code {
    const masks = Array.from(
      { length: Math.ceil(this.#bits.size / BITS_PER_MASK) },
      (_, index) => js`${identifier("m", index)} = 0`,
    );
    const variables = [...masks, ...this.#listed.values(), ...this.mandatory.values()];
    return variables.length ? js`let ${join(variables, ", ")};` : NOTHING;
  }

  /** The statements that note a key when the pass meets it. */
  record(key: string, value: Code, isLookedUp: boolean): Code[] {
    const statements = [this.#listed.get(key), !isLookedUp && this.mandatory.get(key)].flatMap(
      (variable) => (variable ? js`${variable} = ${value};` : []),
    );
    if (!this.#bits.has(key)) return statements;
    const [mask, bit] = this.#placeOf(key);
    return [...statements, js`${identifier("m", mask)} |= ${bit};`];
  }

  #placeOf(key: string): [mask: number, bit: number] {
    const index = this.#bits.get(key)!;
    return [Math.floor(index / BITS_PER_MASK), 1 << (index % BITS_PER_MASK)];
  }
}
