import { isAlias, isMap, isPair, isScalar, type Pair, type ParsedNode, type Scalar } from "yaml";
import { isObject } from "../../engine/index.js";
import { note, noteRounding, setOwn, type Caveat, type SourceNode } from "./document.js";
import { maxAliasedValues, maxDepth, tooDeep } from "./limits.js";
import type { Source, Span } from "./source.js";
import { findFalseSpace } from "./stray-text.js";
import { describeMisfit, isMergeKey, taggedValue } from "./yaml-tags.js";

interface Converted {
  readonly value: unknown;
  readonly node: SourceNode;
  /** How many values it holds once aliases are expanded. A long string counts as several. */
  readonly size: number;
}

type ParsedPair = Pair<ParsedNode, ParsedNode | null>;

const spanOf = ({ range }: ParsedNode): Span => ({ start: range[0], end: range[1] });
const nothingAt = (offset: number): Converted => ({
  value: null,
  node: { span: { start: offset, end: offset } },
  size: 1,
});

const repeatedMerge =
  "a second << in one mapping: here the first wins, and in other parsers the last; write one list, as in <<: [*a, *b]";

/** Turns the parsed documents of one file into JSON values, with the place of each. */
export class YamlConverter {
  readonly #source: Source;
  /** An anchor is `undefined` while its own value is being converted. */
  readonly #anchors = new Map<string, Converted | undefined>();
  #caveats: Caveat[] = [];
  #aliasedValues = 0;

  constructor(source: Source) {
    this.#source = source;
  }

