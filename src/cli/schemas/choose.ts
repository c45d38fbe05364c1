// Which components of a description `--export` means.
import { CliError } from "../io/errors.js";

const MAX_LISTED = 10;

function pairsIn(name: string): Set<string> {
  const letters = `^${name.toLowerCase().replace(/[-_. ]/g, "")}$`;
  return new Set(Array.from(letters.slice(1), (_, index) => letters.slice(index, index + 2)));
}

/** The nearest first, by the share of neighbouring letters that they have in common. */
function listed(names: readonly string[], near = ""): string {
  const wanted = pairsIn(near);
  const scored = names.map((name) => {
    const own = pairsIn(name);
    const shared = [...own].filter((pair) => wanted.has(pair)).length;
    return { name, score: shared / (own.size + wanted.size) };
  });
  const shown = scored.sort((a, b) => b.score - a.score).slice(0, MAX_LISTED);
  const more = names.length - shown.length;
  return shown.map(({ name }) => name).join(", ") + (more > 0 ? `, and ${more} more` : "");
}

export function chooseComponents(
  file: string,
  names: readonly string[],
  given: string | undefined,
  wantsOne: boolean | undefined,
  near: string | undefined,
): readonly string[] {
  if (given === undefined) {
    if (!wantsOne) return names;
    const advice = `choose a component with --export: ${listed(names, near)}`;
    throw new CliError(`this is an OpenAPI description; ${advice}`, { file });
  }
  const chosen = names.includes(given) ? [given] : [...new Set(given.split(","))];
  const unknown = chosen.find((name) => !names.includes(name));
  if (unknown !== undefined) {
    const nearest = `the nearest are ${listed(names, unknown)}`;
    throw new CliError(`has no component named "${unknown}"; ${nearest}`, { file });
  }
  if (wantsOne && chosen.length > 1)
    throw new CliError("--export must name one component here", { file });
  return chosen;
}
