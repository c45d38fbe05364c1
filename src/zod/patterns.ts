// A regex of Zod's as a pattern, which always runs with the `u` flag.
import { readPattern } from "../builder/index.js";
import { isValidUnderU, respellPattern, unicodeSource } from "../engine/index.js";
import { cannotCarry, placing, type Place } from "./walk.js";

const READ_ANEW_WITH_U = /\\(?:[pPu]\{|u[dD][89a-fA-F])|[\ud800-\udfff]/;
const ESCAPE_OR_CLASS = /\\.|(\[\^?)((?:\\.|[^\]\\])*\])([*+]?)/gs;

export function patternOf(regex: RegExp, place: Place): string {
  const refuse = (): never =>
    cannotCarry(place, `the regex ${regex}`, "it means something else with the u flag; add that");
  if (!regex.unicode) {
    const { source, isForeign } = respellPattern(regex.source);
    const isReadAnew = READ_ANEW_WITH_U.test(regex.source.replaceAll("\\\\", "__"));
    if (isForeign || isReadAnew || !isValidUnderU(source)) refuse();
  }
  const pattern = placing(place, "regex flags", () => readPattern("regex", regex));
  if (regex.unicode) return pattern;

  // Without the flag, a range up to U+FFFF holds both halves of each character beyond it.
  const source = unicodeSource(pattern);
  const widened = source.replace(ESCAPE_OR_CLASS, (token, start = "", rest = "", repeat) => {
    if (!start) return token;
    const takesHalves = new RegExp(start + rest).test("\ud83d");
    if (takesHalves === new RegExp(start + rest, "u").test("😀")) return token;
    // Where characters are counted, one would count for two.
    if (takesHalves && !repeat) refuse();
    return `${start}\u{10000}-\u{10ffff}${rest}${repeat}`;
  });
  return widened === source ? pattern : widened;
}