  convertDocument(contents: ParsedNode | null): {
    value: unknown;
    root: SourceNode;
    caveats: Caveat[];
  } {
    this.#anchors.clear();
    this.#caveats = [];
    const { value, node } = contents ? this.#convert(contents, 0) : nothingAt(0);
    return { value, root: node, caveats: this.#caveats };
  }

  #convert(node: ParsedNode, depth: number): Converted {
    const span = spanOf(node);
    if (isAlias(node)) return this.#resolve(node.source, span);
    if (depth >= maxDepth && !isScalar(node)) throw this.#source.error(tooDeep, span.start);
    const misfit = describeMisfit(node);
    if (misfit) note(this.#caveats, misfit, span.start);
    if (node.anchor) this.#anchors.set(node.anchor, undefined);
    const converted = isScalar(node)
      ? this.#scalar(node, span)
      : isMap(node)
        ? this.#mapping(node.items, span, depth + 1)
        : this.#sequence(node.items, span, depth + 1);
    // An anchor of the same name inside this one comes later in the text, and wins.
    if (node.anchor && !this.#anchors.get(node.anchor)) this.#anchors.set(node.anchor, converted);
    return converted;
  }

  #resolve(name: string, alias: Span): Converted {
    const target = this.#anchors.get(name);
    if (!target) {
      const message = this.#anchors.has(name)
        ? "this alias lies inside its own anchor, so it would expand without end"
        : "this alias has no anchor before it; put text that starts with * in quotes";
      throw this.#source.error(message, alias.start);
    }
    this.#aliasedValues += target.size;
    if (this.#aliasedValues > maxAliasedValues) {
      const limit = maxAliasedValues.toLocaleString("en-US");
      throw this.#source.error(`aliases expand to more than ${limit} values`, alias.start);
    }
    return { ...target, node: { ...target.node, alias } };
  }

  #scalar({ value: parsed, source, type, tag }: Scalar.Parsed, span: Span): Converted {
    const value = taggedValue(tag, parsed);
    const stray = type === "PLAIN" && findFalseSpace(this.#source.text.slice(span.start, span.end));
    if (stray) note(this.#caveats, stray.message, span.start + stray.index);
    if (typeof value === "number") {
      noteRounding(this.#caveats, value, source.replaceAll("_", ""), span.start);
    }
    // Under `%YAML 1.1` the parser also makes dates and bytes, which stay as they were typed.
    const isJson = value === null || ["string", "number", "boolean"].includes(typeof value);
    return { value: isJson ? value : source, node: { span }, size: 1 + (source.length >> 6) };
  }

  #sequence(items: readonly (ParsedNode | ParsedPair)[], span: Span, depth: number): Converted {
    const members = new Map<string, SourceNode>();
    let size = 1;
    let end = span.start;
    const value = items.map((item, index) => {
      const converted = isPair<ParsedNode, ParsedNode | null>(item)
        ? this.#mapping([item], spanOf(item.key), depth + 1)
        : this.#convert(item, depth);
      const { node } = converted;
      const opener = node.members && !node.alias ? this.#opener(end, node.span.start) : undefined;
      members.set(String(index), opener ? { ...node, opener } : node);
      end = (isPair<ParsedNode, ParsedNode | null>(item) ? (item.value ?? item.key) : item)
        .range[1];
      size += converted.size;
      return converted.value;
    });
    return { value, node: { span, members: () => members }, size };
  }

  /** The dash, comma or bracket before an item at `start`, unless it has a bracket of its own. */
  #opener(from: number, start: number): Span | undefined {
    const { text } = this.#source;
    if (text[start] === "{" || text[start] === "[") return undefined;
    const at = text
      .slice(from, start)
      .replace(/#.*/g, (comment) => " ".repeat(comment.length))
      .search(/[-,[]/);
    return at < 0 ? undefined : { start: from + at, end: from + at + 1 };
  }

  #mapping(pairs: readonly ParsedPair[], span: Span, depth: number): Converted {
    const value = {};
    const members = new Map<string, SourceNode>();
    const written = new Map<string, number>();
    let size = 1;
    let merges = 0;
    for (const pair of pairs) {
      const key = spanOf(pair.key);
      const name = this.#keyName(pair.key, depth);
      const member = pair.value ? this.#convert(pair.value, depth) : nothingAt(key.end);
      size += member.size;
      if (isMergeKey(pair.key)) {
        if (merges++ > 0) note(this.#caveats, repeatedMerge, key.start);
        this.#merge(member, value, members);
        continue;
      }
      const first = written.get(name);
      if (first !== undefined) throw this.#source.duplicateKey(name, key.start, first);
      written.set(name, key.start);
      setOwn(value, name, member.value);
      members.set(name, { ...member.node, key });
    }
    return { value, node: { span, members: () => members }, size };
  }

  /** JSON keys are strings, so `200`, `1.10` and `true` are keys as they were typed. */
  #keyName(key: ParsedNode, depth: number): string {
    const { value, node } = this.#convert(key, depth);
    if (node.members) {
      const message = "a mapping or a list cannot be a key; put text such as {{ name }} in quotes";
      throw this.#source.error(message, key.range[0]);
    }
    if (isScalar(key)) return key.source;
    return typeof value === "string"
      ? value
      : this.#source.text.slice(node.span.start, node.span.end);
  }

  /** A mapping's own keys win over merged ones, and earlier merged keys over later ones. */
  #merge(merged: Converted, target: object, members: Map<string, SourceNode>): void {
    const isList = Array.isArray(merged.value);
    const values: unknown[] = Array.isArray(merged.value) ? merged.value : [merged.value];
    const nodes = isList
      ? Array.from(merged.node.members?.() ?? [], ([, node]) => node)
      : [merged.node];
    for (const [index, node] of nodes.entries()) {
      const value = values[index];
      const alias = merged.node.alias ?? node.alias;
      if (!isObject(value)) {
        const message = "<< merges a mapping or a list of mappings, and this is neither";
        throw this.#source.error(message, (alias ?? node.span).start);
      }
      for (const [name, member] of node.members?.() ?? []) {
        if (members.has(name)) continue;
        setOwn(target, name, value[name]);
        members.set(name, { ...member, mergedBy: alias ?? member.mergedBy });
      }
    }
  }
}
