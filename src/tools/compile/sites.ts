// Asks the library how it would word a fault, and keeps that as a site for src/runtime/sites.ts.
import { literalOf, type Code } from "../../engine/code/code.js";

import { cached, type Path, type Subschema } from "../../engine/index.js";
import type { Finding, Scope } from "../../issues/context.js";
import { entryOf } from "../../issues/find-issues.js";
import { keyLabelsOf, sentenceOf, type Issue } from "../../issues/index.js";
import type { KeyLabels } from "../../issues/sentences.js";
import { worded } from "../../issues/wording.js";
import { isMarkedAt } from "../../issues/write-only.js";
import type { Site } from "../../runtime/sites.js";

/** Stands for the value's name in a sentence. It comes before any text of the schema's. */
const NAME = "\0";

export class Sites {
  readonly #root: Subschema;
  readonly #scope: Scope;

  readonly #sentences = new Map<string, string[]>();
  count = 0;

  constructor(root: Subschema, scope: Scope) {
    this.#root = root;
    this.#scope = scope;
  }

  /** For a fault at any place that the finding's path stands for, whatever value was found there. */
  of(finding: Finding, ownMessage?: string): Code {
    const found = "found" in finding ? finding.found : undefined;
    const entry = entryOf({ ...finding, found: undefined } as Finding, () => false);
    const { code, params, path, keywordLocation, rule } = entry.issue;
    let labels: KeyLabels | undefined;
    // It is asked unless the author has given a message.
    const messages = (issue: Issue): string => ((labels = keyLabelsOf.get(issue) ?? {}), "");
    const message = ownMessage ?? worded(entry, this.#scope, { messages }).message;

    const isOnValue = "demand" in finding;
    const textBy = (some: KeyLabels): string[] => {
      const sentence = sentenceOf(entry.issue, isOnValue ? { ...some, own: NAME } : some);
      const at = sentence.indexOf(NAME);
      return isOnValue ? [sentence.slice(0, at), sentence.slice(at + 1)] : [sentence];
    };
    const { key, array, demand, ...conditions } = params as Record<string, unknown>;
    const { own, array: ofArray } = labels ?? ({} as KeyLabels);
    return this.#write({
      says: this.#numberOf(path, entry.labels?.message ?? textBy({}).join(NAME)),
      at: keywordLocation,
      by: entry.isRule ? { code, params: isOnValue ? conditions : params } : undefined,
      demand: isOnValue ? finding.demand : undefined,
      ...(labels ? { text: textBy(labels) } : { message }),
      rule,
      labels: isOnValue && (own ?? ofArray) !== undefined ? { own, array: ofArray } : undefined,
      isSecret: (found && isMarkedAt(this.#root, path)) || undefined,
    });
  }

  /** For an issue in which nothing depends on the value. */
  whole({ code, params, message, keywordLocation }: Issue): Code {
    return this.#write({ at: keywordLocation, by: { code, params }, text: [message] });
  }

  #numberOf(path: Path, sentence: string): number | undefined {
    const sentences = cached(this.#sentences, JSON.stringify(path), () => []);
    if (!sentences.includes(sentence)) sentences.push(sentence);
    return sentences.indexOf(sentence) || undefined;
  }

  #write(site: Site): Code {
    this.count++;
    return literalOf(JSON.parse(JSON.stringify(site)));
  }
}
