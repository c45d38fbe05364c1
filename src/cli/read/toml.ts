import { type AST, ParseError, parseTOML } from "toml-eslint-parser";
import { noteRounding, setOwn } from "./document.js";
import type { Caveat, SourceDocument, SourceNode } from "./document.js";
import { maxDepth, tooDeep } from "./limits.js";
import type { Source, Span } from "./source.js";

/** A table or an array, which later lines may add to. */
interface Collection {
  readonly value: object;
  readonly depth: number;
  readonly members: Map<string, SourceNode>;
  readonly collections: Map<string, Collection>;
}

const spanOf = ({ range }: AST.HasLocs): Span => ({ start: range[0], end: range[1] });
const nameOf = (key: AST.TOMLBare | AST.TOMLQuoted): string =>
  key.type === "TOMLBare" ? key.name : key.value;
const newCollection = (value: object, depth: number): Collection => ({
  value,
  depth,
  members: new Map(),
  collections: new Map(),
});

/** TOML lets a date-time have a space for its `T` and leave out its seconds. Formats do not. */
const inRfc3339 = (text: string): string =>
  text
    .toUpperCase()
    .replace(
      /^(.{10})[ T](\d\d:\d\d)(:\d\d)?/,
      (_, day, time, seconds = ":00") => `${day}T${time}${seconds}`,
    );

function parse(source: Source): AST.TOMLTopLevelTable {
  try {
    return parseTOML(source.text, { tomlVersion: "1.1" }).body[0];
  } catch (error) {
    if (error instanceof RangeError) throw source.error(tooDeep, 0);
    if (!(error instanceof ParseError)) throw error;
    if (!error.message.includes("multiple times")) {
      const cause = error.message.replace(/^./, (first) => first.toLowerCase());
      throw source.syntaxError("TOML", cause, error.index);
    }
    const ahead = source.text.slice(error.index, error.index + 60);
    const key = /^["']?([^"'=\]\n]*)/.exec(ahead)?.[1]?.trim();
    throw source.error(`duplicate key ${JSON.stringify(key)}`, error.index);
  }
}

export function readToml(source: Source): SourceDocument {
  const caveats: Caveat[] = [];

  /** The collection under `name`, which is made if this is its first mention. */
  function enter(parent: Collection, name: string, empty: object, node: SourceNode): Collection {
    const known = parent.collections.get(name);
    if (known) return known;
    if (parent.depth >= maxDepth) throw source.error(tooDeep, node.span.start);
    const collection = newCollection(empty, parent.depth + 1);
    setOwn(parent.value, name, empty);
    parent.collections.set(name, collection);
    parent.members.set(name, { ...node, members: () => collection.members });
    return collection;
  }

  function scalar(content: AST.TOMLValue): unknown {
    const { start, end } = spanOf(content);
    if ("datetime" in content) return inRfc3339(source.text.slice(start, end));
    if (content.kind === "integer") noteRounding(caveats, content.value, content.number, start);
    return content.value;
  }

  function add(parent: Collection, name: string, content: AST.TOMLContentNode, key?: Span): void {
    const node = { span: spanOf(content), key };
    if (content.type === "TOMLArray") {
      const array = enter(parent, name, [], node);
      for (const [index, item] of content.elements.entries()) add(array, String(index), item);
    } else if (content.type === "TOMLInlineTable") {
      const table = enter(parent, name, {}, node);
      for (const pair of content.body) addPair(table, pair);
    } else {
      setOwn(parent.value, name, scalar(content));
      parent.members.set(name, node);
    }
  }

  function addPair(table: Collection, { key: { keys }, value }: AST.TOMLKeyValue): void {
    let parent = table;
    for (const [index, key] of keys.entries()) {
      const span = spanOf(key);
      if (index === keys.length - 1) add(parent, nameOf(key), value, span);
      else parent = enter(parent, nameOf(key), {}, { span, key: span });
    }
  }

  const root = newCollection({}, 1);
  for (const entry of parse(source).body) {
    if (entry.type === "TOMLKeyValue") {
      addPair(root, entry);
      continue;
    }
    let table = root;
    let names = 0;
    for (const [index, step] of entry.resolvedKey.entries()) {
      if (typeof step === "string") names++;
      // Of `[a.b]`, only `a` stands for the outer table.
      const span = { start: entry.key.range[0], end: entry.key.keys[names - 1]!.range[1] };
      const isArray = typeof entry.resolvedKey[index + 1] === "number";
      table = enter(table, String(step), isArray ? [] : {}, { span, key: span });
    }
    for (const pair of entry.body) addPair(table, pair);
  }
  const [first] = root.members.values();
  const start = first?.key ? source.lineAt(first.key.start).start : 0;
  const node = {
    span: { start, end: start },
    opener: { start: 0, end: 0 },
    members: () => root.members,
  };
  return { value: root.value, source, root: node, caveats };
}
