// Says when a test that is a function is the same in both versions.
import { compiledAlone } from "../../builder/index.js";
import { noteOf, type Note, type Notes } from "../../emit/index.js";
import { cached, type PatternFormat, type Subschema } from "../../engine/index.js";
import { Numbering, type Identities, type Identity } from "../../reason/index.js";
import { branchesOf, hasDefault, membersOf, rewrites } from "../../tree/index.js";
import type { Definition, ObjectDefinition, SchemaNode } from "../../tree/index.js";
import { closedSourceOf } from "./closed-function.js";

export class FunctionIdentities implements Identities {
  readonly #notes: Notes[];
  readonly #things = new Numbering();
  readonly #parsings = new Map<Definition, number>();

  constructor(notes: readonly Notes[]) {
    this.#notes = [...notes];
  }

  ofFormat({ format }: Subschema): string {
    if (!format) return "";
    const { expression } = format as Partial<PatternFormat>;
    return expression instanceof RegExp ? String(expression) : `${this.#ofFunction(format)}`;
  }

  ofRefinement(subschema: Subschema, index: number): Identity {
    const { comparison } = subschema.refinements![index]!;
    // In JSON every key is enumerable.
    if (comparison) return { name: JSON.stringify({ ...comparison, required: undefined }) };
    const { refined, transformed } = this.#noteOf(subschema);
    const refinement = refined?.refinements[index];
    if (refinement?.code !== "refine") {
      // What a transform returns depends on all that it may be given.
      const input = compiledAlone(branchesOf(transformed!)![0]!.definition);
      if (!this.#notes.includes(input.notes)) this.#notes.push(input.notes);
      return { name: `result ${this.#parsingOf(transformed!)}`, dependsOn: input.validator.root };
    }
    // The function is given the parsed value, so a changed default is a changed test.
    const { test, keys, needs } = refinement;
    const parsing =
      keys && refined?.kind === "object"
        ? this.#parsingOfKeys(refined, keys)
        : this.#parsingOf(refined!);
    return { name: JSON.stringify([this.#ofFunction(test), keys, needs, parsing]) };
  }

  #noteOf(subschema: Subschema): Note {
    return this.#notes.map((notes) => noteOf(notes, subschema)).find((note) => note)!;
  }

  #ofFunction(test: unknown): number {
    return this.#things.of(closedSourceOf(test) ?? test);
  }

  /** Equal for definitions that make the same of any value which both accept. */
  #parsingOf(definition: Definition): number {
    return cached(this.#parsings, definition, () =>
      this.#things.of(JSON.stringify(rewrites(definition) && this.#rewriting(definition))),
    );
  }

  #parsingOfUse(node: SchemaNode): unknown[] {
    return [this.#parsingOf(node.definition), ...(hasDefault(node) ? [node.defaultValue] : [])];
  }

  #parsingOfKeys(object: ObjectDefinition, keys: readonly string[]): unknown[] {
    const { shape, blanks, rules, patterns, extra } = object;
    const others = [...patterns.values(), ...(typeof extra === "object" ? [extra.node] : [])];
    const isIntricate =
      rules.some(({ defaults }) => defaults.length > 0) ||
      others.some(({ definition }) => rewrites(definition));
    const changed = keys.filter((key) => {
      const node = shape.get(key)!;
      return blanks || hasDefault(node) || rewrites(node.definition);
    });
    return [
      isIntricate && this.#things.of(object),
      blanks,
      changed.map((key) => [key, this.#parsingOfUse(shape.get(key)!)]),
    ];
  }

  #rewriting(definition: Definition): unknown {
    if (definition.kind === "object") {
      const keys = [...definition.shape.keys()];
      return [this.#parsingOfKeys(definition, keys), definition.extra === "strip" && keys];
    }
    const uses = (nodes: readonly SchemaNode[]): unknown[] =>
      nodes.map((node) => this.#parsingOfUse(node));
    if (definition.kind === "array")
      return ["array", definition.prefix?.length, uses(membersOf(definition))];
    if (definition.kind !== "allOf" && definition.kind !== "nullable") {
      // Which branch of a union fills a value depends on all that the branches say.
      const parts = definition.kind === "lazy" ? [definition.resolve()] : branchesOf(definition)!;
      return [definition.kind, parts.map((node) => this.#things.of(node.definition))];
    }
    const { kind, transform, branches } = definition;
    return [kind, transform && this.#ofFunction(transform), uses(branches)];
  }
}
