import type {
  FormatTest,
  JsonSchema,
  KeyTest,
  SchemaObject,
  Subschema,
} from "../../engine/index.js";
import type { Requirement, Rule } from "../../rules/index.js";
import type {
  Constraint,
  Definition,
  DocumentDefinition,
  ObjectDefinition,
  SchemaNode,
} from "../../tree/index.js";

/** `input` describes what a schema accepts, `output` what `parse` returns. */
export type Side = "input" | "output";

/** How many keys an object may have beyond those that it declares. */
export interface ExtraKeyCount {
  readonly code: "extraKeys";
  readonly min: number;
  readonly max: number | undefined;
  readonly object: ObjectDefinition;
  readonly isExtra: (key: string) => boolean;
}

/** What a schema object stands for, beyond its keywords. */
export interface Note {
  /** The uses of schemas that the object stands for, from the outermost in. */
  uses?: SchemaNode[];
  /** What its keywords were made from, with the messages. Several bounds may have become one. */
  constraints?: Constraint[];
  format?: FormatTest;
  /** The test is the user's own, so no other validator has it. */
  isCustomFormat?: boolean;
  /** The definition whose refinements apply here. */
  refined?: Definition;
  /** The object is empty, and stands for what this transform returns. */
  transformed?: Definition;
  /** The object whose `absentWhen` these keywords heed. */
  blanked?: ObjectDefinition;
  /** Of the object that these keywords judge. */
  isOptional?: KeyTest;
  /** The object is empty, and stands for this document. */
  embedded?: DocumentDefinition;
  /** What a union brings for src/issues. */
  chooser?: unknown;
  /** The rules that its keywords encode. */
  rules?: { readonly rule: Rule | ExtraKeyCount; readonly keywords: readonly string[] }[];
}

export type Notes = ReadonlyMap<object, Note>;

export const noteOf = (notes: Notes, { schema }: Subschema): Note | undefined =>
  notes.get(schema as object);

/** The builder's rule that a keyword encodes, if it encodes one. */
export const ruleAt = (
  notes: Notes,
  subschema: Subschema,
  keyword: string,
): Rule | ExtraKeyCount | undefined =>
  noteOf(notes, subschema)?.rules?.find(({ keywords }) => keywords.includes(keyword))?.rule;

/** Whether a key that is absent, and so gets the default of `filled` if given, meets a requirement. */
export type PassesWhenAbsent = (
  requirement: Requirement,
  filled: SchemaNode | undefined,
) => boolean;

/** An entry of `$defs` whose final name is not chosen yet. */
export interface DefsEntry {
  readonly name: string;
  /** The user chose the name. */
  readonly isNamed: boolean;
  body: SchemaObject;
  readonly annotations: SchemaObject;
  /** Objects that will get the `$ref`, with the annotations that each use put on them. */
  readonly uses: { readonly reference: SchemaObject; readonly annotations: SchemaObject }[];
}

/** The state of one emission, as the encoding of each kind of schema sees it. */
export interface Emitter {
  readonly side: Side;
  /** `absentWhen` is left to the notes' views, so that each rule keeps its plain encoding. */
  readonly usesViews: boolean | undefined;
  readonly passesWhenAbsent: PassesWhenAbsent;
  /** The name under which a definition is shared, if it has one. */
  readonly nameOf: (definition: Definition) => string | undefined;
  /** A fresh schema for a node, without its default. */
  emit(node: SchemaNode): JsonSchema;
  /** The same with its default, for a place where the value may be absent. */
  emitMember(node: SchemaNode): JsonSchema;
  note(schema: SchemaObject): Note;
  /** Puts a schema under `$defs`. Each call of the result makes a reference to it. */
  share(name: string, isNamed: boolean, body: SchemaObject): () => SchemaObject;
}
