// Writes `parse` as code: the twin of fill.ts, with the engine's checks woven in.
import { identifier, js, literalOf, NOTHING, type Code } from "../../engine/code/code.js";
import type { Program } from "../../engine/code/program.js";
import type { Entry } from "../../engine/generate/in-process.js";
import { cached, type Subschema } from "../../engine/index.js";
import {
  branchesOf,
  childrenOf,
  hasDefault,
  isBare,
  rewrites,
  tagTableOf,
  transforms,
} from "../../tree/index.js";
import type { ArrayDefinition, Definition, SchemaNode } from "../../tree/index.js";
import { defaultOf } from "../fill.js";
import { writeObject } from "./object.js";
import { rootOf, shallowSchemaOf } from "./shallow.js";
import { writeUnion } from "./union.js";
import { differs, type ParserWriter } from "./writer.js";

function writeArray({ prefix = [], rest }: ArrayDefinition, writer: ParserWriter): Code[] {
  const item = (definition: Definition, index: Code): Code =>
    js`const x = v[${index}], y = ${writer.parse(definition, js`x`)}; ${writer.passOn(js`y`)}
if (${differs(js`y`, js`x`)}) { if (r === v) r = v.slice(); r[${index}] = y; }`;
  const leading = prefix.flatMap((node, index) => [
    rewrites(node.definition)
      ? js`if (v.length > ${index}) { ${item(node.definition, js`${index}`)} }`
      : NOTHING,
    hasDefault(node)
      ? js`if (r.length === ${index}) { if (r === v) r = v.slice(); r.push(${writer.defaultOf(node)}); }`
      : NOTHING,
  ]);
  const others =
    rest && rewrites(rest.definition)
      ? js`for (let i = ${prefix.length}; i < v.length; i++) { ${item(rest.definition, js`i`)} }`
      : NOTHING;
  return [js`let r = v;`, ...leading, others, js`return r;`];
}

/** A wrapper, a transform or an `allOf`: each part works on what the last one gave. */
function writeSteps(definition: Definition, writer: ParserWriter): Code[] {
  const steps = branchesOf(definition)!.map((node) => js`v = ${writer.parse(node.definition)};`);
  const result =
    "transform" in definition
      ? js`${writer.program.external(definition.transform!, "a transform")}(v)`
      : js`v`;
  return [
    writer.checks ? NOTHING : js`if (v === undefined) return v;`,
    definition.kind === "nullable" ? js`if (v === null) return v;` : NOTHING,
    ...steps,
    js`return ${result};`,
  ];
}

/** `shallow` is what must be checked of an object or an array itself. */
function writeBuilding(definition: Definition, writer: ParserWriter, shallow?: Subschema): Code[] {
  if (definition.kind === "object") return writeObject(definition, writer, shallow);
  if (definition.kind === "array")
    return [
      shallow ? writer.insist(shallow) : js`if (!Array.isArray(v)) return v;`,
      ...writeArray(definition, writer),
    ];
  return "union" in definition ? writeUnion(definition, writer) : writeSteps(definition, writer);
}

/** Its verdict is that of the one branch which it fills by. */
const onlyChooses = (definition: Definition): boolean =>
  isBare(definition) &&
  (definition.kind === "nullable" ||
    definition.kind === "anyOf" ||
    (definition.kind === "oneOf" && !!tagTableOf(definition)));

/** `failed` is the result for an invalid value. */
export function writeParser(
  use: SchemaNode,
  program: Program,
  failed: Code,
  isCompact = false,
): Entry {
  const root = use.definition;
  const pending: (() => Code)[] = [];
  const test = (subschema: Subschema): Code => js`${program.testOf(subschema)}(v, d)`;

  function define(body: () => readonly Code[]): Code {
    const name = identifier("p", pending.length);
    pending.push(() => js`function ${name}(v, d) {\n${body()}\n}`);
    return name;
  }

  function createWriter(checks: boolean, builder?: ParserWriter): ParserWriter {
    const names = new Map<Definition, Code>();

    function bodyOf(definition: Definition): Code[] {
      if (!checks || (rewrites(definition) && onlyChooses(definition)))
        return writeBuilding(definition, writer);
      const shallow = rewrites(definition) && shallowSchemaOf(definition);
      return shallow
        ? writeBuilding(definition, writer, shallow)
        : [js`return ${test(rootOf(definition))} ? ${builder!.parse(definition)} : ${failed};`];
    }

    const writer: ParserWriter = {
      program,
      failed,
      checks,
      isCompact,
      test,
      parse(definition, part) {
        if (!checks && !rewrites(definition)) return part ?? js`v`;
        const name = cached(names, definition, () => define(() => bodyOf(definition)));
        // Only a check minds the depth.
        return js`${name}(${part ?? js`v`}, ${part && checks ? js`d + 1` : js`d`})`;
      },

      insist: (subschema) => js`if (!${test(subschema)}) return ${failed};`,
      handOver: (statements) => js`${define(() => statements)}(v, d)`,
      defaultOf(node) {
        // Refuses a default that holds itself.
        const filled = defaultOf(node);
        return transforms(node.definition, childrenOf)
          ? (builder ?? writer).parse(node.definition, literalOf(node.defaultValue))
          : literalOf(filled);
      },
      passOn: (result) => (checks ? js`if (${result} === ${failed}) return ${result};` : NOTHING),
    };
    return writer;
  }

  const builder = createWriter(false);
  // A transform must wait for the verdict on the whole value, and only the engine bounds recursion.
  const result =
    root.lazy || !rewrites(root) || transforms(root, childrenOf)
      ? js`${test(rootOf(root))} ? ${builder.parse(root)} : ${failed}`
      : createWriter(true, builder).parse(root);
  const absent = hasDefault(use)
    ? builder.defaultOf(use)
    : use.presence === "optional"
      ? js`v`
      : failed;
  const declarations: Code[] = [];
  for (const write of pending) declarations.push(write());
  return {
    declarations,
    statements: js`const d = 0;\nreturn v === undefined ? ${absent} : ${result};`,
  };
}
