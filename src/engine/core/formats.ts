// Standalone modules carry the source text of these tests, so they refer only to each other.
import type { FormatTest } from "./contract.js";

/** For a text that starts as a date does, with a month of 01 to 12 and a day of 01 to 31. */
export function hasDay(text: string): boolean {
  const day = text.charCodeAt(8) * 10 + text.charCodeAt(9) - 528;
  if (day < 29) return true;
  const month = text.charCodeAt(5) * 10 + text.charCodeAt(6) - 528;
  if (month !== 2) return day < 31 || (month + (month >> 3)) % 2 === 1;
  return new Date(text.slice(0, 10)).getUTCDate() === day;
}

/** RFC 3339. */
export function isDate(text: string): boolean {
  return /^\d\d\d\d-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\d|3[01])$/.test(text) && hasDay(text);
}

/** RFC 3339. A leap second falls only in the last minute of the UTC day. */
export function isTime(text: string): boolean {
  if (
    !/^(?:[01]\d|2[0-3]):[0-5]\d:(?:[0-5]\d|60)(?:\.\d+)?(?:z|[+-](?:[01]\d|2[0-3]):[0-5]\d)$/i.test(
      text,
    )
  ) {
    return false;
  }
  if (text[6] !== "6") return true;
  const minute = new Date(`2000-01-01T${text.toUpperCase().replace(/:60[.\d]*/, "")}`);
  return minute.toISOString().includes("T23:59");
}

export function isDateTime(text: string): boolean {
  return (
    /^\d\d\d\d-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\d|3[01])t(?:[01]\d|2[0-3]):[0-5]\d:(?:[0-5]\d|60)(?:\.\d+)?(?:z|[+-](?:[01]\d|2[0-3]):[0-5]\d)$/i.test(
      text,
    ) &&
    hasDay(text) &&
    (text[17] !== "6" || isTime(text.slice(11)))
  );
}

/** RFC 3339, appendix A. */
export function isDuration(text: string): boolean {
  return /^P(?!$)(\d+W|(\d+Y(\d+M(\d+D)?)?|\d+M(\d+D)?|\d+D)?(T(\d+H(\d+M(\d+S)?)?|\d+M(\d+S)?|\d+S))?)$/i.test(
    text,
  );
}

/** RFC 1123. */
export function isHostname(text: string): boolean {
  return text.length < 254 && /^((?!-)[a-z\d-]{1,63}(?<!-)(\.(?!$)|$))+$/i.test(text);
}

export function isIpv4(text: string): boolean {
  return /^((25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)(\.(?!$)|$)){4}$/.test(text);
}

/** RFC 4291. */
export function isIpv6(text: string): boolean {
  const tail = text.lastIndexOf(":") + 1;
  const halves = (isIpv4(text.slice(tail)) ? `${text.slice(0, tail)}0:0` : text).split("::");
  const groups = halves.flatMap((half) => (half ? half.split(":") : []));
  return (
    (halves.length === 2 ? groups.length < 8 : halves.length === 1 && groups.length === 8) &&
    groups.every((group) => /^[\da-f]{1,4}$/i.test(group))
  );
}

