import type { JsonScalar } from "../core/json.js";
import { ANY, CONTAINER, kindOf, type Kinds } from "../core/kinds.js";
import { cached } from "../core/memo.js";
import type { Subschema } from "../core/subschema.js";
import { keywordIn, reachable } from "../read/subschemas.js";
import { identifier, join, js, type Code } from "./code.js";
import { MergedSchema, type Subject, type Writer, type Writers } from "./merged-schema.js";
import { subschemaTest } from "./subschema.js";

/** A longer test becomes a function, so that a much-used definition is written once. */
const MAX_INLINE_LENGTH = 240;
/** How many subschemas one function may decide from its own reading of an object's keys. */
const MAX_INLINED = 200;

export const VALUE: Code = { text: "v" };
export const DEPTH: Code = { text: "d" };

/** A generated function of a value and its depth. */
export interface Routine {
  readonly index: number;
  readonly name: Code;
  readonly callees: Set<Routine>;
  body: Code;
  /** Whether it applies some subschema to one value twice. */
  repeatsWork: boolean;
}

export type Helper = (...values: never[]) => unknown;

/** Gives generated code a function from outside: by reference, or as source in a standalone module. */
export type Linker = (helper: Helper, description: string) => Code;

/** The state of one generation. */
export class Program {
  readonly routines: Routine[] = [];
  readonly constants = new Map<string, Code>();
  readonly helpers = new Set<Helper>();
  readonly #link: Linker;
  #hasRefinements = false;
  readonly #writers: Writers;
  readonly #tests = new Map<Subschema, Code>();
  readonly #merged = new Map<Subschema, MergedSchema>();
  readonly #routinesByNode = new Map<Subschema, Map<Kinds, Routine>>();
  readonly #pending: [Routine, () => Code][] = [];
  #current: Routine | undefined;
  #inlined = 0;

  constructor(writers: Writers, link: Linker) {
    this.#writers = writers;
    this.#link = link;
  }

  /** Writes the routines for a schema, and gives the name of its test. */
  testOf(root: Subschema): Code {
    return cached(this.#tests, root, () => {
      this.#noteRefinements(root);
      const test = this.#define(
        ANY,
        (subject) => js`return ${subschemaTest(this.#essence(root), subject)};`,
      );
      this.#finish();
      return test.name;
    });
  }

  /** Whether `value`, of one of these kinds, passes a schema. It is an expression, for code outside the routines. */
  testInPlace(root: Subschema, value: Code, kinds: Kinds, depth = js`0`): Code {
    this.#noteRefinements(root);
    this.#current = { index: -1, name: js``, callees: new Set(), body: js``, repeatsWork: false };
    const test = this.test(root, { program: this, value, kinds, depth, keys: undefined });
    this.#finish();
    return test;
  }

  #noteRefinements(root: Subschema): void {
    this.#hasRefinements ||= reachable(root).some((node) => node.refinements);
  }

  #finish(): void {
    // A queue, since references may lead on for longer than the call stack would allow.
    for (const [routine, write] of this.#pending) {
      this.#current = routine;
      this.#inlined = 0;
      routine.body = write();
    }
    this.#pending.length = 0;
  }

  writersOf(node: Subschema): [name: string, writer: Writer][] {
    return node.keywords.flatMap((name) => {
      const writer = this.#writers.get(keywordIn(node, name));
      return writer ? [[name, writer]] : [];
    });
  }

  mergedOf(subschema: Subschema): MergedSchema {
    const node = this.#essence(subschema);
    let merged = this.#merged.get(node);
    if (!merged) {
      this.#merged.set(node, (merged = new MergedSchema(this)));
      merged.merge(node);
    }
    return merged;
  }

  acceptsAll(node: Subschema): boolean {
    return node.schema !== false && !node.refinements && !this.writersOf(node).length;
  }

  allowedScalars(merged: MergedSchema, kinds: Kinds): JsonScalar[] {
    return [...merged.scalars!].filter((scalar) => kindOf(scalar) & kinds & merged.kinds);
  }

  /** Whether the subject passes a subschema. */
  test(subschema: Subschema, subject: Subject): Code {
    const node = this.#essence(subschema);
    const isOneContainer = subject.kinds & CONTAINER && !(subject.kinds & (subject.kinds - 1));
    if (isOneContainer) return subschemaTest(node, subject);
    if (!this.#routinesByNode.get(node)?.has(subject.kinds)) {
      const test = subschemaTest(node, subject);
      if (test.text.length <= MAX_INLINE_LENGTH) return test;
    }
    return this.callFor(node, subject, (inner) => js`return ${subschemaTest(node, inner)};`);
  }

  /** Whether `value`, an item or a member of the subject, passes a subschema. */
  testPart(node: Subschema, value: Code, { depth }: Subject): Code {
    return this.test(node, {
      program: this,
      value,
      kinds: ANY,
      depth: js`${depth} + 1`,
      keys: undefined,
    });
  }

  /** Whether the current routine has room for one more subschema, which it then counts. */
  mayInline(): boolean {
    return this.#inlined++ < MAX_INLINED;
  }

  /** Calls the one routine for a subschema and the subject's kinds. */
  callFor(node: Subschema, subject: Subject, write: (inner: Subject) => Code): Code {
    const byKinds = this.#routinesByNode.get(node) ?? new Map<Kinds, Routine>();
    const routine = byKinds.get(subject.kinds) ?? this.#define(subject.kinds, write);
    this.#routinesByNode.set(node, byKinds.set(subject.kinds, routine));
    return this.#invoke(routine, subject);
  }

  callNew(subject: Subject, write: (inner: Subject) => Code): Code {
    return this.#invoke(this.#define(subject.kinds, write), subject);
  }

  /** Calls a function of `runtime.ts`. */
  call(helper: Helper, ...values: Code[]): Code {
    return js`${this.external(helper, helper.name)}(${join(values, ", ")})`;
  }

  external(helper: Helper, description: string): Code {
    this.helpers.add(helper);
    return this.#link(helper, description);
  }

  /** A value that is made once. */
  constant({ text }: Code): Code {
    return cached(this.constants, text, () => identifier("c", this.constants.size));
  }

  regExp(source: string, flags: string): Code {
    return this.constant(js`new RegExp(${source}, ${flags})`);
  }

  /** Whether a subschema may run a refinement. It does not ask which part of the schema has one. */
  reachesRefinement(node: Subschema): boolean {
    return !!node.refinements || (!!node.members && this.#hasRefinements);
  }

  repeatsWork(): void {
    this.#current!.repeatsWork = true;
  }

  /** The subschema that a bare reference stands for. */
  #essence(subschema: Subschema): Subschema {
    let node = subschema;
    while (node.members && !node.refinements) {
      const [first, second] = this.writersOf(node);
      if (!first || second || keywordIn(node, first[0]).holds !== "reference") break;
      node = node.child(first[0])!;
    }
    return node;
  }

  #define(kinds: Kinds, write: (inner: Subject) => Code): Routine {
    const index = this.routines.length;
    const routine = {
      index,
      name: identifier("f", index),
      callees: new Set<Routine>(),
      body: js``,
      repeatsWork: false,
    };
    this.routines.push(routine);
    this.#pending.push([
      routine,
      () => write({ program: this, value: VALUE, kinds, depth: DEPTH, keys: undefined }),
    ]);
    return routine;
  }

  #invoke(routine: Routine, { value, depth }: Subject): Code {
    this.#current!.callees.add(routine);
    return js`${routine.name}(${value}, ${depth})`;
  }
}
