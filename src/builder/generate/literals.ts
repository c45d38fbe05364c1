// An object literal is several times as quick to make as a copy, key by key. The result keeps the
// order of the input's keys, so these serve only where that is the order of the schema.
import { join, js, type Code } from "../../engine/code/code.js";
import { assign, entryOf, valueOf, type Default, type Member } from "./members.js";
import type { ParserWriter } from "./writer.js";

/** How many keys the literals of one object may hold together. */
const MAX_ENTRIES = 64;

export const literal = (entries: readonly Code[]): Code => js`{ ${join(entries, ", ")} }`;

const kept = (members: readonly Member[]): Code[] =>
  members.map((each) => entryOf(each.key, valueOf(each)));

/** They read `mask`. `end` fills in the defaults of `r`, and returns it. */
export function writeLiterals(
  members: readonly Member[],
  defaults: readonly Default[],
  end: readonly Code[],
  writer: ParserWriter,
): Code[] {
  const bitOf = (member: Member): number => 2 ** members.indexOf(member);
  const maskOf = (some: readonly Member[]): number =>
    some.reduce((mask, each) => mask + bitOf(each), 0);
  const optional = members.filter(({ node }) => node.presence !== "required");

  if (members.length * 2 ** optional.length <= MAX_ENTRIES && !defaults.some(({ when }) => when)) {
    const absences = optional.reduce<Member[][]>(
      (sets, member) => sets.flatMap((set) => [set, [...set, member]]),
      [[]],
    );
    return absences.map((absent) => {
      const present = members.filter((member) => !absent.includes(member));
      const filled = defaults
        .filter((each) => absent.includes(each))
        .map(({ key, node }) => entryOf(key, writer.defaultOf(node)));
      return js`if (mask === ${maskOf(present)}) return ${literal([...kept(present), ...filled])};`;
    });
  }

  const leading = members.slice(0, optional.length > 0 ? members.indexOf(optional[0]!) : undefined);
  const others = members
    .slice(leading.length)
    .map((each) => js`if (mask & ${bitOf(each)}) ${assign(each.key, valueOf(each), writer)}`);
  const wanted = maskOf(leading);
  return [
    js`if (mask >= 0 && (mask & ${wanted}) === ${wanted}) {\nr = ${literal(kept(leading))};\n${[...others, ...end]}\n}`,
  ];
}