/** The Mailbox of RFC 5321. */
export function isEmail(text: string): boolean {
  // The usual address. No part of one so short can be too long.
  const usual = /^[\w+-]+(?:\.[\w+-]+)*@[a-zA-Z\d]+(?:(?:\.|-+)[a-zA-Z\d]+)*$/;
  if (text.length < 66 && usual.test(text)) return true;
  const at = text.lastIndexOf("@");
  const domain = text.slice(at + 1);
  return (
    at > 0 &&
    at < 65 &&
    /^([\w!#-'*+/=?^`{-~-]+(\.[\w!#-'*+/=?^`{-~-]+)*|"([ !#-[\]-~]|\\[ -~])*")$/.test(
      text.slice(0, at),
    ) &&
    (isHostname(domain) ||
      (/^\[.*]$/.test(domain) &&
        (/^.ipv6:/i.test(domain) ? isIpv6(domain.slice(6, -1)) : isIpv4(domain.slice(1, -1)))))
  );
}

/** RFC 3986. */
export function isUriReference(text: string): boolean {
  const syntax =
    /^(?:[a-z][a-z\d+.-]*:|(?![^/?#]*:))(?:\/\/(?:[\w!$-.:;=~]*@)?(?:\[(?:v[\da-f]+\.[\w!$&-.:;=~]+|([\da-f:.]+))]|[\w!$-.;=~]*)(?::\d*)?(?![^/?#])|(?!\/\/))[\w!$-/:;=?@~]*(?:#[\w!$-/:;=?@~]*)?$/i;
  if (!syntax.test(text) || /%(?![\da-f]{2})/i.test(text)) return false;
  const address = text.includes("[") && syntax.exec(text)![1];
  return !address || isIpv6(address);
}

export function isUri(text: string): boolean {
  return /^[a-z][a-z\d+.-]*:/i.test(text) && isUriReference(text);
}

/** RFC 3987 allows its further characters wherever an escape may stand; private ones in a query. */
export function escapeIri(text: string): string {
  return text
    .replace(
      /^([^?#]*)(\?[^#]*)/,
      (_, start: string, query: string) => start + query.replace(/\p{Co}/gu, "%00"),
    )
    .replace(/[^\0-\x9f\p{Cs}\p{Co}\p{NChar}\ufff0-\ufffd\u{e0000}-\u{e0fff}]/gu, "%00");
}

/** RFC 6570. */
export function isUriTemplate(text: string): boolean {
  const literals = text.replace(
    /\{[+#./;?&=,!@|]?([\w%]+(\.[\w%]+)*(:[1-9]\d{0,3}|\*)?(,(?!})|(?=})))+}/g,
    "",
  );
  return !/%(?![\da-f]{2})/i.test(text) && !/[\0- "<>\\^`{|}\x7f-\x9f]/.test(literals);
}

/** RFC 6901. */
export function isJsonPointer(text: string): boolean {
  return !/^[^/]|~(?![01])/.test(text);
}

export function isIri(text: string): boolean {
  return isUri(escapeIri(text));
}

export function isIriReference(text: string): boolean {
  return isUriReference(escapeIri(text));
}

export function isUuid(text: string): boolean {
  // Engines unroll a repeat only where it is very short, and a loop takes twice as long.
  return /^[\da-f][\da-f][\da-f][\da-f][\da-f][\da-f][\da-f][\da-f]-[\da-f][\da-f][\da-f][\da-f]-[\da-f][\da-f][\da-f][\da-f]-[\da-f][\da-f][\da-f][\da-f]-[\da-f][\da-f][\da-f][\da-f][\da-f][\da-f][\da-f][\da-f][\da-f][\da-f][\da-f][\da-f]$/i.test(
    text,
  );
}

export function isRelativeJsonPointer(text: string): boolean {
  return /^(0|[1-9]\d*)(#$|\/|$)/.test(text) && !/~(?![01])/.test(text);
}

export function isRegex(text: string): boolean {
  try {
    return !!new RegExp(text, "u");
  } catch {
    return false;
  }
}

const formats: Readonly<Record<string, FormatTest>> = {
  date: isDate,
  time: isTime,
  "date-time": isDateTime,
  duration: isDuration,
  email: isEmail,
  hostname: isHostname,
  ipv4: isIpv4,
  ipv6: isIpv6,
  uri: isUri,
  "uri-reference": isUriReference,
  iri: isIri,
  "iri-reference": isIriReference,
  "uri-template": isUriTemplate,
  uuid: isUuid,
  "json-pointer": isJsonPointer,
  "relative-json-pointer": isRelativeJsonPointer,
  regex: isRegex,
};

export const builtInFormat = (name: string): FormatTest | undefined =>
  Object.hasOwn(formats, name) ? formats[name] : undefined;
